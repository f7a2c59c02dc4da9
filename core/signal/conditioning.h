#pragma once

#include "core/base/progress.h"
#include "core/signal/signal.h"

namespace p2evq {

struct TimeSpan {
    double startSeconds = 0;
    double endSeconds = 0;
};

/// A raw channel made ready for beat detection.
struct ConditionedSignal {
    std::vector<float> samples;     ///< Band-passed, at modelRateHz; NaN where missing or flat.
    std::vector<TimeSpan> flat;     ///< Constant for too long to be a signal.
    std::vector<TimeSpan> clipped;  ///< Constant at the top of the range, for no longer than a beat's crest.
};

struct ConditioningOptions {
    double lowHz = 0;
    double highHz = 0;
    double flatSeconds = 0;  ///< A constant run of this length is no signal.
};

/// Dropouts of a single sample or up to 40 ms are bridged; longer ones stay gaps.
ConditionedSignal condition(const Signal& raw, const ConditioningOptions& options, const Progress& progress);

}  // namespace p2evq
