#pragma once

#include "widgets/common/plot.h"
#include "widgets/experiments/report_html.h"

namespace p2evq {

enum class RunPlotKind { Roc, PrecisionRecall, Forest, CandidateCurve, PpgOnlyHistogram, RAnchoredHistogram };

/// The plots that a run with its details has.
std::vector<RunPlotKind> plotsOf(const Run& run);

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
    void label(const Message& title, const Message& x, const Message& y);
    void addGuide(QPointF from, QPointF to);
    void addEstimate(QCPAxis* keyAxis, double key, double value, const Interval& interval, const QColor& color);
    void drawCurves();
    void drawForest();
    void drawCandidateCurve();
    void drawHistogram(const FidelityTable& table, const Message& title);

    std::shared_ptr<const Run> run_;
    RunPlotKind kind_;
    ReportLanguage language_;
    QCPTextElement* title_;
};

}  // namespace p2evq
