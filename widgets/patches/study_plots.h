#pragma once

#include "core/cases/candidate_study.h"
#include "widgets/common/canvas.h"

namespace p2evq {

class CandidatesView;

// Both follow the view's candidates, and a click chooses a trait.

/// The share of the candidates with each finding, beside its base rate.
class EvidencePlot : public Canvas {
    Q_OBJECT
public:
    explicit EvidencePlot(CandidatesView& view);

signals:
    /// Empty for a click beside the findings.
    void chosen(const std::optional<p2evq::CandidateTrait>& trait);

protected:
    void paintCanvas(QPainter& painter) const override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseDoubleClickEvent(QMouseEvent* event) override { mousePressEvent(event); }

private:
    CandidatesView& view_;
};

/// The candidates' few kinds, each with its mean and its count.
class KindsPlot : public Canvas {
    Q_OBJECT
public:
    explicit KindsPlot(CandidatesView& view);

protected:
    void paintCanvas(QPainter& painter) const override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseDoubleClickEvent(QMouseEvent* event) override { mousePressEvent(event); }

private:
    CandidatesView& view_;
};

}  // namespace p2evq
