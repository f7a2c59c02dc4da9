#pragma once

#include <QFont>
#include <QRectF>

#include "widgets/recording/trace_scene.h"

namespace p2evq {

/// Where the lanes of a strip lie, to the right of a gutter that names them. A lane that is not shown is empty.
struct TraceLayout {
    TraceLayout(const TraceScene& scene, const QRectF& area, double labelHeight);

    static double gutterWidth(double labelHeight) { return std::round(6.8 * labelHeight); }
    /// The height at which each lane of the scene is comfortable to read.
    static double preferredHeight(const TraceScene& scene, double labelHeight);

    double lineHeight = 0;
    QRectF gutter;
    QRectF lanes;  ///< All of them.
    QRectF notes;
    QRectF ppg;
    QRectF tokens;
    QRectF pseudoEcg;
    QRectF trueEcg;
    QRectF agreement;
    QRectF evidenceTitle;
    std::vector<std::pair<Finding, QRectF>> evidence;
    QRectF rate;
    std::vector<QRectF> scores;
    QRectF times;
};

/// The time that belongs to a beat on screen: from shortly before its upstroke to where the next one's begins.
std::pair<double, double> beatSpanSeconds(std::span<const Beat> beats, std::size_t beat);

}  // namespace p2evq
