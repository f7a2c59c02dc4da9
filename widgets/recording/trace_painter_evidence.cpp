#include "widgets/common/evidence_text.h"
#include "widgets/common/text.h"
#include "widgets/recording/trace_painter.h"

namespace p2evq {

void TracePainter::paintHiddenBeats() {
    if (!inspection_.analysis || !columnBeats_.empty()) return;
    const QColor color = colors_.findings[HiddenBeat];
    QColor veil = color;
    veil.setAlphaF(0.16F);
    forVisibleStretches(inspection_.analysis->pseudoEcg.hiddenBeats, [&](const BadStretch& stretch, double left,
                                                                         double right) {
        painter_.fillRect(QRectF(left, layout_.pseudoEcg.top(), right - left, layout_.pseudoEcg.height() - 1), veil);
        const bool roomy = right - left > 6 * layout_.lineHeight;
        paintReason(roomy ? toQString(describe(stretch.defect)) : tr("hidden beat?"), left, right, colors_.text,
                    blend(color, colors_.background, 0.22));
    });
}

void TracePainter::paintEvidence() {
    if (layout_.evidenceTitle.isEmpty()) return;
    paintTitle(layout_.evidenceTitle, tr("Evidence"), {}, colors_.text);
    QRectF line = layout_.evidenceTitle.adjusted(4, 0, -4, -1);
    const QString withheld = EvidenceText::withheld(scene_.findings());
    drawLabel(painter_, line, layout_.evidence.empty() ? Qt::AlignLeft : Qt::AlignRight, withheld, colors_.mutedText);
    line.setRight(line.right() - painter_.fontMetrics().horizontalAdvance(withheld) - 16);
    if (!layout_.evidence.empty() && line.width() > 0) {
        drawLabel(painter_, line, Qt::AlignLeft,
                  tr("Share of the candidates, who are other people; base rate at the left"), colors_.mutedText);
    }
    for (const auto& [finding, lane] : layout_.evidence) {
        paintTitle(lane, {}, {}, colors_.text);
        const QString baseRate = EvidenceText::percent(scene_.findings().skills[finding].baseRate);
        const QRectF label(layout_.gutter.left() + 6, lane.top(), layout_.gutter.width() - 10, lane.height());
        drawLabel(painter_, label.adjusted(0, 0, -painter_.fontMetrics().horizontalAdvance(baseRate), 0), Qt::AlignLeft,
                  EvidenceText::name(finding), colors_.findings.at(finding));
        drawLabel(painter_, label, Qt::AlignRight, baseRate, colors_.mutedText);
        paintShares(finding, lane.adjusted(0, 1, 0, -1));
    }
}

void TracePainter::paintShares(Finding finding, const QRectF& lane) {
    const ClippedPainting clip(painter_, lane);
    const EvidenceTrack& track = inspection_.evidence[finding];
    const FindingSkill& skill = scene_.findings().skills[finding];
    const QColor color = colors_.findings.at(finding);
    const LinearMap y = LinearMap::vertical({0, 1}, lane, 0);
    if (!columnBeats_.empty()) {
        // The highest share of each column, so that a single beat is not lost, under their mean.
        std::vector<Extent> highest(columnBeats_.size() - 1);
        std::vector<Extent> mean = highest;
        for (std::size_t i = 0; i < highest.size(); ++i) {
            const std::ptrdiff_t begin = columnBeats_[i];
            const bool soon = begin < std::ssize(beats_) &&
                              beats_[begin].peakSeconds - axis_.seconds(axis_.left + static_cast<double>(i)) < 2;
            const std::ptrdiff_t end = std::max(columnBeats_[i + 1], soon ? begin + 1 : begin);
            const float share = track.meanShare(begin, end);
            if (!(share > 0)) continue;
            highest[i] = {0, track.shares.extent(begin, end).high};
            mean[i] = {0, share};
        }
        drawColumns(painter_, highest, axis_.left, 1, y, blend(color, colors_.background, 0.3));
        drawColumns(painter_, mean, axis_.left, 1, y, blend(color, colors_.background, 0.8));
        return;
    }
    for (std::size_t beat = firstBeat_; beat < endBeat_; ++beat) {
        const float share = track.shares.values()[beat];
        if (std::isnan(share)) continue;
        const auto [start, end] = beatSpanSeconds(beats_, beat);
        const QRectF cell(QPointF(std::round(axis_.x(start)), lane.top()),
                          QPointF(std::round(axis_.x(end)) - 1, lane.bottom()));
        const bool notable = share >= notableShare(skill);
        const QString text = EvidenceText::percent(share);
        painter_.setFont(notable ? boldFont_ : font_);
        const bool labelled = painter_.fontMetrics().horizontalAdvance(text) + 2 < (cell & lane).width();
        const double strength = !notable ? 0.25 : axis_.showsShapes() ? 0.45 : 0.8;
        painter_.fillRect(QRectF(QPointF(cell.left(), y(share)), cell.bottomRight()),
                          blend(color, colors_.background, strength));
        if (labelled)
            drawLabel(painter_, cell & lane, Qt::AlignHCenter, text, notable ? colors_.text : colors_.mutedText);
    }
}

}  // namespace p2evq
