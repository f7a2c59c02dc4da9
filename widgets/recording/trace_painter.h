#pragma once

#include <QCoreApplication>

#include "widgets/common/drawing.h"
#include "widgets/recording/trace_layout.h"

namespace p2evq {

/// Draws one strip of linked lanes, on screen and in the case report. Its cost follows the pixels, not the samples.
class TracePainter {
    Q_DECLARE_TR_FUNCTIONS(TracePainter)

public:
    /// The scene has an inspection, and `axis` spans the layout's lanes.
    TracePainter(QPainter& painter, const TraceScene& scene, const TraceLayout& layout, const TimeAxis& axis,
                 const Theme& colors);

    void paint(double millimetresPerSecond);

private:
    static QString channelLabel(const Channel& channel);
    void paintBackground();
    void paintPoorSignal();
    void paintPoorSignalReasons();
    void paintReason(const QString& reason, double left, double right, const QColor& color, const QColor& fill);
    void paintPpg();
    void paintBeatMarks(LinearMap y);
    void paintTokens();
    void paintPseudoEcg();
    void paintSpread(LinearMap y, QColor band);
    void paintNotice();
    void paintTrueEcg();
    void paintCalipers();
    void paintNotes();
    void paintTitle(const QRectF& lane, const QString& title, const QString& detail, const QColor& color);
    void forVisibleStretches(const std::vector<BadStretch>& stretches,
                             const std::function<void(const BadStretch&, double left, double right)>& draw) const;

    // In trace_painter_series.cpp: the lanes with one value for each beat or window.
    void paintRate();
    void paintAgreement();
    void paintScores(const IndexedScores& scores, const QRectF& lane);
    void paintLevels(const QRectF& lane, LinearMap y, double low, double high);
    void paintPerBeat(const MinMaxPyramid& series, LinearMap y, const QColor& color, bool filled);

    // In trace_painter_person.cpp.
    /// The pixel columns in which most of the pseudo-ECG is personal.
    QRegion personalRegion() const;
    void paintEnrolled();

    // In trace_painter_evidence.cpp.
    void paintHiddenBeats();
    void paintEvidence();
    void paintShares(Finding finding, const QRectF& lane);

    QPainter& painter_;
    const TraceScene& scene_;
    const Inspection& inspection_;
    const std::vector<Beat>& beats_;
    const TraceLayout& layout_;
    TimeAxis axis_;
    const Theme& colors_;
    ClippedPainting clip_;
    QFont font_;
    QFont boldFont_;
    /// The visible beats, and one more at each end.
    std::size_t firstBeat_ = 0;
    std::size_t endBeat_ = 0;
    /// Empty if beats are drawn one by one. Otherwise the first beat of each pixel column, and the end of the last.
    std::vector<std::ptrdiff_t> columnBeats_;
};

}  // namespace p2evq
