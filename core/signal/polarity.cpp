#include "core/signal/polarity.h"

#include <algorithm>
#include <array>
#include <cmath>

#include "core/base/statistics.h"
#include "core/signal/likeness.h"
#include "core/signal/resample.h"

namespace p2evq {
namespace {

double skewnessOf(std::vector<float> values) {
    zScore(values);
    double cubes = 0;
    for (const float value : values) cubes += value * value * value;
    return cubes / static_cast<double>(values.size());
}

/// How much of the ECG's swing lies below its baseline; NaN for a flat one.
double downShareOf(const Signal& ecg) {
    std::vector<double> downShares;
    for (const std::vector<float>& window : inspectionWindows(ecg, 2, 40)) {
        const std::vector<double> values(window.begin(), window.end());
        const double middle = median(values);
        const double up = quantile(values, 0.995) - middle;
        const double down = middle - quantile(values, 0.005);
        if (up + down > 0) downShares.push_back(down / (up + down));
    }
    return median(downShares);
}

/// A running median over 40 ms removes a pacemaker's spikes, and only blunts a QRS complex.
Signal withoutSpikes(const Signal& ecg) {
    const std::vector<float> samples = resample(spreadExcerpt(ecg.samples, ecg.rateHz), ecg.rateHz, modelRateHz);
    Signal smooth{std::vector<float>(samples.size(), NAN), modelRateHz};
    std::array<float, 5> around = {};
    for (const SampleRange run : finiteRuns(samples)) {
        for (std::size_t first = run.begin; first + around.size() <= run.end; ++first) {
            std::copy_n(&samples[first], around.size(), around.begin());
            std::ranges::sort(around);
            smooth.samples[first + 2] = around[2];
        }
    }
    return smooth;
}

}  // namespace

bool ppgIsUpsideDown(const Signal& ppg) {
    std::vector<std::pair<double, double>> byRepetition;
    double seconds = 0;
    for (const std::vector<float>& window : inspectionWindows(ppg, 0.5, 8)) {
        const std::vector<float> slope = slopeOf(window);
        // An AC-coupled sensor falls as fast as it rises, but its narrow peaks still show which way is up. Upright
        // pulses can have somewhat narrow troughs, so only very narrow ones count.
        const double skewness = skewnessOf(window);
        const double uprightness = skewnessOf(slope) + 0.5 * (std::max(0.0, skewness) + std::min(0.0, skewness + 0.8));
        byRepetition.emplace_back(repetitionOf(slope), uprightness);
        seconds += static_cast<double>(window.size()) / modelRateHz;
    }
    if (seconds < 4) return false;
    // Motion has any shape, so the steadiest third of the windows decides.
    std::ranges::sort(byRepetition, std::greater());
    byRepetition.resize(std::min(byRepetition.size(), std::max<std::size_t>(3, byRepetition.size() / 3)));
    std::vector<double> votes;
    for (const auto& [repetition, uprightness] : byRepetition) {
        if (repetition > 0.3) votes.push_back(uprightness);
    }
    // A few beats can mislead, so they must be clearer.
    return !votes.empty() && quantile(votes, 0.6) < (seconds < 20 ? -0.6 : -0.3);
}

bool ecgIsUpsideDown(const Signal& ecg) {
    return downShareOf(ecg) > 2.0 / 3 && !(downShareOf(withoutSpikes(ecg)) < 0.55);
}

}  // namespace p2evq
