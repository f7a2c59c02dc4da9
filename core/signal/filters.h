#pragma once

#include <span>
#include <vector>

namespace p2evq {

/// One second-order section, with a0 = 1.
struct Biquad {
    double b0, b1, b2, a1, a2;
};
using Filter = std::vector<Biquad>;

/// A second-order Butterworth high-pass followed by a second-order Butterworth low-pass.
Filter bandPass(double lowHz, double highHz, double rateHz);

/// Runs `filter` forward and backward, in place, over each stretch between gaps. Each end is extended by its mirror
/// image for up to `padSamples`, so that a stretch starts without a transient.
void filterZeroPhase(const Filter& filter, std::span<float> samples, std::size_t padSamples);

/// The mean of the `2 * radius + 1` samples around each one, or of those that exist near the ends. No gaps.
std::vector<float> movingMean(std::span<const float> samples, std::size_t radius);

}  // namespace p2evq
