#include "core/signal/polarity.h"

#include <algorithm>
#include <cmath>

#include "core/base/statistics.h"
#include "core/signal/likeness.h"

namespace p2evq {
namespace {

double skewnessOf(std::vector<float> values) {
    zScore(values);
    double cubes = 0;
    for (const float value : values) cubes += value * value * value;
    return cubes / static_cast<double>(values.size());
}

}  // namespace

bool ppgIsUpsideDown(const Signal& ppg) {
    std::vector<std::pair<double, double>> byRepetition;
    double seconds = 0;
    for (const std::vector<float>& window : inspectionWindows(ppg, 0.5, 8)) {
        const std::vector<float> slope = slopeOf(window);
        // An AC-coupled sensor falls as fast as it rises, but its narrow peaks still show which way is up.
        const double uprightness = skewnessOf(slope) + 0.5 * std::max(0.0, skewnessOf(window));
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
    std::vector<double> downShares;
    for (const std::vector<float>& window : inspectionWindows(ecg, 2, 40)) {
        const std::vector<double> values(window.begin(), window.end());
        const double middle = median(values);
        const double up = quantile(values, 0.995) - middle;
        const double down = middle - quantile(values, 0.005);
        if (up + down > 0) downShares.push_back(down / (up + down));
    }
    return !downShares.empty() && median(downShares) > 2.0 / 3;
}

}  // namespace p2evq
