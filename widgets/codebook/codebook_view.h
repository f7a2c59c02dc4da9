#pragma once

#include <QWidget>

#include "widgets/codebook/codebook_state.h"

namespace p2evq {

class CodeDetail;

/// The code table and the overview, above the selected code. It changes nothing but the selection: verdicts and
/// requests to open something leave its detail() as signals.
class CodebookView : public QWidget {
    Q_OBJECT

public:
    explicit CodebookView(const CodebookState& state, QWidget* parent = nullptr);

    CodeDetail& detail() const { return *detail_; }

protected:
    /// Escape goes back to the code table.
    void keyPressEvent(QKeyEvent* event) override;

private:
    CodeDetail* detail_;
};

}  // namespace p2evq
