#pragma once

#include <QCoreApplication>

#include "core/cases/candidate_study.h"
#include "widgets/common/drawing.h"

namespace p2evq {

/// Draws what the candidates have in common, on screen and in the case report. `chosen` is the trait to mark.
class StudyPainter {
    Q_DECLARE_TR_FUNCTIONS(StudyPainter)

public:
    StudyPainter(const CandidateStudy& study, const QRectF& area) : study_(study), area_(area) {}

    static QString nameOf(const CandidateTrait& trait);
    static QColor colorOf(const CandidateTrait& trait, const Theme& colors);

    /// Under a line of titles, a line for each finding with its share beside its base rate.
    void paintEvidence(QPainter& painter, const Theme& colors, const std::optional<CandidateTrait>& chosen) const;
    static constexpr int evidenceLines = allFindings.size() + 1;
    std::optional<CandidateTrait> findingAt(const QPointF& point) const;
    /// The same in sentences.
    QStringList evidenceSentences() const;

    /// The mean of each kind, under its count.
    void paintKinds(QPainter& painter, const Theme& colors, const std::optional<CandidateTrait>& chosen) const;
    std::optional<CandidateTrait> kindAt(const QPointF& point) const;
    QString kindsText() const;

private:
    QRectF evidenceLine(int line) const;
    std::vector<std::pair<const CandidateGroup*, QRectF>> kindCells() const;

    const CandidateStudy& study_;
    QRectF area_;
};

}  // namespace p2evq
