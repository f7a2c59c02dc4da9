#pragma once

#include "core/base/matrix.h"
#include "core/signal/pulses.h"
#include "core/signal/r_peaks.h"

namespace p2evq {

/// [anchors, patchSamples], z-scored. Where a patch reaches into a gap or past an end, the last value is held.
Matrix ppgPatches(const PulseTrack& pulses, std::span<const double> anchorSeconds);

/// Scales a patch that was cut from `ecg` at `rPeakSeconds`.
using EcgScaling = void (*)(std::span<const float> ecg, double rPeakSeconds, std::span<float> patch);
/// 0..1 over the 10 s window of the R peak, as PulseDB stores its segments.
void scaleAsPulseDb(std::span<const float> ecg, double rPeakSeconds, std::span<float> patch);
/// Equal energy gives every candidate equal weight in the mean. The baseline is 0 and a usual R peak about 1.
void scaleByEnergy(std::span<const float> ecg, double rPeakSeconds, std::span<float> patch);

/// [R peaks, patchSamples]. The patches must be free of gaps.
Matrix ecgPatches(const EcgTrack& ecg, std::span<const double> rPeakSeconds, EcgScaling scale);

}  // namespace p2evq
