#pragma once

#include <QCoreApplication>
#include <optional>

#include "core/memory/retrieval.h"
#include "widgets/recording/drawing.h"

namespace p2evq {

/// Draws one-second patches, on screen and in the case report.
class PatchPainter {
    Q_DECLARE_TR_FUNCTIONS(PatchPainter)

public:
    PatchPainter(QPainter& painter, const QRectF& area, const Theme& colors);

    /// A beat's PPG patch over its decoded code.
    void paintQuery(const Vector& query, const Vector& prototype);
    /// All candidates under their mean. `current` is an index into them.
    void paintOverlay(const Candidates& candidates, std::optional<int> current);
    /// One cell for each candidate.
    void paintGrid(const Candidates& candidates, std::optional<int> current);

    /// The candidate that paintOverlay or paintGrid draws at `point`.
    static std::optional<int> candidateAt(const Candidates& candidates, const QRectF& area, double lineHeight,
                                          bool grid, const QPointF& point);

private:
    void paintOffsets();
    QRectF paintCandidateLegend(const Candidates& candidates);

    QPainter& painter_;
    const Theme& colors_;
    ClippedPainting clip_;
    QRectF legend_;
    QRectF plot_;
};

}  // namespace p2evq
