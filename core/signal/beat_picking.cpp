#include "core/signal/beat_picking.h"

#include <algorithm>
#include <cmath>

#include "core/base/matrix.h"
#include "core/base/statistics.h"
#include "core/signal/signal.h"

namespace p2evq {
namespace {

constexpr std::size_t levelBlockSamples = 2 * patchSamples;  // Holds a beat even at 30 bpm.
constexpr std::size_t refractorySamples = 28;                // 0.22 s, which allows 220 bpm with jitter.
constexpr std::size_t echoSamples = 52;                      // 0.42 s
constexpr float lateSamples = 56;                            // 0.45 s, after which no dicrotic wave rises.
constexpr float pauseRatio = 1.3F;   // Of the interval after a premature beat to that before it.
constexpr float suspectGap = 1.15F;  // In usual intervals: about as long as breathing makes one.
constexpr float missingGap = 1.3F;   // Room for two short intervals.
constexpr float echoShare = 0.65F;
constexpr float silentShare = 0.02F;  // Of the recording's usual strength: rounding noise on a dead channel.

void setRelativeStrengths(std::vector<BeatCandidate>& candidates) {
    std::vector<float> maxima;
    std::vector<std::size_t> blockOf;
    std::size_t blockEnd = 0;
    for (const BeatCandidate& candidate : candidates) {
        if (candidate.sample >= blockEnd) {
            blockEnd = candidate.sample + levelBlockSamples;
            maxima.push_back(0);
        }
        maxima.back() = std::max(maxima.back(), candidate.strength);
        blockOf.push_back(maxima.size() - 1);
    }
    // The last block may be too short to hold a beat.
    if (maxima.size() > 1) maxima.back() = std::max(maxima.back(), maxima[maxima.size() - 2]);
    const std::vector<float> levels = runningMedian(maxima, 2);
    // Lower medians, since artefacts only ever add strength.
    const float floor = silentShare * lowerMedian(maxima);
    for (std::size_t i = 0; i < candidates.size(); ++i) {
        const float level = levels[blockOf[i]];
        candidates[i].relativeStrength = candidates[i].strength > floor ? candidates[i].strength / level : 0;
    }
}

std::vector<std::size_t> strongBeats(const std::vector<BeatCandidate>& candidates, float threshold) {
    std::vector<std::size_t> beats;
    for (std::size_t i = 0; i < candidates.size(); ++i) {
        const BeatCandidate& candidate = candidates[i];
        if (candidate.relativeStrength < threshold) continue;
        if (!beats.empty()) {
            const BeatCandidate& previous = candidates[beats.back()];
            const std::size_t distance = candidate.sample - previous.sample;
            if (distance < refractorySamples) {
                if (candidate.strength > previous.strength) beats.back() = i;
                continue;
            }
            if (distance < echoSamples &&
                candidate.relativeStrength < echoShare * std::min(previous.relativeStrength, 1.3F)) {
                continue;
            }
        }
        beats.push_back(i);
    }
    return beats;
}

/// For each beat but the last, the median of the intervals around the one that follows it.
std::vector<float> usualIntervals(const std::vector<BeatCandidate>& candidates, std::span<const std::size_t> beats) {
    std::vector<float> intervals;
    for (std::size_t i = 1; i < beats.size(); ++i) {
        intervals.push_back(static_cast<float>(candidates[beats[i]].sample - candidates[beats[i - 1]].sample));
    }
    return runningMedian(intervals, 8);
}

/// An echo can be nearly as strong as its beat. It then shows by splitting an interval of the usual length.
std::vector<std::size_t> withoutStrongEchoes(const std::vector<BeatCandidate>& candidates,
                                             std::span<const std::size_t> beats) {
    const std::vector<float> usual = usualIntervals(candidates, beats);
    std::vector<std::size_t> kept;
    for (std::size_t i = 0; i < beats.size(); ++i) {
        if (i > 0 && i + 1 < beats.size()) {
            const BeatCandidate& previous = candidates[kept.back()];
            const BeatCandidate& candidate = candidates[beats[i]];
            const BeatCandidate& next = candidates[beats[i + 1]];
            const bool splits = static_cast<float>(next.sample - previous.sample) < 1.3F * usual[i];
            const bool weaker = candidate.strength < 0.85F * std::min(previous.strength, next.strength);
            if (splits && weaker && candidate.sample - previous.sample < echoSamples) continue;
        }
        kept.push_back(beats[i]);
    }
    return kept;
}

/// Whether a candidate is a beat wherever the rhythm puts the next one. In bigeminy every other beat is weak, so the
/// usual interval itself hides one.
bool standsApart(const BeatCandidate& candidate, float afterSamples, float beforeSamples,
                 const PickingOptions& options) {
    const bool premature = afterSamples >= lateSamples && beforeSamples >= pauseRatio * afterSamples;
    return std::min(afterSamples, beforeSamples) >= echoSamples &&
           candidate.relativeStrength >= (premature ? options.premature : options.apart);
}

/// Appends, in order, the weak beats that fit between candidates `from` and `to`.
void searchBack(const std::vector<BeatCandidate>& candidates, std::size_t from, std::size_t to, float usualSamples,
                const PickingOptions& options, std::vector<std::size_t>& beats) {
    const auto distance = [&](std::size_t a, std::size_t b) {
        return static_cast<float>(candidates[b].sample - candidates[a].sample);
    };
    if (distance(from, to) > 8 * usualSamples) return;
    // The longer the gap, the surer it is that a beat is missing, and the weaker that beat may be.
    const float gap = distance(from, to) / usualSamples;
    const float weakest = gap > missingGap ? options.weak : options.apart;
    const float afterBeat = std::clamp<float>(0.6F * usualSamples, refractorySamples, echoSamples);
    const float beforeBeat = std::max<float>(0.35F * usualSamples, refractorySamples);
    std::size_t best = from;
    for (std::size_t i = from + 1; i < to; ++i) {
        const bool fillsGap = gap > suspectGap && candidates[i].relativeStrength >= weakest &&
                              distance(from, i) >= afterBeat && distance(i, to) >= beforeBeat;
        if (!fillsGap && !standsApart(candidates[i], distance(from, i), distance(i, to), options)) continue;
        if (best == from || candidates[i].strength > candidates[best].strength) best = i;
    }
    if (best == from) return;
    searchBack(candidates, from, best, usualSamples, options, beats);
    beats.push_back(best);
    searchBack(candidates, best, to, usualSamples, options, beats);
}

std::vector<std::size_t> withWeakBeats(const std::vector<BeatCandidate>& candidates, std::span<const std::size_t> known,
                                       const PickingOptions& options) {
    const std::vector<float> usual = usualIntervals(candidates, known);
    std::vector<std::size_t> beats;
    for (std::size_t i = 0; i < known.size(); ++i) {
        if (i > 0) searchBack(candidates, known[i - 1], known[i], usual[i - 1], options, beats);
        beats.push_back(known[i]);
    }
    return beats;
}

/// After the last strong beat no pause can be seen, so a weak one counts there if it repeats the pattern before it.
void continuePattern(const std::vector<BeatCandidate>& candidates, const PickingOptions& options,
                     std::vector<std::size_t>& beats) {
    constexpr double sameSamples = 4;
    if (beats.size() < 3) return;
    const auto back = [&](std::size_t places) { return candidates[beats[beats.size() - places]]; };
    if (back(2).relativeStrength >= options.strong) return;
    const auto due = static_cast<double>(back(1).sample + back(2).sample - back(3).sample);
    for (std::size_t i = beats.back() + 1; i < candidates.size(); ++i) {
        if (std::abs(static_cast<double>(candidates[i].sample) - due) > sameSamples ||
            candidates[i].relativeStrength < options.premature)
            continue;
        beats.push_back(i);
        return;
    }
}

}  // namespace

std::vector<BeatCandidate> pickBeats(std::vector<BeatCandidate> candidates, const PickingOptions& options) {
    if (candidates.empty()) return {};
    setRelativeStrengths(candidates);
    std::vector<std::size_t> picked = withoutStrongEchoes(candidates, strongBeats(candidates, options.strong));
    // Where many beats are weak, the first search shortens the usual interval, and a second then finds more.
    for (int search = 0; search < 2; ++search) picked = withWeakBeats(candidates, picked, options);
    continuePattern(candidates, options, picked);
    std::vector<BeatCandidate> beats;
    beats.reserve(picked.size());
    for (const std::size_t index : picked) beats.push_back(candidates[index]);
    return beats;
}

std::vector<float> likenessToNeighbours(std::span<const float> samples, std::span<const BeatExtent> beats, int stride) {
    constexpr int anchor = 32;
    constexpr int length = anchor + 80;
    constexpr std::ptrdiff_t radius = 8;
    using Waveform = Eigen::Array<float, 1, length>;
    const auto count = std::ssize(beats);

    const auto waveformOf = [&](const BeatExtent& beat) {
        Waveform waveform = Waveform::Zero();
        for (int offset = -beat.before; offset < beat.after; ++offset) {
            const std::size_t index = beat.anchor + offset;  // Wraps around before the start.
            if (index < samples.size() && std::isfinite(samples[index])) waveform[anchor + offset] = samples[index];
        }
        const float norm = waveform.matrix().stableNorm();
        return Waveform(norm > 0 ? waveform / norm : waveform);
    };

    std::vector<Waveform> ring(2 * radius + 1, Waveform::Zero());
    std::vector<float> likeness(beats.size());
    for (std::ptrdiff_t i = -radius; i < count; ++i) {
        ring[(i + radius) % ring.size()] = i + radius < count ? waveformOf(beats[i + radius]) : Waveform::Zero();
        if (i < 0) continue;
        const Waveform& own = ring[i % ring.size()];
        Waveform others = Waveform::Zero();
        for (std::ptrdiff_t offset = stride; offset <= radius; offset += stride) {
            others += ring[(i + offset) % ring.size()] + ring[(i + std::ssize(ring) - offset) % ring.size()];
        }
        const std::size_t size = beats[i].before + beats[i].after;
        const int first = anchor - beats[i].before;
        likeness[i] = static_cast<float>(pearson({own.data() + first, size}, {others.data() + first, size}));
    }
    return likeness;
}

}  // namespace p2evq
