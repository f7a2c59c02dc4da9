#include "app/gui/activity_indicator.h"

#include <QtWidgets>

#include "widgets/common/text.h"

namespace p2evq {

ActivityIndicator::ActivityIndicator(JobQueue& jobs, QWidget* parent)
    : QWidget(parent), title_(plainLabel()), bar_(new QProgressBar) {
    auto* cancel = new QToolButton;
    cancel->setText(tr("Cancel"));
    cancel_ = cancel;
    bar_->setAccessibleName(tr("Progress"));
    bar_->setFixedSize(140, fontMetrics().height());
    cancel->setFixedHeight(fontMetrics().height() + 2);
    auto* row = new QHBoxLayout(this);
    row->setContentsMargins({});
    row->addWidget(title_, 1, Qt::AlignRight);
    row->addWidget(bar_);
    row->addWidget(cancel);
    hide();

    connect(&jobs, &JobQueue::changed, this, &ActivityIndicator::follow);
    connect(cancel, &QToolButton::clicked, this, [this, &jobs] {
        if (!running_.empty()) jobs.cancel(running_.rbegin()->first);
    });
}

void ActivityIndicator::follow(const JobStatus& status) {
    constexpr double noticeableSeconds = 0.25;
    if (status.state == JobState::Running && status.elapsedSeconds > noticeableSeconds) {
        running_[status.id] = status;
    } else {
        running_.erase(status.id);
    }
    setVisible(!running_.empty());
    if (running_.empty()) return;
    const JobStatus& newest = running_.rbegin()->second;
    title_->setText(fontMetrics().elidedText(newest.title, Qt::ElideMiddle, 400));
    bar_->setMaximum(newest.fraction > 0 ? 100 : 0);
    bar_->setValue(static_cast<int>(100 * newest.fraction));
    cancel_->setVisible(newest.lane == Lane::Interactive);
}

}  // namespace p2evq
