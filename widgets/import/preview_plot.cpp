#include "widgets/import/preview_plot.h"

#include "widgets/common/text.h"
#include "widgets/common/theme.h"

namespace p2evq {

PreviewPlot::PreviewPlot(QWidget* parent) : Plot(parent), trace_(addGraph()), pulses_(addGraph()) {
    describeWidget(this, tr("Preview"), tr("The PPG as it will be read. Each pulse should rise fast and fall slowly."));
    setExportName("import-preview");
    setMinimumHeight(170);
    pulses_->setLineStyle(QCPGraph::lsNone);
    colourGraphs();
    setPreview({});
}

void PreviewPlot::setPreview(const ImportPreview& preview) {
    const auto listOf = [](const std::vector<double>& values) { return QList<double>(values.begin(), values.end()); };
    trace_->setData(listOf(preview.times), listOf(preview.values), true);
    pulses_->setData(listOf(preview.pulseTimes), listOf(preview.pulseValues), true);
    xAxis->setLabel(preview.rateHz ? tr("Time (s)") : tr("Sample"));
    for (QCPAxis* axis : {xAxis, yAxis}) axis->setTickLabels(!preview.times.empty());
    if (preview.times.size() > 1) xAxis->setRange(preview.times.front(), preview.times.back());
    trace_->rescaleValueAxis();
    if (!preview.times.empty()) yAxis->scaleRange(1.15);
    replot();
}

void PreviewPlot::applyTheme() {
    Plot::applyTheme();
    colourGraphs();
}

void PreviewPlot::colourGraphs() {
    trace_->setPen(QPen(theme().ppg));
    pulses_->setScatterStyle(QCPScatterStyle(QCPScatterStyle::ssDisc, theme().text, 6));
}

}  // namespace p2evq
