#include "widgets/study/review_bar.h"

#include <QtWidgets>

#include "widgets/common/text.h"

namespace p2evq {

ReviewBar::ReviewBar(const QList<QAction*>& actions, QWidget* parent) : QWidget(parent), label_(plainLabel()) {
    label_->setObjectName("reviewPlace");
    auto* row = new QHBoxLayout(this);
    row->setContentsMargins({});
    row->setSpacing(2);
    row->addWidget(label_);
    row->addSpacing(6);
    for (QAction* action : actions) {
        action->setIconText(
            QString("%1 (%2)").arg(action->iconText(), action->shortcut().toString(QKeySequence::NativeText)));
        auto* button = new QToolButton;
        button->setDefaultAction(action);
        button->setFocusPolicy(Qt::NoFocus);  // A click must leave the keys with the traces or the table.
        button->setFixedHeight(fontMetrics().height() + 4);
        row->addWidget(button);
    }
}

void ReviewBar::setText(const QString& place, const QString& name, const QString& note) {
    const int room = 26 * fontMetrics().averageCharWidth();
    QStringList parts{
        note.isEmpty() ? note : "“" + fontMetrics().elidedText(note.simplified(), Qt::ElideRight, room) + "”",
        fontMetrics().elidedText(name, Qt::ElideLeft, room), place};
    parts.removeAll(QString());
    label_->setText(parts.join(" · "));
    label_->setToolTip(plainToolTip((name + '\n' + note).trimmed()));
}

}  // namespace p2evq
