#pragma once

#include <QTableView>
#include <string>

class QMenu;

namespace p2evq {

/// What a cell or column header is in a file: a number, or English text. Where a model gives nothing for this role, the
/// displayed value is saved. A header of "" leaves its column out, as for a column of pictures.
inline constexpr int CsvRole = Qt::UserRole + 100;

/// All rows in the model's order, under a header row. A `caption` is repeated in a last column named "notice".
std::string csvOf(const QAbstractItemModel& model, const QString& caption = {});

/// A read-only table of whole rows. Its context menu saves the model as CSV, and Tab leaves it.
class TableView : public QTableView {
    Q_OBJECT

public:
    explicit TableView(QWidget* parent = nullptr);

    /// See csvOf().
    void setCaption(const QString& caption) { caption_ = caption; }
    /// The suggested file name, without an ending.
    void setExportName(const QString& name) { exportName_ = name; }
    /// Shows these columns side by side from the place `first` on. Files keep the order of the model.
    void placeColumns(int first, const QList<int>& columns);
    void askAndSave();

signals:
    /// Before the context menu shows, to add entries. `index` is invalid outside the rows.
    void aboutToShowMenu(QMenu* menu, const QModelIndex& index);

protected:
    void contextMenuEvent(QContextMenuEvent* event) override;

private:
    QString caption_;
    QString exportName_ = "table";
};

}  // namespace p2evq
