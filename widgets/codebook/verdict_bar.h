#pragma once

#include <QWidget>

#include "widgets/codebook/codebook_state.h"

class QLabel;

namespace p2evq {

/// The verdict and note buttons, after the name of what they act on. Their keys are its actions(), which work wherever
/// the owner adds them.
class VerdictBar : public QWidget {
    Q_OBJECT

public:
    explicit VerdictBar(const CodebookState& state, QWidget* parent = nullptr);

    /// `name` is such as "Token 12". Without a target the buttons are off.
    void setTarget(std::optional<MarkTarget> target, const QString& name);

signals:
    /// The bar shows the new mark only once the state's audit has it.
    void markRequested(const p2evq::MarkTarget& target, const p2evq::Mark& mark);

private:
    QAction* addButton(const QString& label, const QString& effect, Qt::Key key);
    void askForNote();
    void showMark();

    const CodebookState& state_;
    std::optional<MarkTarget> target_;
    QLabel* name_;
    std::map<Verdict, QAction*> verdicts_;
};

}  // namespace p2evq
