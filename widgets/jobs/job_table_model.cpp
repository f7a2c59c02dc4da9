#include "widgets/jobs/job_table_model.h"

#include <algorithm>

#include "widgets/common/text.h"

namespace p2evq {

int JobTableModel::update(const JobStatus& status) {
    const int row = static_cast<int>(std::ranges::find(jobs_, status.id, &JobStatus::id) - jobs_.begin());
    if (row == jobs_.size()) {
        beginInsertRows({}, row, row);
        jobs_.append(status);
        endInsertRows();
    } else {
        jobs_[row] = status;
        emit dataChanged(index(row, 0), index(row, ColumnCount - 1));
    }
    return row;
}

void JobTableModel::removeEnded() {
    for (int row = rowCount() - 1; row >= 0; --row) {
        if (!at(row).ended()) continue;
        beginRemoveRows({}, row, row);
        jobs_.removeAt(row);
        endRemoveRows();
    }
}

int JobTableModel::rowCount(const QModelIndex& parent) const {
    return parent.isValid() ? 0 : static_cast<int>(jobs_.size());
}

int JobTableModel::columnCount(const QModelIndex& parent) const {
    return parent.isValid() ? 0 : ColumnCount;
}

QString JobTableModel::stateText(const JobStatus& job) {
    const auto warnings = std::ranges::count(job.log, JobLogLine::Kind::Warning, &JobLogLine::kind);
    switch (job.state) {
        case JobState::Waiting:
            return tr("Waiting");
        case JobState::Running:
            return job.stage.isEmpty() ? tr("Running") : job.stage;
        case JobState::Cancelling:
            return tr("Cancelling…");
        case JobState::Done:
            return warnings == 0 ? tr("Done") : tr("Done (warnings: %1)").arg(warnings);
        case JobState::Failed:
            return tr("Failed");
        case JobState::Cancelled:
            return tr("Cancelled");
    }
    return {};
}

QString JobTableModel::timeText(const JobStatus& job) {
    if (job.state == JobState::Done) return tr("took %1").arg(formatDuration(job.elapsedSeconds));
    if (job.state != JobState::Running || !job.secondsLeft) return {};
    return tr("%1 left").arg(formatDuration(*job.secondsLeft));
}

QVariant JobTableModel::data(const QModelIndex& index, int role) const {
    if (!index.isValid()) return {};
    const JobStatus& job = at(index.row());
    const bool running = job.state == JobState::Running;
    if (role == Qt::UserRole && index.column() == Fraction && running) return job.fraction;
    if (role == Qt::ToolTipRole) return plainToolTip(index.data().toString());
    if (role != Qt::DisplayRole) return {};
    switch (index.column()) {
        case Title:
            return job.title;
        case State:
            return stateText(job);
        case Fraction:
            return running ? tr("%1%").arg(static_cast<int>(100 * job.fraction)) : QString();
        default:
            return timeText(job);
    }
}

QVariant JobTableModel::headerData(int section, Qt::Orientation orientation, int role) const {
    if (orientation != Qt::Horizontal) return {};
    if (role == Qt::DisplayRole) return QStringList{tr("Job"), tr("Step"), tr("Progress"), tr("Time")}.value(section);
    if (role == Qt::ToolTipRole && section >= Fraction) return tr("Progress and time left are those of the step.");
    return {};
}

}  // namespace p2evq
