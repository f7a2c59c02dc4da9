#pragma once

#include "core/base/progress.h"
#include "core/signal/signal.h"

namespace p2evq {

/// Windowed-sinc resampling between any two rates, with no delay: output i lies at i / toHz. Gaps stay gaps.
std::vector<float> resample(std::span<const float> samples, double fromHz, double toHz);
/// The same for a whole recording, which can take long enough to be cancelled.
std::vector<float> resample(std::span<const float> samples, double fromHz, double toHz, const Progress& progress);

/// Cubic (Catmull-Rom) interpolation at a fractional index, holding the end values beyond the ends. NaN near a gap.
float sampleAt(std::span<const float> samples, double position);

/// The fractional index of the top of the parabola through the local maximum at `index` and its neighbours.
double refinedPeak(std::span<const float> samples, std::size_t index);

}  // namespace p2evq
