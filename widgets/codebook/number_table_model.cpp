#include "widgets/codebook/number_table_model.h"

#include "widgets/common/table_view.h"
#include "widgets/common/text.h"

namespace p2evq {

NumberTableModel::NumberTableModel(std::vector<Column> columns, QObject* parent)
    : QAbstractTableModel(parent), columns_(std::move(columns)) {}

void NumberTableModel::setRows(std::vector<Row> rows) {
    beginResetModel();
    rows_ = std::move(rows);
    endResetModel();
}

int NumberTableModel::rowCount(const QModelIndex& parent) const {
    return parent.isValid() ? 0 : static_cast<int>(rows_.size());
}

int NumberTableModel::columnCount(const QModelIndex& parent) const {
    return parent.isValid() ? 0 : static_cast<int>(columns_.size());
}

QVariant NumberTableModel::data(const QModelIndex& index, int role) const {
    if (!index.isValid()) return {};
    const double value = rows_[index.row()][index.column()];
    if (role == Qt::DisplayRole) return columns_[index.column()].format(value);
    if (role == Qt::TextAlignmentRole) return static_cast<int>(Qt::AlignCenter);
    return role == CsvRole ? value : QVariant();
}

QVariant NumberTableModel::headerData(int section, Qt::Orientation orientation, int role) const {
    if (orientation != Qt::Horizontal || section < 0 || section >= columnCount()) return {};
    const Column& column = columns_[section];
    if (role == Qt::DisplayRole) return column.title;
    if (role == Qt::ToolTipRole) return plainToolTip(column.help);
    return role == CsvRole ? column.fileName : QVariant();
}

}  // namespace p2evq
