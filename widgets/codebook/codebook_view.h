#pragma once

#include <QWidget>

#include "widgets/codebook/codebook_state.h"

namespace p2evq {

class CodeDetail;

/// The code table and the overview, above the selected code. It changes nothing but the selection: verdicts and
/// requests to open something leave it as signals.
class CodebookView : public QWidget {
    Q_OBJECT

public:
    explicit CodebookView(const CodebookState& state, QWidget* parent = nullptr);

    /// Goes to what an undo or redo has changed.
    void reveal(const MarkTarget& target);

signals:
    void markRequested(const p2evq::MarkTarget& target, const p2evq::Mark& mark);
    void candidateActivated(const p2evq::Candidate& candidate);
    void timeActivated(double seconds);

protected:
    /// Escape goes back to the code table.
    void keyPressEvent(QKeyEvent* event) override;

private:
    CodeDetail* detail_;
};

}  // namespace p2evq
