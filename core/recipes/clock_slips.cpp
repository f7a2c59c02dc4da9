#include "core/recipes/clock_slips.h"

#include <algorithm>
#include <array>
#include <cmath>

#include "core/base/statistics.h"
#include "core/recipes/timing.h"

namespace p2evq {
namespace {

constexpr double slipBlockSeconds = 480;  // Several periods, and short enough for the period to hold.
constexpr double slipStepSeconds = 0.5;   // Of the grid on which slips are sought.
constexpr double catchUpSeconds = 0.8;    // How long a slip takes.
constexpr Index rhythmOrder = 8;          // Earlier intervals that predict the next one; they span a breath.

/// What the intervals before each one do not predict.
struct Surprises {
    std::vector<bool> known;
    Vector seconds;
    std::vector<float> usualSeconds;
    Vector predictor;
};

Surprises surprisesOf(std::span<const double> seconds, std::vector<bool> usable) {
    constexpr float largestChangeSeconds = 0.1F;  // Beyond this it is the heart, and would drown a slip.
    constexpr float unknownSurpriseSeconds = 0.03F;
    const auto count = std::ssize(seconds);
    std::vector<float> intervals(count);
    for (Index i = 1; i < count; ++i) intervals[i] = static_cast<float>(seconds[i] - seconds[i - 1]);
    const std::vector<float> usual = runningMedian(intervals, 15);
    std::vector<bool> known(count);
    Vector changes = Vector::Zero(count);
    Matrix earlier = Matrix::Zero(count, rhythmOrder);
    std::vector<double> sizes;
    for (Index i = 1; i < count; ++i) {
        known[i] = usable[i] && usable[i - 1] && std::abs(intervals[i] - usual[i]) < largestChangeSeconds;
        if (!known[i]) continue;
        changes[i] = intervals[i] - usual[i];
        sizes.push_back(std::abs(changes[i]));
        for (Index back = 1; back <= std::min(i, rhythmOrder); ++back) earlier(i, back - 1) = changes[i - back];
    }
    const auto size = static_cast<float>(0.001 + (sizes.empty() ? 0 : 1.5 * median(std::move(sizes))));
    Vector predictor = robustRidge(earlier, changes, Vector::Constant(count, 2 * size), 10 * size * size);
    changes -= predictor.lazyProduct(earlier.transpose());
    std::vector<float> spread(count);
    for (Index i = 0; i < count; ++i) spread[i] = known[i] ? 1.4F * std::abs(changes[i]) : unknownSurpriseSeconds;
    spread = runningMedian(spread, 20);
    for (float& value : spread) value = std::max(value, 0.002F);
    return {std::move(known), std::move(changes), std::move(spread), std::move(predictor)};
}

/// How much likelier the intervals are with a slip at `time` than without, if surprises follow Student's t.
double oddsOfSlip(std::span<const double> seconds, const Surprises& surprises, double time) {
    constexpr double freedom = 8;
    constexpr Index slippedIntervals = 4;
    constexpr double missedShare = 0.05;  // Of slips, that something else masks.
    constexpr double highestOdds = 3000;  // So that one odd interval cannot found a series.
    const Index first = std::ranges::lower_bound(seconds, time - catchUpSeconds / 2) - seconds.begin();
    const Index left = std::ssize(seconds) - first;
    std::array<double, slippedIntervals + rhythmOrder> effect{};
    double done = 0;
    for (Index i = 0; i < std::min(slippedIntervals, left) && done < 1; ++i) {
        const double now = std::clamp((seconds[first + i] - time) / catchUpSeconds + 0.5, 0.0, 1.0);
        const double change = surprises.known[first + i] ? slipSeconds * (done - now) : 0;
        done = now;
        effect[i] += change;
        for (Index back = 1; back <= rhythmOrder; ++back) effect[i + back] -= surprises.predictor[back - 1] * change;
    }
    double ratio = 1;
    for (Index i = 0; i < std::min<Index>(effect.size(), left); ++i) {
        if (!surprises.known[first + i]) continue;
        const double scale = freedom * surprises.usualSeconds[first + i] * surprises.usualSeconds[first + i];
        const double without = surprises.seconds[first + i];
        ratio *= (scale + without * without) / (scale + (without - effect[i]) * (without - effect[i]));
    }
    return missedShare + (1 - missedShare) * std::min(std::pow(ratio, (freedom + 1) / 2), highestOdds);
}

/// The mean over all periods and phases, each weighted by its odds.
void correctBlock(std::span<const double> seconds, std::vector<bool> usable, Eigen::Ref<Vector> correction,
                  Eigen::Ref<Vector> probability) {
    // In steps. Periods of 59 to 72 s are published, and the training records have 78 to 106 s.
    constexpr Index shortestPeriod = 116;
    constexpr Index longestPeriod = 224;
    constexpr Index periodCount = 2 * (longestPeriod - shortestPeriod);
    const Surprises surprises = surprisesOf(seconds, std::move(usable));
    const auto stepOf = [&](double time) {
        return static_cast<Index>(std::lround((time - seconds.front()) / slipStepSeconds));
    };
    const Index steps = stepOf(seconds.back()) + 1;
    Eigen::ArrayXd exact = Eigen::ArrayXd::Ones(steps + longestPeriod + 2);
    for (Index step = 0; step < steps; ++step)
        exact[step + 1] = oddsOfSlip(seconds, surprises, seconds.front() + static_cast<double>(step) * slipStepSeconds);
    const Index size = exact.size() - 2;
    const Eigen::ArrayXd odds = (exact.head(size) + 2 * exact.segment(1, size) + exact.tail(size)) / 4;

    Eigen::ArrayXd slipsAt = Eigen::ArrayXd::Zero(size);
    Eigen::ArrayXd weights;
    double total = 1;  // No slips at all, which is as likely beforehand as all the rest.
    double drift = 0;
    double level = 0;
    for (Index i = 0; i < periodCount; ++i) {
        const double period = shortestPeriod + static_cast<double>(i) / 2;
        const auto phases = static_cast<Index>(period);
        const auto startOf = [&](Index cycle) { return static_cast<Index>(static_cast<double>(cycle) * period); };
        weights.setConstant(phases, 1 / (period * periodCount));
        for (Index cycle = 0; startOf(cycle) < steps; ++cycle) weights *= odds.segment(startOf(cycle), phases);
        for (Index cycle = 0; startOf(cycle) < steps; ++cycle) slipsAt.segment(startOf(cycle), phases) += weights;
        const double weight = weights.sum();
        total += weight;
        drift += weight / period;
        level += (weights * Eigen::ArrayXd::LinSpaced(phases, -0.5, 0.5)).sum();
    }
    Index step = 0;
    for (Index pulse = 0; pulse < correction.size(); ++pulse) {
        for (; step < stepOf(seconds[pulse]); ++step) level += slipsAt[step] - drift;
        correction[pulse] = static_cast<float>(slipSeconds * (level + slipsAt[step] / 2) / total);
    }
    probability.setConstant(static_cast<float>(1 - 1 / total));
}

}  // namespace

ClockSlips findClockSlips(std::span<const double> pulseSeconds, const std::vector<bool>& usable) {
    constexpr Index fewestPulses = 4 * rhythmOrder;
    const auto count = std::ssize(pulseSeconds);
    ClockSlips slips{Vector::Zero(count), Vector::Constant(count, 0.5F)};
    for (Index first = 0, end = 0; first < count; first = end) {
        const double left = pulseSeconds.back() - pulseSeconds[first];
        const double until = pulseSeconds[first] + (left < 1.5 * slipBlockSeconds ? left + 1 : slipBlockSeconds);
        end = std::ranges::lower_bound(pulseSeconds, until) - pulseSeconds.begin();
        if (end - first < fewestPulses) continue;
        correctBlock(pulseSeconds.subspan(first, end - first), {usable.begin() + first, usable.begin() + end},
                     slips.correctionSeconds.segment(first, end - first),
                     slips.probability.segment(first, end - first));
    }
    return slips;
}

}  // namespace p2evq
