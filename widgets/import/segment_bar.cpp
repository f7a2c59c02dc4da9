#include "widgets/import/segment_bar.h"

#include <QtWidgets>

#include "widgets/common/text.h"

namespace p2evq {

SegmentBar::SegmentBar(QWidget* parent)
    : QToolBar(tr("Segments"), parent),
      previous_(addAction(tr("Previous segment"))),
      number_(new QSpinBox(this)),
      explanation_(plainLabel({}, this)) {
    setObjectName("segments");
    setMovable(false);
    toggleViewAction()->setVisible(false);
    addWidget(number_);
    next_ = addAction(tr("Next segment"));
    addSeparator();
    addWidget(explanation_);
    previous_->setShortcut(Qt::ALT | Qt::Key_PageUp);
    next_->setShortcut(Qt::ALT | Qt::Key_PageDown);
    number_->setKeyboardTracking(false);
    describeWidget(number_, tr("Segment"), tr("The segment that is shown, counted from 0."));
    connect(previous_, &QAction::triggered, this, [this] { number_->setValue(number_->value() - 1); });
    connect(next_, &QAction::triggered, this, [this] { number_->setValue(number_->value() + 1); });
    connect(number_, &QSpinBox::valueChanged, this, [this](int segment) { emit segmentChosen(segment); });
    showSegment(0, 1);
}

void SegmentBar::showSegment(std::size_t segment, std::size_t count) {
    const QSignalBlocker blocker(number_);
    number_->setMaximum(static_cast<int>(std::min<std::size_t>(count - 1, INT_MAX)));
    number_->setValue(static_cast<int>(segment));
    previous_->setEnabled(segment > 0);
    next_->setEnabled(segment + 1 < count);
    explanation_->setText(tr("This file holds %L1 separate segments, counted from 0.").arg(count));
    setVisible(count > 1);
}

}  // namespace p2evq
