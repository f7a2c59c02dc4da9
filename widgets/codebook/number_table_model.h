#pragma once

#include <QAbstractTableModel>
#include <functional>
#include <vector>

namespace p2evq {

/// A short read-only table of numbers.
class NumberTableModel : public QAbstractTableModel {
    Q_OBJECT

public:
    struct Column {
        QString title;
        QString fileName;
        QString help;
        std::function<QString(double)> format;
    };
    using Row = std::vector<double>;

    NumberTableModel(std::vector<Column> columns, QObject* parent);

    void setRows(std::vector<Row> rows);
    const std::vector<Row>& rows() const { return rows_; }

    int rowCount(const QModelIndex& parent = {}) const override;
    int columnCount(const QModelIndex& parent = {}) const override;
    QVariant data(const QModelIndex& index, int role) const override;
    QVariant headerData(int section, Qt::Orientation orientation, int role) const override;

private:
    std::vector<Column> columns_;
    std::vector<Row> rows_;
};

}  // namespace p2evq
