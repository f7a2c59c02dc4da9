#pragma once

#include <optional>

#include "core/inference/analysis.h"

namespace p2evq {

/// The lag at which the two correlate best, among those that lay QRS on QRS: an upright beat would fit a downward one
/// best on its T wave. It uses up to 60 windows of 10 s spread through the recording. Both are at modelRateHz. Empty if
/// they never overlap.
std::optional<double> estimateLag(std::span<const float> pseudoEcg, std::span<const float> trueEcg);

/// Pearson's r with the true ECG from 0.25 s before each beat's anchor to 0.45 s after, at one lag for all beats. So a
/// beat that is drawn early or late scores low, just as it looks in the overlay. Enrolled beats are left out.
struct Agreement {
    double lagSeconds = 0;
    double meanBeatLagSeconds = 0;
    std::vector<float> retrieved;  ///< Per beat; NaN where a trace is missing.
    std::vector<float> meanBeat;   ///< The same for the control, on the same beats.
    std::size_t beatsCompared = 0;
    double meanRetrieved = 0;
    double meanOfMeanBeat = 0;
};

/// A drawn trace, and how much later than the true ECG it lies.
struct LaggedTrace {
    std::span<const float> samples;
    double lagSeconds = 0;
};

Agreement measureAgreement(std::span<const BeatCode> codes, const LaggedTrace& pseudoEcg,
                           const LaggedTrace& meanBeatEcg, std::span<const float> trueEcg, Progress& progress);

}  // namespace p2evq
