#pragma once

#include <QAbstractTableModel>

#include "widgets/jobs/job_status.h"

namespace p2evq {

/// One row per job, oldest first.
class JobTableModel : public QAbstractTableModel {
    Q_OBJECT

public:
    enum Column { Title, State, Fraction, Time, ColumnCount };

    using QAbstractTableModel::QAbstractTableModel;

    /// Adds the job or renews its row, which is returned.
    int update(const JobStatus& status);
    void removeEnded();
    const JobStatus& at(int row) const { return jobs_.at(row); }

    int rowCount(const QModelIndex& parent = {}) const override;
    int columnCount(const QModelIndex& parent = {}) const override;
    /// Fraction gives a number from 0 to 1 for Qt::UserRole while there is progress to draw.
    QVariant data(const QModelIndex& index, int role) const override;
    QVariant headerData(int section, Qt::Orientation orientation, int role) const override;

private:
    static QString stateText(const JobStatus& job);
    static QString timeText(const JobStatus& job);

    QList<JobStatus> jobs_;
};

}  // namespace p2evq
