#pragma once

#include "core/base/matrix.h"
#include "core/recipes/recipe.h"
#include "core/signal/pulses.h"
#include "core/signal/r_peaks.h"

namespace p2evq {

/// [anchors, patchSamples], z-scored. Where a patch reaches into a gap or past an end, the last value is held.
Matrix ppgPatches(const PulseTrack& pulses, std::span<const double> anchorSeconds);

/// [R peaks, patchSamples], on the scale of the recipe's memory. The patches must be free of gaps.
Matrix ecgPatches(const EcgTrack& ecg, std::span<const double> rPeakSeconds, const Recipe& recipe);

/// Where the recipe centres a beat's PPG patch when there is no ECG.
double patchAnchorSeconds(const Beat& beat, const Recipe& recipe);

}  // namespace p2evq
