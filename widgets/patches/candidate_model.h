#pragma once

#include <QAbstractTableModel>
#include <functional>

#include "core/cases/candidate_study.h"

namespace p2evq {

/// One row for each candidate: where it came from and how like the mean it is.
class CandidateModel : public QAbstractTableModel {
    Q_OBJECT

public:
    enum Column { Number, Subject, Record, Time, Correlation, Source, Remark, Findings, ColumnCount };
    /// `english` is for files.
    using Remarks = std::function<QString(PatchId, bool english)>;

    using QAbstractTableModel::QAbstractTableModel;

    void setCandidates(CandidateStudy candidates);
    const CandidateStudy& candidates() const { return candidates_; }
    /// Without them, the Remark column is blank and stays out of files.
    void setRemarks(Remarks remarks);
    void remarksChanged();

    int rowCount(const QModelIndex& parent = {}) const override;
    int columnCount(const QModelIndex& parent = {}) const override;
    QVariant data(const QModelIndex& index, int role) const override;
    QVariant headerData(int section, Qt::Orientation orientation, int role) const override;

private:
    QVariant value(int row, int column) const;
    QString text(int row, int column) const;
    QString findingsOf(int row, bool english) const;

    CandidateStudy candidates_;
    Remarks remarks_;
};

}  // namespace p2evq
