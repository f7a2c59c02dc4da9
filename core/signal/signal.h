#pragma once

#include <cstddef>
#include <span>
#include <vector>

namespace p2evq {

/// Everything after import runs at the paper's rate, on patches of one second and windows of ten.
inline constexpr double modelRateHz = 125;
inline constexpr int patchSamples = 125;
inline constexpr int patchAnchor = 62;  ///< The sample of a patch that sits on its R peak or pulse.
inline constexpr int windowSamples = 1250;

/// Evenly spaced samples from the start of a recording. NaN is a missing sample.
struct Signal {
    std::vector<float> samples;
    double rateHz = 0;

    double durationSeconds() const { return rateHz > 0 ? static_cast<double>(samples.size()) / rateHz : 0; }
};

/// Samples [begin, end).
struct SampleRange {
    std::size_t begin = 0;
    std::size_t end = 0;

    std::size_t size() const { return end - begin; }
};

/// The stretches between gaps.
std::vector<SampleRange> finiteRuns(std::span<const float> samples);

/// Draws a straight line through each inner gap of at most `maxSamples`.
void bridgeGaps(std::span<float> samples, std::size_t maxSamples);

}  // namespace p2evq
