#include "widgets/experiments/run_plot.h"

#include "core/evaluation/probing/conditions.h"
#include "widgets/common/text.h"

namespace p2evq {

std::vector<RunPlotKind> plotsOf(const Run& run) {
    using enum RunPlotKind;
    if (const auto* fidelity = std::get_if<FidelityResult>(&run.result)) {
        return fidelity->rAnchored ? std::vector{PpgOnlyHistogram, RAnchoredHistogram} : std::vector{PpgOnlyHistogram};
    }
    if (run.probing() == nullptr) return {};
    return {Curves, run.experiment == Experiment::Candidates ? CandidateCurve : Forest};
}

int widthShareOf(RunPlotKind kind) {
    return kind == RunPlotKind::Curves ? 2 : 1;
}

RunPlot::RunPlot(std::shared_ptr<const Run> run, RunPlotKind kind, ReportLanguage language, QWidget* parent)
    : Plot(parent), run_(std::move(run)), kind_(kind), language_(language) {
    setMinimumSize(160 * widthShareOf(kind), 160);
    plotLayout()->insertRow(0);
    plotLayout()->setRowSpacing(0);
    if (kind == RunPlotKind::Curves) addCurvesPanel();
    QFont small = font();
    small.setPointSizeF(8);
    legend->setFont(small);
    legend->setRowSpacing(-1);
    legend->setIconSize(16, 10);
    for (int panel = 0; panel < axisRectCount(); ++panel) {
        for (QCPAxis* axis : axisRect(panel)->axes()) {
            axis->setTickLabelFont(small);
            axis->setLabelFont(small);
        }
        titles_.push_back(new QCPTextElement(this, {}, QFont(small.family(), small.pointSize(), QFont::Bold)));
        plotLayout()->addElement(0, panel, titles_.back());
    }
    setExportName(nameOf(run_->experiment));
    setCaption(text(msg("%1: %2", runTitle(*run_), researchOutputNotice())));
    RunPlot::applyTheme();
}

// The legend stands beside the panels, since inside one it would hide the curves.
void RunPlot::addCurvesPanel() {
    auto* second = new QCPAxisRect(this);
    plotLayout()->addElement(1, 1, second);
    for (QCPAxis* axis : second->axes()) {
        axis->setLayer("axes");
        axis->grid()->setLayer("grid");
    }
    auto* side = new QCPLayoutGrid;
    plotLayout()->addElement(1, 2, side);
    side->setMargins({0, 15, 4, 0});
    side->addElement(0, 0, legend);
    side->addElement(1, 0, new QCPLayoutElement(this));
    constexpr double asNeeded = 0.001;
    side->setRowStretchFactor(0, asNeeded);
    plotLayout()->setColumnStretchFactor(2, asNeeded);
    plotLayout()->setColumnSpacing(0);
    legend->setVisible(true);
}

const Theme& RunPlot::colors() const {
    return language_ == ReportLanguage::English ? lightTheme() : theme();
}

void RunPlot::applyTheme() {
    applyColors(colors());
    for (QCPTextElement* title : titles_) title->setTextColor(colors().text);
    clearPlottables();
    clearItems();
    draw();
}

void RunPlot::draw() {
    switch (kind_) {
        case RunPlotKind::Curves:
            drawCurves();
            break;
        case RunPlotKind::Forest:
            drawForest();
            break;
        case RunPlotKind::CandidateCurve:
            drawCandidateCurve();
            break;
        case RunPlotKind::PpgOnlyHistogram:
            drawHistogram(std::get<FidelityResult>(run_->result).ppgOnly, msg("Tokens from the PPG alone"));
            break;
        case RunPlotKind::RAnchoredHistogram:
            drawHistogram(*std::get<FidelityResult>(run_->result).rAnchored, msg("Tokens from PPG cut at the R peaks"));
            break;
    }
}

/// PPG only and fused look the same in every run. The others take the remaining colours in turn.
QColor RunPlot::conditionColor(const ConditionResult& condition) const {
    if (condition.name == "ppg") return colors().text;
    if (condition.name == "fused") return colors().pseudoEcg;
    std::vector<QColor> free(colors().series.begin(), colors().series.end());
    std::erase(free, colors().pseudoEcg);
    const auto others = std::count_if(run_->probing()->conditions.data(), &condition, [](const ConditionResult& other) {
        return other.name != "ppg" && other.name != "fused";
    });
    return free[others % free.size()];
}

void RunPlot::label(const Message& title, const Message& x, const Message& y, int panel) {
    titles_.at(panel)->setText(text(title));
    if (panel == 0) setAccessibleName(text(title));
    axisRect(panel)->axis(QCPAxis::atBottom)->setLabel(text(x));
    axisRect(panel)->axis(QCPAxis::atLeft)->setLabel(text(y));
}

void RunPlot::addGuide(QPointF from, QPointF to, int panel) {
    auto* line = new QCPItemStraightLine(this);
    line->setClipAxisRect(axisRect(panel));
    for (QCPItemPosition* point : line->positions()) {
        point->setAxes(axisRect(panel)->axis(QCPAxis::atBottom), axisRect(panel)->axis(QCPAxis::atLeft));
    }
    line->point1->setCoords(from);
    line->point2->setCoords(to);
    line->setPen(QPen(colors().mutedText, 1, Qt::DashLine));
}

void RunPlot::addEstimate(QCPAxis* keyAxis, double key, double value, const Interval& interval, const QColor& color) {
    QCPAxis* valueAxis = keyAxis == xAxis ? yAxis : xAxis;
    QCPGraph* point = addGraph(keyAxis, valueAxis);
    point->addData(key, value);
    point->setScatterStyle(QCPScatterStyle(QCPScatterStyle::ssDisc, color, 8));
    auto* whiskers = new QCPErrorBars(keyAxis, valueAxis);
    whiskers->setDataPlottable(point);
    whiskers->addData(value - interval.low, interval.high - value);
    whiskers->setPen(QPen(color, 1.5));
    whiskers->setSymbolGap(0);
}

QCPGraph* RunPlot::addCurve(const std::vector<CurvePoint>& points, const ConditionResult& condition, int panel) {
    QCPGraph* curve = addGraph(axisRect(panel)->axis(QCPAxis::atBottom), axisRect(panel)->axis(QCPAxis::atLeft));
    QVector<QCPGraphData> vertices;
    for (const CurvePoint& point : points) vertices.append({point.x, point.y});
    curve->data()->set(vertices, true);
    curve->setPen(QPen(conditionColor(condition), 1));
    curve->setName(text(conditionTitle(condition)));
    for (QCPAxis* axis : {curve->keyAxis(), curve->valueAxis()}) axis->setRange(-0.01, 1.01);
    return curve;
}

void RunPlot::drawCurves() {
    const ProbingResult& result = *run_->probing();
    label(msg("ROC curve"), msg("False positive rate"), msg("True positive rate"), 0);
    addGuide({0, 0}, {1, 1}, 0);
    label(msg("Precision and recall"), msg("Recall"), msg("Precision"), 1);
    const double chance =
        static_cast<double>(result.counts.scoredPositives) / static_cast<double>(result.counts.scoredRows);
    addGuide({0, chance}, {1, chance}, 1);
    for (const ConditionResult& condition : result.conditions) {
        const Ranking ranking = result.ranking(condition);
        addCurve(ranking.rocCurve(), condition, 0);
        QCPGraph* precision = addCurve(ranking.precisionRecallCurve(), condition, 1);
        precision->setLineStyle(QCPGraph::lsStepRight);
        precision->removeFromLegend();
    }
}

void RunPlot::drawForest() {
    const ProbingResult& result = *run_->probing();
    label(msg("Difference from PPG only"), msg("AUROC, with 95% interval"), {});
    const auto names = QSharedPointer<QCPAxisTickerText>::create();
    QCPRange range(-0.01, 0.01);
    double row = 0;
    for (const ConditionResult& condition : result.conditions) {
        const AurocDifference* difference = result.difference(condition.name, "ppg");
        if (difference == nullptr) continue;
        const Interval& interval = difference->test.interval;
        addEstimate(yAxis, --row, difference->value, interval, conditionColor(condition));
        names->addTick(row, text(conditionTitle(condition)));
        range.expand(QCPRange(interval.low, interval.high));
    }
    addGuide({0, 0}, {0, 1});
    yAxis->setTicker(names);
    yAxis->setRange(row - 0.6, -0.4);
    xAxis->setRange(range);
    xAxis->scaleRange(1.15);
    xAxis->ticker()->setTickCount(3);
}

void RunPlot::drawCandidateCurve() {
    label(msg("Number of candidates"), msg("C, where 0 is PPG only"), msg("AUROC, with 95% interval"));
    const auto counts = QSharedPointer<QCPAxisTickerText>::create();
    QCPGraph* line = addGraph();
    line->setPen(QPen(colors().mutedText, 1));
    double place = 0;
    for (const ConditionResult& condition : run_->probing()->conditions) {
        line->addData(place, condition.metrics.auroc);
        addEstimate(xAxis, place, condition.metrics.auroc, condition.aurocInterval, conditionColor(condition));
        counts->addTick(place++, QString::number(condition.candidates));
    }
    xAxis->setTicker(counts);
    xAxis->setRange(-0.5, place - 0.5);
    yAxis->rescale();
    yAxis->scaleRange(1.15);
}

void RunPlot::drawHistogram(const FidelityTable& table, const Message& title) {
    label(title, msg("Pearson r with the true ECG"), msg("Beats"));
    for (const auto& [name, source, color] : {std::tuple(msg("Retrieved"), &table.retrieved, colors().pseudoEcg),
                                              std::tuple(msg("Shuffled"), &table.shuffled, colors().mutedText),
                                              std::tuple(msg("Mean beat"), &table.meanBeat, colors().ppg)}) {
        QCPGraph* outline = addGraph();
        const std::vector<int>& bins = source->pearsonHistogram;
        for (std::size_t bin = 0; bin < bins.size(); ++bin) {
            outline->addData(2 * static_cast<double>(bin) / static_cast<double>(bins.size()) - 1, bins[bin]);
        }
        if (!bins.empty()) outline->addData(1, bins.back());
        outline->setLineStyle(QCPGraph::lsStepLeft);
        outline->setPen(QPen(color, 2));
        outline->setName(text(name));
    }
    legend->setVisible(true);
    axisRect()->insetLayout()->setInsetAlignment(0, Qt::AlignLeft | Qt::AlignTop);
    xAxis->setRange(-1, 1);
    yAxis->rescale();
    yAxis->setRange(0, yAxis->range().upper * 1.1);
}

}  // namespace p2evq
