#include "widgets/study/sketch_delegate.h"

#include <QPainter>

#include "widgets/common/theme.h"
#include "widgets/study/worklist_model.h"

namespace p2evq {

void SketchDelegate::paint(QPainter* painter, const QStyleOptionViewItem& option, const QModelIndex& index) const {
    constexpr double octavesEachWay = 1;  // From half the median rate, as over a hidden beat, to twice.
    const bool selected = paintSelection(*painter, option);
    const StudyRow& row = static_cast<const WorklistModel*>(index.model())->at(index.row());
    const std::vector<SketchSlice>& slices = row.summary.sketch;
    const QRect area = option.rect.adjusted(3, 2, -3, -2);
    if (slices.empty() || area.isEmpty()) return;

    const Theme& colors = theme();
    if (selected) painter->fillRect(area, colors.background);
    const auto xOf = [&](std::size_t slice) {
        return area.left() + static_cast<int>(slice * area.width() / slices.size());
    };
    const auto yOf = [&](int bpm) {
        const double rise = std::clamp(std::log2(bpm / row.summary.pulseRateBpm) / octavesEachWay, -1.0, 1.0);
        return area.top() + qRound((1 - rise) / 2 * (area.height() - 1));
    };
    for (std::size_t i = 0; i < slices.size(); ++i) {
        const SketchSlice& slice = slices[i];
        const int width = xOf(i + 1) - xOf(i);
        if (slice.poor) {
            painter->fillRect(xOf(i), area.top(), width, area.height(),
                              blend(colors.mutedText, colors.background, 0.25));
        }
        if (slice.lowestBpm == 0) continue;
        const auto finding = std::ranges::find_if(allFindings, [&](Finding each) { return has(slice.findings, each); });
        const QColor color = finding != allFindings.end() ? colors.findings.at(*finding) : colors.mutedText;
        const int top = yOf(slice.highestBpm);
        painter->fillRect(xOf(i), top, width, yOf(slice.lowestBpm) - top + 1,
                          row.current ? color : blend(color, colors.background, 0.4));
    }
}

}  // namespace p2evq
