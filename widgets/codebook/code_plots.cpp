#include "widgets/codebook/code_plots.h"

#include "widgets/common/text.h"

namespace p2evq {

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

void MemberPlot::paintCanvas(QPainter& painter) const {
    PatchPainter(painter, rect(), theme()).paintMembers(pulses_);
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
        PatchPainter(painter, plots.adjusted(0, 0, -0.55 * plots.width(), 0), theme()).paintMembers(side.pulses);
        PatchPainter(painter, plots.adjusted(0.45 * plots.width(), 0, 0, 0), theme()).paintOverlay(side.candidates, {});
        half.translate(half.width(), 0);
    }
    if (sides_.size() > 1) painter.fillRect(QRectF(width() / 2.0, 4, 1, half.height()), theme().mutedText);
    drawLabel(painter, QRectF(6, height() - line, width() - 12, line), Qt::AlignHCenter, likeness_, theme().text);
}

}  // namespace p2evq
