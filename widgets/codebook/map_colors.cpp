#include "widgets/codebook/map_colors.h"

#include "core/base/statistics.h"
#include "widgets/codebook/code_text.h"
#include "widgets/common/text.h"
#include "widgets/common/value_text.h"

namespace p2evq {
namespace {

/// Viridis at 0, 1/8, ... 1, without the end that would vanish against the theme's background.
QColor rampColor(double share) {
    constexpr std::array<QRgb, 9> viridis{0x440154, 0x472d7b, 0x3b528b, 0x2c728e, 0x21918c,
                                          0x28ae80, 0x5ec962, 0xaddc30, 0xfde725};
    const double place = theme().dark ? 2 + 6 * std::clamp(share, 0.0, 1.0) : 7.3 * std::clamp(share, 0.0, 1.0);
    const int stop = std::min(static_cast<int>(place), 7);
    return blend(viridis.at(stop + 1), viridis.at(stop), place - stop);
}

QColor flagColor(CodeFlag flag) {
    return theme().series.at(static_cast<std::size_t>(flag));
}

}  // namespace

MapColors::MapColors(const CodeTableModel& codes, int column) : codes_(codes), column_(column) {
    for (Token token = 0; token < codes.rowCount(); ++token) {
        if (const double value = codes.number(token, column); !std::isnan(value)) values_.push_back(value);
    }
    // A few outliers would leave one colour for all other codes, unless those few are all that differ.
    for (const double tail : {CodeTableModel::findingOf(column) ? 0.0 : 0.02, 0.0}) {
        low_ = quantile(values_, tail);
        high_ = quantile(values_, 1 - tail);
        if (low_ < high_) break;
    }
}

std::optional<QColor> MapColors::operator()(Token token) const {
    const CodebookState& state = codes_.state();
    const double value = codes_.number(token, column_);
    if (std::isnan(value)) return std::nullopt;
    switch (column_) {
        case CodeTableModel::TokenColumn:
            return state.colors()(token);
        case CodeTableModel::FlagsColumn:
            // The last flag, because most codes of a small cohort are dominated, and that would hide the rarer ones.
            return value > 0 ? std::optional(flagColor(state.statistics().codes[token].flags.back())) : std::nullopt;
        case CodeTableModel::VerdictColumn:
            return CodeText::verdictColor(state.audit().ofCode(token).verdict);
        case CodeTableModel::NoteColumn:
            return theme().ppg;
        default:
            return rampColor(high_ > low_ ? (value - low_) / (high_ - low_) : 0.5);
    }
}

void MapColors::paintLegend(QPainter& painter, QRectF area) const {
    if (column_ == CodeTableModel::TokenColumn) {
        drawLabel(painter, area, Qt::AlignLeft, tr("The colours of the recording's token lane"), theme().mutedText);
    } else if (column_ == CodeTableModel::FlagsColumn) {
        for (const CodeFlag flag : allCodeFlags) {
            if (codes_.state().statistics().flagged(flag) == 0) continue;
            drawLegendEntry(painter, area, toQString(describe(flag)), flagColor(flag), theme());
        }
    } else if (column_ == CodeTableModel::VerdictColumn) {
        for (const Verdict verdict : {Verdict::Good, Verdict::Doubtful, Verdict::Exclude}) {
            drawLegendEntry(painter, area, CodeText::verdict(verdict), CodeText::verdictColor(verdict), theme());
        }
    } else if (column_ == CodeTableModel::NoteColumn) {
        drawLegendEntry(painter, area, tr("has a note"), theme().ppg, theme());
    } else if (const auto finding = CodeTableModel::findingOf(column_); finding && values_.empty()) {
        drawLabel(painter, area, Qt::AlignLeft, toQString(codes_.state().findings().summary(*finding)),
                  theme().mutedText);
    } else if (values_.empty()) {
        drawLabel(painter, area, Qt::AlignLeft, tr("No code has a value in this column."), theme().mutedText);
    } else {
        paintRamp(painter, area);
    }
}

void MapColors::paintRamp(QPainter& painter, QRectF area) const {
    const auto write = [&](const QString& text) {
        drawLabel(painter, area, Qt::AlignLeft, text, theme().mutedText);
        area.setLeft(area.left() + painter.fontMetrics().horizontalAdvance(text) + 6);
    };
    const auto bound = [&](double value, double extreme, const QString& sign) {
        const QString text = formatNumber(value, CodeTableModel::decimals(column_));
        return text == formatNumber(extreme, CodeTableModel::decimals(column_)) ? text : sign + text;
    };
    write(CodeTableModel::title(column_));
    write(bound(low_, std::ranges::min(values_), "≤ "));
    const QRectF bar(area.left(), area.center().y() - 4, std::min(120.0, area.width() / 3), 8);
    QLinearGradient ramp(bar.topLeft(), bar.topRight());
    for (int stop = 0; stop <= 8; ++stop) ramp.setColorAt(stop / 8.0, rampColor(stop / 8.0));
    painter.fillRect(bar, ramp);
    area.setLeft(bar.right() + 6);
    write(bound(high_, std::ranges::max(values_), "≥ "));
    if (const auto finding = CodeTableModel::findingOf(column_)) write("· " + codes_.baseRate(*finding));
}

}  // namespace p2evq
