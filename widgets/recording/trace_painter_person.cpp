#include "widgets/recording/trace_painter.h"

namespace p2evq {

QRegion TracePainter::personalRegion() const {
    if (!scene_.personal()) return {};
    const QRect lane = layout_.pseudoEcg.toAlignedRect();
    std::vector<QRect> runs;
    for (int x = lane.left(); x <= lane.right(); ++x) {
        const double from = axis_.seconds(x);
        const double to = axis_.seconds(x + 1);
        // Of what is drawn, since poor signal has no colour.
        if (inspection_.personal.share(from, to) <= (1 - inspection_.poor.share(from, to)) / 2) continue;
        if (runs.empty() || runs.back().right() + 1 < x) runs.emplace_back(x, lane.top(), 1, lane.height());
        runs.back().setRight(x);
    }
    QRegion region;
    region.setRects(runs.data(), static_cast<int>(runs.size()));
    return region;
}

void TracePainter::paintEnrolled() {
    if (!scene_.personal()) return;
    QColor veil = colors_.personal;
    veil.setAlphaF(0.13F);
    const double shift = scene_.trueShiftSeconds();
    for (const TimeSpan& span : inspection_.person()->enrolledSpans) {
        const QRectF area =
            layout_.trueEcg & QRectF(QPointF(axis_.x(span.startSeconds + shift), layout_.trueEcg.top()),
                                     QPointF(axis_.x(span.endSeconds + shift), layout_.trueEcg.bottom()));
        if (area.isEmpty()) continue;
        painter_.fillRect(area, veil);
        if (area.width() < 5 * layout_.lineHeight) continue;
        drawPill(painter_, {area.left() + 2, area.top() + 1, area.width() - 4, layout_.lineHeight}, Qt::AlignLeft,
                 tr("enrolled, not scored"), colors_.background, colors_.personal);
    }
}

}  // namespace p2evq
