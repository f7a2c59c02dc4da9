#pragma once

#include <span>

#include "core/base/progress.h"

namespace p2evq {

/// The mean Pearson r over 10 s windows, from 4 s after the start to 4 s before the end, at the best constant lag
/// within 1.2 s. A blank counts as the trace's mean level, so a blank window scores 0. Both are at modelRateHz. NaN if
/// the ECG is too short for a window.
double waveformR(std::span<const float> pseudoEcg, std::span<const float> trueEcg, const Progress& progress);

}  // namespace p2evq
