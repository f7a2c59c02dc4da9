#include "core/recipes/pairing.h"

#include <algorithm>
#include <cmath>
#include <utility>

#include "core/base/statistics.h"

namespace p2evq {
namespace {

constexpr double pairToleranceSeconds = 0.15;  // Of the pulses whose median is the delay.
constexpr double earliestDelaySeconds = -0.2;  // Some monitors delay the ECG more than the PPG.
constexpr double latestDelaySeconds = 1.4;     // Twice the longest that a monitor was seen to add.
constexpr float cleanEcgLikeness = 0.66F;      // Orphanidou et al. 2015

bool patchIsWhole(std::span<const float> samples, double anchorSeconds) {
    const auto first = static_cast<std::ptrdiff_t>(std::lround(anchorSeconds * modelRateHz)) - patchAnchor - 2;
    const std::ptrdiff_t size = patchSamples + 4;  // Interpolation reads two samples further.
    return first >= 0 && first + size <= std::ssize(samples) &&
           std::ranges::all_of(samples.subspan(first, size), [](float value) { return std::isfinite(value); });
}

/// Judged by the beats around each one, so that a lone ectopic beat stays in the memory and a noisy stretch does not.
std::vector<bool> usableRPeaks(const EcgTrack& ecg) {
    const std::vector<float> likeness = runningMedian(ecg.quality, 4);
    std::vector<bool> usable(likeness.size());
    for (std::size_t i = 0; i < usable.size(); ++i) {
        usable[i] = likeness[i] >= cleanEcgLikeness && patchIsWhole(ecg.ecg, ecg.rPeakSeconds[i]);
    }
    return usable;
}

/// In a steady rhythm, delays one beat apart match equally many pulses. The true one is the steadiest from beat to
/// beat, since it alone is free of the heart's own variability.
double estimateDelay(std::span<const double> upstrokes, const std::vector<double>& rPeaks) {
    constexpr double stepSeconds = 0.02;
    constexpr double matchSeconds = 0.06;        // Most pulses lie this close to their recording's delay.
    constexpr double largestJumpSeconds = 0.04;  // Between neighbours, at which a match counts least.
    constexpr double jumpPenalty = 0.6;          // Below 1, so that a jumpy match still beats none.
    double bestDelay = 0;
    double bestScore = -1;
    for (int step = 0; earliestDelaySeconds + step * stepSeconds <= latestDelaySeconds; ++step) {
        const double delay = earliestDelaySeconds + step * stepSeconds;
        double score = 0;
        double previous = 0;
        for (const double upstroke : upstrokes) {
            const double error = upstroke - delay - rPeaks[nearestTime(rPeaks, upstroke - delay)];
            if (std::abs(error) < matchSeconds)
                score += 1 - jumpPenalty * std::min(std::abs(error - previous) / largestJumpSeconds, 1.0);
            previous = error;
        }
        if (score > bestScore) std::tie(bestScore, bestDelay) = std::pair(score, delay);
    }
    std::vector<double> delays;
    for (const double upstroke : upstrokes) {
        const double delay = upstroke - rPeaks[nearestTime(rPeaks, upstroke - bestDelay)];
        if (std::abs(delay - bestDelay) < pairToleranceSeconds) delays.push_back(delay);
    }
    return delays.empty() ? bestDelay : median(std::move(delays));
}

}  // namespace

std::size_t nearestTime(std::span<const double> times, double seconds) {
    const auto after = static_cast<std::size_t>(std::ranges::lower_bound(times, seconds) - times.begin());
    if (after == 0) return 0;
    return after == times.size() || seconds - times[after - 1] < times[after] - seconds ? after - 1 : after;
}

Pairing pairBeats(const PulseTrack& pulses, const EcgTrack& ecg) {
    // Runs of beats from all over the recording are enough for the delay, however long it is.
    constexpr std::size_t runBeats = 50;
    constexpr std::size_t mostBeats = 2000;
    const std::size_t runStride = pulses.beats.size() / mostBeats + 1;
    std::vector<double> upstrokes;
    for (std::size_t i = 0; i < pulses.beats.size(); ++i) {
        if (pulses.beats[i].usable() && i / runBeats % runStride == 0)
            upstrokes.push_back(pulses.beats[i].upstrokeSeconds);
    }
    if (upstrokes.empty() || ecg.rPeakSeconds.empty()) return {};

    Pairing pairing;
    pairing.delaySeconds = estimateDelay(upstrokes, ecg.rPeakSeconds);
    std::vector<bool> available = usableRPeaks(ecg);
    for (std::size_t beat = 0; beat < pulses.beats.size(); ++beat) {
        if (!pulses.beats[beat].usable()) continue;
        const double expected = pulses.beats[beat].upstrokeSeconds - pairing.delaySeconds;
        const std::size_t rPeak = nearestTime(ecg.rPeakSeconds, expected);
        if (!available[rPeak] || std::abs(ecg.rPeakSeconds[rPeak] - expected) > sameBeatSeconds) continue;
        available[rPeak] = false;
        pairing.pairs.push_back({beat, rPeak});
    }
    return pairing;
}

std::vector<double> rAnchors(const PulseTrack& pulses, const EcgTrack& ecg) {
    constexpr int mostPerWindow = 20;
    const std::vector<bool> usable = usableRPeaks(ecg);
    std::vector<double> anchors;
    long window = -1;
    int inWindow = 0;
    for (std::size_t i = 0; i < usable.size(); ++i) {
        const double seconds = ecg.rPeakSeconds[i];
        const auto stretch = std::ranges::upper_bound(pulses.stretches, seconds, {}, &BadStretch::endSeconds);
        const bool poorPpg = stretch != pulses.stretches.end() && stretch->startSeconds <= seconds;
        if (!usable[i] || poorPpg || !patchIsWhole(pulses.ppg, seconds)) continue;
        const auto own = static_cast<long>(seconds * modelRateHz / windowSamples);
        if (std::exchange(window, own) != own) inWindow = 0;
        if (++inWindow <= mostPerWindow) anchors.push_back(seconds);
    }
    return anchors;
}

}  // namespace p2evq
