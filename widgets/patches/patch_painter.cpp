#include "widgets/patches/patch_painter.h"

#include "core/signal/signal.h"
#include "widgets/patches/study_painter.h"

namespace p2evq {
namespace {

/// Between the legend above and the time labels below.
QRectF patchPlotArea(const QRectF& area, double lineHeight) {
    return area.adjusted(6, lineHeight + 5, -6, -lineHeight - 2);
}

Extent extentOfPatch(const Vector& patch) {
    return {patch.minCoeff(), patch.maxCoeff()};
}

struct CandidateGrid {
    CandidateGrid(const QRectF& room, int count) : area(room) {
        const double ideal = std::sqrt(count * room.width() / std::max(1.0, 1.3 * room.height()));
        columns = std::clamp(static_cast<int>(std::lround(ideal)), 1, count);
        rows = (count + columns - 1) / columns;
    }
    QRectF cell(int index) const {
        const QSizeF size(area.width() / columns, area.height() / rows);
        const int row = index / columns;
        return {area.topLeft() + QPointF(index % columns * size.width(), row * size.height()), size};
    }

    QRectF area;
    int columns = 1;
    int rows = 1;
};

QRectF candidateGridArea(const QRectF& plot, double lineHeight) {
    return plot.adjusted(0, 0, 0, lineHeight - 2);
}

}  // namespace

LinearMap patchAxis(const QRectF& area) {
    return {area.left(), area.width() / (patchSamples - 1)};
}

PatchPainter::PatchPainter(QPainter& painter, const QRectF& area, const Theme& colors)
    : painter_(painter), colors_(colors), clip_(painter, area) {
    painter_.setFont(labelFont(painter_.font()));
    const double lineHeight = painter_.fontMetrics().height();
    legend_ = QRectF(area.left() + 6, area.top() + 2, area.width() - 12, lineHeight);
    plot_ = patchPlotArea(area, lineHeight);
}

void PatchPainter::paintOffsets() {
    for (int milliseconds = -400; milliseconds <= 400; milliseconds += 200) {
        const double x = patchAxis(plot_)(patchAnchor + milliseconds * modelRateHz / 1000);
        painter_.fillRect(QRectF(x, plot_.top(), 1, plot_.height()), colors_.grid);
        const QString text = milliseconds == 400 ? tr("%1 ms").arg(milliseconds) : QString::number(milliseconds);
        drawLabel(painter_, {x - 40, plot_.bottom() + 1, 80, legend_.height()}, Qt::AlignHCenter, text,
                  colors_.mutedText);
    }
}

void PatchPainter::paintQuery(const Vector& query, const Vector& prototype) {
    drawLegendEntry(painter_, legend_, tr("this pulse"), colors_.ppg, colors_);
    drawLegendEntry(painter_, legend_, tr("its code, decoded"), colors_.mutedText, colors_);
    paintOffsets();
    Extent extent = extentOfPatch(query);
    extent.add(extentOfPatch(prototype));
    const LinearMap y = LinearMap::vertical(extent, plot_, 0.05);
    strokeSamples(painter_, spanOf(prototype), patchAxis(plot_), y, colors_.mutedText, 1.2);
    strokeSamples(painter_, spanOf(query), patchAxis(plot_), y, colors_.ppg, 2);
}

void PatchPainter::paintMembers(const CodePulses& pulses) {
    if (pulses.prototype.size() == 0) return;
    const LinearMap x = patchAxis(plot_);
    painter_.fillRect(QRectF(x(patchAnchor), plot_.top(), 1, plot_.height()), colors_.grid);
    drawLabel(painter_, {plot_.left(), plot_.bottom() + 1, plot_.width(), legend_.height()}, Qt::AlignHCenter,
              tr("PPG, 1 s · members drawn: %1").arg(pulses.members.rows()), colors_.mutedText);

    Extent extent = extentOfPatch(pulses.prototype);
    if (pulses.members.size() > 0) extent.add({pulses.members.minCoeff(), pulses.members.maxCoeff()});
    const LinearMap y = LinearMap::vertical(extent, plot_, 0.04);
    const auto stroke = [&](const Vector& pulse, const QString& name, const QColor& color, double width) {
        if (pulse.size() == 0) return;
        drawLegendEntry(painter_, legend_, name, color, colors_);
        const ClippedPainting inside(painter_, plot_);
        strokeSamples(painter_, spanOf(pulse), x, y, color, width);
    };
    for (Index row = 0; row < pulses.members.rows(); ++row) {
        strokeSamples(painter_, rowOf(pulses.members, row), x, y, colors_.candidate, 0);
    }
    stroke(pulses.prototype, tr("decoded"), colors_.good, 2.4);
    stroke(pulses.query, tr("beat"), colors_.ppg, 1.6);
    stroke(pulses.candidate, tr("candidate"), colors_.text, 1.4);
}

QColor PatchPainter::colorOf(const CandidateStudy& candidates, int row, const CandidateGroup* group) const {
    if (group == nullptr && candidates.personal) return blend(colors_.personal, colors_.background, 0.35);
    if (group == nullptr) return candidates.items[row].token == candidates.token ? colors_.candidate : colors_.borrowed;
    return group->holds(row) ? blend(StudyPainter::colorOf(group->trait, colors_), colors_.background, 0.5)
                             : colors_.grid;
}

QRectF PatchPainter::paintCandidateLegend(const CandidateStudy& candidates, const CandidateGroup* group) {
    const auto own = std::ranges::count(candidates.items, candidates.token, &Candidate::token);
    const auto borrowed = std::ssize(candidates.items) - own;
    QRectF rest = legend_;
    if (group != nullptr) {
        drawLegendEntry(painter_, rest, tr("%1: %2").arg(StudyPainter::nameOf(group->trait)).arg(group->rows.size()),
                        StudyPainter::colorOf(group->trait, colors_), colors_);
        return rest;
    }
    if (candidates.personal) {
        drawLegendEntry(painter_, rest, tr("%1 personal").arg(candidates.items.size()), colorOf(candidates, 0, nullptr),
                        colors_);
        return rest;
    }
    if (own > 0) drawLegendEntry(painter_, rest, tr("%1 of this token").arg(own), colors_.candidate, colors_);
    if (borrowed > 0) drawLegendEntry(painter_, rest, tr("%1 borrowed").arg(borrowed), colors_.borrowed, colors_);
    return rest;
}

void PatchPainter::paintOverlay(const CandidateStudy& candidates, std::optional<int> current,
                                const CandidateGroup* group) {
    if (candidates.items.empty()) return;
    QRectF legend = paintCandidateLegend(candidates, group);
    const QColor meanColor = candidates.personal ? colors_.personal : colors_.pseudoEcg;
    drawLegendEntry(painter_, legend, tr("mean"), meanColor, colors_);
    if (current) drawLegendEntry(painter_, legend, tr("no. %1").arg(*current + 1), colors_.text, colors_);
    paintOffsets();
    const ClippedPainting clip(painter_, plot_);
    const LinearMap x = patchAxis(plot_);
    const LinearMap y = LinearMap::vertical(candidates.scale, plot_, 0.04);
    // Backwards, so that the token's own candidates lie on top, under those of the group.
    for (const bool marked : {false, true}) {
        for (auto row = static_cast<int>(candidates.ecg.rows()) - 1; row >= 0; --row) {
            if ((group != nullptr && group->holds(row)) != marked) continue;
            strokeSamples(painter_, rowOf(candidates.ecg, row), x, y, colorOf(candidates, row, group), 0);
        }
    }
    strokeSamples(painter_, spanOf(candidates.mean), x, y, meanColor, 2.4);
    if (group != nullptr)
        strokeSamples(painter_, spanOf(group->mean), x, y, StudyPainter::colorOf(group->trait, colors_), 2.4);
    if (current) strokeSamples(painter_, rowOf(candidates.ecg, *current), x, y, colors_.text, 1.4);
}

void PatchPainter::paintGrid(const CandidateStudy& candidates, std::optional<int> current,
                             const CandidateGroup* group) {
    if (candidates.items.empty()) return;
    paintCandidateLegend(candidates, group);
    const auto count = static_cast<int>(candidates.items.size());
    const CandidateGrid grid(candidateGridArea(plot_, legend_.height()), count);
    for (int index = 0; index < count; ++index) {
        const QRectF cell = grid.cell(index).adjusted(1, 1, -1, -1);
        const QColor tint = index == current ? colors_.selection : colorOf(candidates, index, group);
        painter_.fillRect(cell, blend(tint, colors_.background, index == current ? 0.5 : 0.35));
        const LinearMap y = LinearMap::vertical(extentOfPatch(candidates.ecg.row(index)), cell, 0.1);
        strokeSamples(painter_, rowOf(candidates.ecg, index), patchAxis(cell), y, colors_.text, 0);
    }
}

std::optional<int> PatchPainter::candidateAt(const CandidateStudy& candidates, const QRectF& area, double lineHeight,
                                             bool grid, const QPointF& point) {
    if (candidates.items.empty()) return std::nullopt;
    const QRectF plot = patchPlotArea(area, lineHeight);
    const auto count = static_cast<int>(candidates.items.size());
    if (grid) {
        const CandidateGrid cells(candidateGridArea(plot, lineHeight), count);
        for (int index = 0; index < count; ++index) {
            if (cells.cell(index).contains(point)) return index;
        }
        return std::nullopt;
    }
    if (!plot.contains(point)) return std::nullopt;
    const LinearMap y = LinearMap::vertical(candidates.scale, plot, 0.04);
    const Index sample = std::lround((point.x() - plot.left()) / patchAxis(plot).scale);
    Index nearest = 0;
    (candidates.ecg.col(sample).array() - static_cast<float>((point.y() - y.offset) / y.scale))
        .abs()
        .minCoeff(&nearest);
    return static_cast<int>(nearest);
}

}  // namespace p2evq
