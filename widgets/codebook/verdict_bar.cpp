#include "widgets/codebook/verdict_bar.h"

#include <QtWidgets>

#include "widgets/common/dialogs.h"
#include "widgets/common/text.h"

namespace p2evq {

VerdictBar::VerdictBar(const CodebookState& state, QWidget* parent)
    : QWidget(parent), state_(state), name_(plainLabel()) {
    auto* row = new QHBoxLayout(this);
    row->setContentsMargins({});
    row->setSpacing(2);
    QFont bold = font();
    bold.setBold(true);
    name_->setFont(bold);
    name_->setContentsMargins(0, 0, 6, 0);
    name_->setAlignment(Qt::AlignRight | Qt::AlignVCenter);
    name_->setMinimumWidth(15 * fontMetrics().horizontalAdvance('0'));
    describeWidget(
        name_, tr("Verdict target"),
        tr("Verdicts and notes go to the candidate while its list has the focus, and otherwise to the code"));
    row->addWidget(name_);

    verdicts_[Verdict::Good] = addButton(tr("Good"), tr("Mark as good"), Qt::Key_G);
    verdicts_[Verdict::Doubtful] = addButton(tr("Doubtful"), tr("Mark as doubtful"), Qt::Key_D);
    verdicts_[Verdict::Exclude] = addButton(tr("Exclude"), tr("Exclude from retrieval"), Qt::Key_X);
    verdicts_[Verdict::None] = addButton(tr("Clear"), tr("Clear the verdict"), Qt::Key_U);
    for (const auto& [verdict, action] : verdicts_) {
        action->setCheckable(verdict != Verdict::None);
        connect(action, &QAction::triggered, this, [this, chosen = verdict] {
            const MarkTarget target = *target_;
            emit markRequested(target, {chosen, target.in(state_.audit()).note});
            showMark();
        });
    }
    connect(addButton(tr("Note"), tr("Edit the note…"), Qt::Key_N), &QAction::triggered, this, &VerdictBar::askForNote);
    connect(&state, &CodebookState::auditChanged, this, &VerdictBar::showMark);
    showMark();
}

QAction* VerdictBar::addButton(const QString& label, const QString& effect, Qt::Key key) {
    QAction* action = addAction(effect, key);
    action->setShortcutContext(Qt::WidgetWithChildrenShortcut);
    action->setAutoRepeat(false);  // A held key would run down the list.
    action->setIconText(tr("%1 (%2)").arg(label, action->shortcut().toString(QKeySequence::NativeText)));
    action->setToolTip(effect);
    auto* button = new QToolButton;
    button->setDefaultAction(action);
    button->setAccessibleName(effect);
    button->setFocusPolicy(Qt::NoFocus);  // The focus says what the verdict is about.
    layout()->addWidget(button);
    return action;
}

void VerdictBar::setTarget(std::optional<MarkTarget> target, const QString& name) {
    target_ = target;
    name_->setText(name);
    showMark();
}

void VerdictBar::askForNote() {
    const MarkTarget target = *target_;
    const ModelPtr model = state_.model();
    const auto note = askForLine(this, name_->text(), tr("Note"), toQString(target.in(state_.audit()).note));
    // A job can open another model while the dialog shows.
    if (!note || state_.model() != model) return;
    emit markRequested(target, {target.in(state_.audit()).verdict, note->toStdString()});
}

void VerdictBar::showMark() {
    for (QAction* action : actions()) action->setEnabled(target_.has_value());
    const Verdict current = target_ ? target_->in(state_.audit()).verdict : Verdict::None;
    for (const auto& [verdict, action] : verdicts_) action->setChecked(verdict == current);
}

}  // namespace p2evq
