#include "widgets/codebook/code_plots.h"

#include "core/signal/signal.h"
#include "widgets/common/text.h"
#include "widgets/recording/patch_painter.h"

namespace p2evq {

LinearMap patchAxis(const QRectF& area) {
    return {area.left(), area.width() / (patchSamples - 1)};
}

MemberPlot::MemberPlot(QWidget* parent) : Canvas(parent) {
    describeWidget(this, tr("Member pulses"),
                   tr("PPG pulses that were given this code in training, up to 100 of them, under the pulse that the "
                      "code decodes to"));
    setExportName("pulses");
}

void MemberPlot::setPulses(CodePulses pulses) {
    pulses_ = std::move(pulses);
    update();
}

void MemberPlot::paintPulses(QPainter& painter, const QRectF& area, const CodePulses& pulses) {
    if (pulses.prototype.size() == 0) return;
    const Theme& colors = theme();
    const ClippedPainting clip(painter, area);
    painter.setFont(labelFont(painter.font()));
    const double line = painter.fontMetrics().height();
    QRectF legend(area.left() + 6, area.top() + 2, area.width() - 12, line);
    const QRectF plot = area.adjusted(6, line + 5, -6, -line - 2);
    const LinearMap x = patchAxis(plot);
    const double centre = x(patchAnchor);
    painter.fillRect(QRectF(centre, plot.top(), 1, plot.height()), colors.grid);
    drawLabel(painter, {plot.left(), plot.bottom() + 1, plot.width(), line}, Qt::AlignHCenter,
              tr("PPG, 1 s · members drawn: %1").arg(pulses.members.rows()), colors.mutedText);

    Extent extent{pulses.prototype.minCoeff(), pulses.prototype.maxCoeff()};
    if (pulses.members.size() > 0) extent.add({pulses.members.minCoeff(), pulses.members.maxCoeff()});
    const LinearMap y = LinearMap::vertical(extent, plot, 0.04);
    const auto stroke = [&](const Vector& pulse, const QString& name, const QColor& color, double width) {
        if (pulse.size() == 0) return;
        drawLegendEntry(painter, legend, name, color, colors);
        const ClippedPainting inside(painter, plot);
        strokeSamples(painter, spanOf(pulse), x, y, color, width);
    };
    for (Index row = 0; row < pulses.members.rows(); ++row) {
        strokeSamples(painter, rowOf(pulses.members, row), x, y, colors.candidate, 0);
    }
    stroke(pulses.prototype, tr("decoded"), colors.good, 2.4);
    stroke(pulses.query, tr("beat"), colors.ppg, 1.6);
    stroke(pulses.candidate, tr("candidate"), colors.text, 1.4);
}

ComparisonPlot::ComparisonPlot(QWidget* parent) : Canvas(parent) {
    describeWidget(this, tr("Comparison"), tr("The selected code beside a similar or pinned one"));
    setExportName("comparison");
}

void ComparisonPlot::setSides(std::vector<Side> sides, const QString& likeness) {
    sides_ = std::move(sides);
    likeness_ = likeness;
    setAccessibleDescription(likeness);
    update();
}

void ComparisonPlot::paintCanvas(QPainter& painter) const {
    const double line = painter.fontMetrics().height() + 4;
    QRectF half(0, 4, width() / 2.0, height() - line - 4);
    for (const Side& side : sides_) {
        QRectF heading(half.left() + 6, half.top(), half.width() - 12, line);
        heading.setLeft(drawPill(painter, heading, Qt::AlignLeft, side.title, Qt::black, side.color).right() + 6);
        drawLabel(painter, heading, Qt::AlignLeft, side.facts, theme().text);
        const QRectF plots = half.adjusted(0, line, 0, 0);
        MemberPlot::paintPulses(painter, plots.adjusted(0, 0, -0.55 * plots.width(), 0), side.pulses);
        PatchPainter(painter, plots.adjusted(0.45 * plots.width(), 0, 0, 0), theme()).paintOverlay(side.candidates, {});
        half.translate(half.width(), 0);
    }
    if (sides_.size() > 1) painter.fillRect(QRectF(width() / 2.0, 4, 1, half.height()), theme().mutedText);
    drawLabel(painter, QRectF(6, height() - line, width() - 12, line), Qt::AlignHCenter, likeness_, theme().text);
}

}  // namespace p2evq
