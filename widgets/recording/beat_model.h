#pragma once

#include <QAbstractTableModel>

#include "widgets/recording/case_session.h"

namespace p2evq {

/// One row for each beat of a session. It sorts by itself, because a proxy takes seconds over a day's beats.
class BeatModel : public QAbstractTableModel {
    Q_OBJECT

public:
    enum Column {
        Number,
        Time,
        Interval,
        Rate,
        Quality,
        Code,
        Distance,
        Match,
        ControlMatch,
        Flags,
        Note,
        FirstShare,  ///< One for each Finding.
        Source = FirstShare + allFindings.size(),
        ColumnCount
    };

    explicit BeatModel(const CaseSession& session, QObject* parent = nullptr);

    std::size_t beatOfRow(int row) const { return order_.at(row); }
    int rowOfBeat(std::size_t beat) const { return static_cast<int>(std::ranges::find(order_, beat) - order_.begin()); }

    int rowCount(const QModelIndex& parent = {}) const override;
    int columnCount(const QModelIndex& parent = {}) const override { return parent.isValid() ? 0 : ColumnCount; }
    QVariant data(const QModelIndex& index, int role) const override;
    QVariant headerData(int section, Qt::Orientation orientation, int role) const override;
    /// Beats without a value come last in either order.
    void sort(int column, Qt::SortOrder order) override;

private:
    void reload();
    void refreshColumns(Column first, Column last);
    /// NaN for none. The text columns give a number to sort by.
    double number(std::size_t beat, int column) const;
    QString flagText(std::size_t beat, bool english) const;
    QString text(std::size_t beat, int column) const;
    QVariant shareHeader(Finding finding, int role) const;

    const CaseSession& session_;
    InspectionPtr inspection_;
    std::vector<std::size_t> order_;
    int sortColumn_ = Number;
    Qt::SortOrder sortOrder_ = Qt::AscendingOrder;
};

}  // namespace p2evq
