#pragma once

#include <QHash>
#include <QStaticText>
#include <QStyledItemDelegate>

namespace p2evq {

/// Draws cells of plain text from remembered layouts. A change of code repaints some 300 cells, and the stock delegate
/// would spend half a frame on laying them out. The selected row is pale unless its table has the focus, which shows
/// where a verdict will go.
class PlainCellDelegate : public QStyledItemDelegate {
public:
    using QStyledItemDelegate::QStyledItemDelegate;

    void paint(QPainter* painter, const QStyleOptionViewItem& option, const QModelIndex& index) const override;

protected:
    /// Returns whether the cell got the full highlight, on which only the highlighted text colour can be read.
    static bool paintSelection(QPainter& painter, const QStyleOptionViewItem& option);
    void paintText(QPainter& painter, const QStyleOptionViewItem& option, const QString& text, bool centred,
                   const QColor& color) const;

private:
    mutable QHash<QString, QStaticText> layouts_;
    mutable QFont layoutFont_;
};

}  // namespace p2evq
