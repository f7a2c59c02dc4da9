#pragma once

#include "widgets/common/plot.h"
#include "widgets/experiments/report_html.h"

namespace p2evq {

/// Curves are the ROC and the precision-recall curve, side by side with one legend.
enum class RunPlotKind { Curves, Forest, CandidateCurve, PpgOnlyHistogram, RAnchoredHistogram };

/// The plots that a run with its details has.
std::vector<RunPlotKind> plotsOf(const Run& run);

/// A plot's part of the row's width.
int widthShareOf(RunPlotKind kind);

/// One plot of a run.
class RunPlot : public Plot {
    Q_OBJECT

public:
    /// In English it is for paper, and so always light.
    RunPlot(std::shared_ptr<const Run> run, RunPlotKind kind, ReportLanguage language, QWidget* parent = nullptr);

    void applyTheme() override;
    QSize sizeHint() const override { return {320, 280}; }

private:
    const Theme& colors() const;
    QString text(const Message& message) const { return reportString(message, language_); }
    QColor conditionColor(const ConditionResult& condition) const;
    void draw();
    void addCurvesPanel();
    void label(const Message& title, const Message& x, const Message& y, int panel = 0);
    void addGuide(QPointF from, QPointF to, int panel = 0);
    void addEstimate(QCPAxis* keyAxis, double key, double value, const Interval& interval, const QColor& color);
    void drawCurves();
    QCPGraph* addCurve(const std::vector<CurvePoint>& points, const ConditionResult& condition, int panel);
    void drawForest();
    void drawCandidateCurve();
    void drawHistogram(const FidelityTable& table, const Message& title);

    std::shared_ptr<const Run> run_;
    RunPlotKind kind_;
    ReportLanguage language_;
    std::vector<QCPTextElement*> titles_;  ///< One for each panel.
};

}  // namespace p2evq
