#include "widgets/codebook/plain_cell_delegate.h"

#include <QPainter>

#include "widgets/common/theme.h"

namespace p2evq {
namespace {

constexpr qsizetype mostCellLayouts = 20'000;
constexpr int cellPadding = 3;

}  // namespace

void PlainCellDelegate::paint(QPainter* painter, const QStyleOptionViewItem& option, const QModelIndex& index) const {
    const QVariant foreground = index.data(Qt::ForegroundRole);
    QColor color = foreground.isValid() ? foreground.value<QColor>() : option.palette.text().color();
    if (paintSelection(*painter, option)) color = option.palette.highlightedText().color();
    const bool centred = (index.data(Qt::TextAlignmentRole).toInt() & Qt::AlignHCenter) != 0;
    paintText(*painter, option, index.data().toString(), centred, color);
}

bool PlainCellDelegate::paintSelection(QPainter& painter, const QStyleOptionViewItem& option) {
    if (!option.state.testFlag(QStyle::State_Selected)) return false;
    const bool focused = option.widget->window()->focusWidget() == option.widget;
    painter.fillRect(option.rect,
                     blend(option.palette.highlight().color(), option.palette.base().color(), focused ? 1 : 0.3));
    return focused;
}

void PlainCellDelegate::paintText(QPainter& painter, const QStyleOptionViewItem& option, const QString& text,
                                  bool centred, const QColor& color) const {
    if (text.isEmpty()) return;
    if (std::exchange(layoutFont_, option.font) != option.font || layouts_.size() > mostCellLayouts) layouts_.clear();
    const auto layoutOf = [&](const QString& line) {
        QStaticText& layout = layouts_[line];
        if (layout.text().isEmpty()) {
            layout.setTextFormat(Qt::PlainText);
            layout.setText(line.simplified());
            layout.prepare({}, option.font);
        }
        return layout;
    };
    const QRect room = option.rect.adjusted(cellPadding, 0, -cellPadding, 0);
    QStaticText layout = layoutOf(text);
    if (layout.size().width() > room.width()) {
        layout = layoutOf(option.fontMetrics.elidedText(layout.text(), option.textElideMode, room.width()));
    }
    const QSizeF spare = QSizeF(room.size()) - layout.size();
    painter.setFont(option.font);
    painter.setPen(color);
    painter.drawStaticText(room.topLeft() + QPoint(centred ? qRound(spare.width() / 2) : 0, qRound(spare.height() / 2)),
                           layout);
}

}  // namespace p2evq
