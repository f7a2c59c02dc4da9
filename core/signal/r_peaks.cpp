#include "core/signal/r_peaks.h"

#include <algorithm>
#include <cmath>

#include "core/signal/beat_picking.h"
#include "core/signal/conditioning.h"
#include "core/signal/filters.h"
#include "core/signal/resample.h"

namespace p2evq {
namespace {

constexpr ConditioningOptions ecgConditioning{.lowHz = 0.5, .highHz = 40, .flatSeconds = 2};
constexpr PickingOptions qrsPicking{.strong = 0.45F, .apart = 0.4F, .premature = 0.4F, .weak = 0.2F};
constexpr float oppositeRatio = 2.5F;  // Well above 1, so that a biphasic QRS keeps to one of its peaks.
constexpr std::size_t qrsReach = 8;    // 64 ms on each side.

/// Local maxima of the RMS in the QRS band.
std::vector<BeatCandidate> findQrsBursts(const std::vector<float>& ecg) {
    std::vector<float> energy = ecg;
    filterZeroPhase(bandPass(5, 22, modelRateHz), energy, patchSamples);
    for (float& value : energy) value *= value;
    std::vector<BeatCandidate> candidates;
    for (const SampleRange& run : finiteRuns(ecg)) {
        const std::vector<float> level = movingMean(movingMean(std::span(energy).subspan(run.begin, run.size()), 5), 3);
        for (std::size_t i = qrsReach; i + qrsReach < level.size(); ++i) {
            if (level[i] > 0 && level[i] > level[i - 1] && level[i] >= level[i + 1]) {
                candidates.push_back({run.begin + i, std::sqrt(level[i])});
            }
        }
    }
    return candidates;
}

/// Whether most complexes reach further down than up.
bool pointsDown(std::span<const float> ecg, std::span<const BeatCandidate> bursts) {
    const auto down = std::ranges::count_if(bursts, [&](const BeatCandidate& burst) {
        const std::span<const float> qrs = ecg.subspan(burst.sample - qrsReach, 2 * qrsReach + 1);
        const auto [low, high] = std::ranges::minmax(qrs);
        const float baseline = 0.5F * (qrs.front() + qrs.back());
        return baseline - low > high - baseline;
    });
    return 2 * down > std::ssize(bursts);
}

}  // namespace

EcgTrack detectRPeaks(const Signal& ecg, Progress& progress) {
    EcgTrack track;
    track.ecg = condition(ecg, ecgConditioning, progress).samples;
    const std::vector<BeatCandidate> bursts = pickBeats(findQrsBursts(track.ecg), qrsPicking);
    progress.checkCancelled();

    const float sign = pointsDown(track.ecg, bursts) ? -1 : 1;
    std::vector<BeatExtent> extents;
    std::vector<float> qrs(2 * qrsReach + 1);
    for (const BeatCandidate& burst : bursts) {
        const std::size_t first = burst.sample - qrsReach;
        for (std::size_t i = 0; i < qrs.size(); ++i) qrs[i] = sign * track.ecg[first + i];
        // An ectopic complex may point the other way.
        if (const auto [low, high] = std::ranges::minmax(qrs); -low > oppositeRatio * std::abs(high)) {
            for (float& value : qrs) value = -value;
        }
        const auto top = static_cast<std::size_t>(std::ranges::max_element(qrs) - qrs.begin());
        track.rPeakSeconds.push_back((static_cast<double>(first) + refinedPeak(qrs, top)) / modelRateHz);
        extents.push_back({first + top, 24, 44});
    }
    track.quality = likenessToNeighbours(track.ecg, extents);
    const std::vector<float> alternating = likenessToNeighbours(track.ecg, extents, 2);
    for (std::size_t i = 0; i < alternating.size(); ++i)
        track.quality[i] = std::max({track.quality[i], alternating[i], 0.0F});
    return track;
}

}  // namespace p2evq
