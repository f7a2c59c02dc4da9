#pragma once

#include <QString>
#include <vector>

namespace p2evq {

/// Scores over windows of the open recording, such as a probe's. They are drawn marked as research output.
struct ScoreLane {
    QString title;  ///< Plain text; it also identifies the lane.
    QString note;   ///< Plain text for the tooltip: what made the scores, and from what.
    double windowSeconds = 10;
    std::vector<double> startSeconds;  ///< Ascending.
    std::vector<float> scores;         ///< 0 to 1, one for each window; NaN for none.
};

}  // namespace p2evq
