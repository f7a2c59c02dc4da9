#pragma once

#include <QCoreApplication>
#include <optional>

#include "core/cases/candidate_study.h"
#include "widgets/common/drawing.h"

namespace p2evq {

/// Spreads the samples of a patch over the width of `area`.
LinearMap patchAxis(const QRectF& area);

/// The PPG side of a code. Whatever is empty is not drawn.
struct CodePulses {
    Vector prototype;
    Matrix members;
    Vector candidate = {};  ///< The pulse that came with the current ECG candidate.
    Vector query = {};      ///< The pulse of the recording's selected beat.
};

/// Draws one-second patches, on screen and in the case report.
class PatchPainter {
    Q_DECLARE_TR_FUNCTIONS(PatchPainter)

public:
    PatchPainter(QPainter& painter, const QRectF& area, const Theme& colors);

    /// A beat's PPG patch over its decoded code.
    void paintQuery(const Vector& query, const Vector& prototype);
    /// A code's member pulses under its decoded prototype.
    void paintMembers(const CodePulses& pulses);
    /// All candidates under their mean. `current` is an index into them. Those of `group` get its colour and a mean of
    /// their own.
    void paintOverlay(const CandidateStudy& candidates, std::optional<int> current,
                      const CandidateGroup* group = nullptr);
    /// One cell for each candidate.
    void paintGrid(const CandidateStudy& candidates, std::optional<int> current, const CandidateGroup* group = nullptr);

    /// The candidate that paintOverlay or paintGrid draws at `point`.
    static std::optional<int> candidateAt(const CandidateStudy& candidates, const QRectF& area, double lineHeight,
                                          bool grid, const QPointF& point);

private:
    void paintOffsets();
    QRectF paintCandidateLegend(const CandidateStudy& candidates, const CandidateGroup* group);
    QColor colorOf(const CandidateStudy& candidates, int row, const CandidateGroup* group) const;

    QPainter& painter_;
    const Theme& colors_;
    ClippedPainting clip_;
    QRectF legend_;
    QRectF plot_;
};

}  // namespace p2evq
