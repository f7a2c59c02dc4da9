#include "core/recipes/patches.h"

#include <algorithm>
#include <cmath>

#include "core/base/statistics.h"
#include "core/signal/resample.h"

namespace p2evq {
namespace {

/// Interpolated, so that the anchor need not fall on a sample.
void cutPatch(std::span<const float> samples, double anchorSeconds, std::span<float> patch) {
    const double first = anchorSeconds * modelRateHz - patchAnchor;
    for (int i = 0; i < patchSamples; ++i) patch[i] = sampleAt(samples, first + i);
    const auto known = [](float value) { return std::isfinite(value); };
    const auto firstKnown = std::ranges::find_if(patch, known);
    float held = firstKnown == patch.end() ? 0 : *firstKnown;
    for (float& value : patch) held = value = known(value) ? value : held;
}

}  // namespace

void scaleAsPulseDb(std::span<const float> ecg, double rPeakSeconds, std::span<float> patch) {
    const std::size_t window = static_cast<std::size_t>(rPeakSeconds * modelRateHz) / windowSamples * windowSamples;
    const std::size_t end = std::min(ecg.size(), window + windowSamples);
    float low = patch[patchAnchor];
    float high = low;
    for (std::size_t i = end - std::min<std::size_t>(end, windowSamples); i < end; ++i) {
        low = std::min(low, ecg[i]);  // NaN loses both comparisons.
        high = std::max(high, ecg[i]);
    }
    for (float& value : patch) value = high > low ? (value - low) / (high - low) : 0;
}

void scaleByEnergy(std::span<const float> /*ecg*/, double /*rPeakSeconds*/, std::span<float> patch) {
    constexpr float usualRHeight = 5;
    zScore(patch);
    const auto baseline = static_cast<float>(median({patch.begin(), patch.end()}));
    for (float& value : patch) value = (value - baseline) / usualRHeight;
}

Matrix ppgPatches(const PulseTrack& pulses, std::span<const double> anchorSeconds) {
    Matrix patches(anchorSeconds.size(), patchSamples);
    for (Index i = 0; i < patches.rows(); ++i) {
        const std::span<float> patch(patches.row(i).data(), patchSamples);
        cutPatch(pulses.ppg, anchorSeconds[i], patch);
        zScore(patch);
    }
    return patches;
}

Matrix ecgPatches(const EcgTrack& ecg, std::span<const double> rPeakSeconds, EcgScaling scale) {
    Matrix patches(rPeakSeconds.size(), patchSamples);
    for (Index i = 0; i < patches.rows(); ++i) {
        const std::span<float> patch(patches.row(i).data(), patchSamples);
        cutPatch(ecg.ecg, rPeakSeconds[i], patch);
        scale(ecg.ecg, rPeakSeconds[i], patch);
    }
    return patches;
}

}  // namespace p2evq
