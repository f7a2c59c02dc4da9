#include "widgets/common/table_view.h"

#include <QContextMenuEvent>
#include <QHeaderView>
#include <QMenu>

#include "core/base/csv.h"
#include "core/base/files.h"
#include "widgets/common/dialogs.h"

namespace p2evq {
namespace {

std::string csvCellOf(const QVariant& value) {
    switch (value.typeId()) {
        case QMetaType::Double:
        case QMetaType::Float:
            return csvNumber(value.toDouble());
        case QMetaType::Int:
        case QMetaType::Long:
        case QMetaType::LongLong:
            return std::to_string(value.toLongLong());
        default:
            return csvText(value.toString().toStdString());
    }
}

}  // namespace

std::string csvOf(const QAbstractItemModel& model, const QString& caption) {
    std::string text;
    const auto endRow = [&](const QString& notice) {
        if (!caption.isEmpty()) text += csvCellOf(notice) + ',';
        if (!text.empty()) text.back() = '\n';
    };
    std::vector<int> columns;
    for (int column = 0; column < model.columnCount(); ++column) {
        const QVariant name = model.headerData(column, Qt::Horizontal, CsvRole);
        if (name.isValid() && name.toString().isEmpty()) continue;
        columns.push_back(column);
        text += csvCellOf(name.isValid() ? name : model.headerData(column, Qt::Horizontal)) + ',';
    }
    endRow("notice");
    for (int row = 0; row < model.rowCount(); ++row) {
        for (const int column : columns) {
            const QModelIndex cell = model.index(row, column);
            const QVariant value = cell.data(CsvRole);
            text += csvCellOf(value.isValid() ? value : cell.data()) + ',';
        }
        endRow(caption);
    }
    return text;
}

TableView::TableView(QWidget* parent) : QTableView(parent) {
    setSelectionBehavior(SelectRows);
    setSelectionMode(SingleSelection);
    setEditTriggers(NoEditTriggers);
    setAlternatingRowColors(true);
    setShowGrid(false);
    setWordWrap(false);
    setTabKeyNavigation(false);
    setHorizontalScrollMode(ScrollPerPixel);
    verticalHeader()->hide();
    verticalHeader()->setDefaultSectionSize(fontMetrics().height() + 6);
    horizontalHeader()->setHighlightSections(false);
    horizontalHeader()->setStretchLastSection(true);
}

void TableView::placeColumns(int first, const QList<int>& columns) {
    for (const int column : columns) horizontalHeader()->moveSection(horizontalHeader()->visualIndex(column), first++);
}

void TableView::askAndSave() {
    if (model() == nullptr) return;
    const auto path = askSavePath(this, tr("Save table"), tr("CSV table (*.csv)"), exportName_ + ".csv");
    if (!path.empty()) tryOrExplain(this, [&] { writeFile(path, csvOf(*model(), caption_)); });
}

void TableView::contextMenuEvent(QContextMenuEvent* event) {
    QMenu menu(this);
    emit aboutToShowMenu(&menu, event->reason() == QContextMenuEvent::Mouse ? indexAt(event->pos()) : currentIndex());
    menu.addSeparator();
    menu.addAction(tr("Save table as CSV…"), this, &TableView::askAndSave);
    menu.exec(event->globalPos());
}

}  // namespace p2evq
