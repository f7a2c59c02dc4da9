#include "core/signal/pulses.h"

#include <algorithm>
#include <cmath>
#include <limits>

#include "core/signal/quality.h"
#include "core/signal/resample.h"

namespace p2evq {
namespace {

constexpr ConditioningOptions ppgConditioning{.lowHz = 0.5, .highHz = 10, .flatSeconds = 0.4};
constexpr PickingOptions pulsePicking{.strong = 0.5F, .apart = 0.22F, .premature = 0.12F, .weak = 0.06F};
constexpr std::size_t longestRiseSamples = 44;  // 0.35 s from the steepest point to the peak.

/// Central differences; NaN beside gaps and at the ends.
std::vector<float> centralSlope(std::span<const float> ppg) {
    std::vector<float> slope(ppg.size(), std::numeric_limits<float>::quiet_NaN());
    for (std::size_t i = 1; i + 1 < ppg.size(); ++i) slope[i] = 0.5F * (ppg[i + 1] - ppg[i - 1]);
    return slope;
}

/// Every local maximum of the slope, with the height gained in the 100 ms around it as its strength.
std::vector<BeatCandidate> findUpstrokes(std::span<const float> ppg, std::span<const float> slope) {
    constexpr std::size_t reach = 6;
    std::vector<BeatCandidate> candidates;
    for (const SampleRange& run : finiteRuns(ppg)) {
        for (std::size_t i = run.begin + reach; i + 2 * reach < run.end; ++i) {
            if (slope[i] <= 0 || slope[i] <= slope[i - 1] || slope[i] < slope[i + 1]) continue;
            const float rise = ppg[i + reach] - ppg[i - reach];
            if (rise > 0) candidates.push_back({i, rise});
        }
    }
    return candidates;
}

/// The top of the rise that starts at `upstroke`, before `limit`.
std::size_t crestAfter(std::span<const float> ppg, std::size_t upstroke, std::size_t limit) {
    std::size_t top = upstroke;
    for (std::size_t i = upstroke; i < limit && std::isfinite(ppg[i]) && i < top + 12; ++i) {
        if (ppg[i] > ppg[top]) top = i;
    }
    return top;
}

}  // namespace

Message describe(Defect defect) {
    switch (defect) {
        case Defect::Missing:
            return msg("missing samples");
        case Defect::Flat:
            return msg("flat signal");
        case Defect::Clipped:
            return msg("clipped signal");
        case Defect::Artefact:
            return msg("artefact or unusual beat");
        case Defect::NoPulse:
            return msg("no clear pulse");
        case Defect::TooShort:
            return msg("too short to judge");
        case Defect::LikelyHiddenBeat:
            return msg("most candidates hid a beat here");
    }
    return {};
}

const char* nameOf(Defect defect) {
    switch (defect) {
        case Defect::Missing:
            return "missing";
        case Defect::Flat:
            return "flat";
        case Defect::Clipped:
            return "clipped";
        case Defect::Artefact:
            return "artefact";
        case Defect::NoPulse:
            return "no_pulse";
        case Defect::TooShort:
            return "too_short";
        case Defect::LikelyHiddenBeat:
            return "hidden_beat";
    }
    return "";
}

PulseTrack detectPulses(const Signal& ppg, Progress& progress) {
    ConditionedSignal conditioned = condition(ppg, ppgConditioning, progress);
    PulseTrack track;
    track.ppg = std::move(conditioned.samples);
    const std::vector<float> slope = centralSlope(track.ppg);
    const std::vector<BeatCandidate> upstrokes = pickBeats(findUpstrokes(track.ppg, slope), pulsePicking);
    progress.checkCancelled();

    for (std::size_t i = 0; i < upstrokes.size(); ++i) {
        const std::size_t sample = upstrokes[i].sample;
        const std::size_t next = i + 1 < upstrokes.size() ? upstrokes[i + 1].sample - 6 : track.ppg.size();
        const std::size_t crest = crestAfter(track.ppg, sample, std::min(next, sample + longestRiseSamples));
        track.beats.push_back({.peakSeconds = refinedPeak(track.ppg, crest) / modelRateHz,
                               .upstrokeSeconds = refinedPeak(slope, sample) / modelRateHz});
    }
    assessQuality(track, upstrokes, slope, ppg, conditioned);
    return track;
}

std::optional<Beat> beatAt(const PulseTrack& track, double peakSeconds) {
    const double position = std::round(peakSeconds * modelRateHz);
    if (!(position >= 0 && position < static_cast<double>(track.ppg.size()))) return std::nullopt;
    const auto peak = static_cast<std::size_t>(position);
    if (!std::isfinite(track.ppg[peak])) return std::nullopt;

    const std::size_t first = peak - std::min<std::size_t>(peak, 32);
    const std::vector<float> slope = centralSlope(std::span(track.ppg).subspan(first, peak + 1 - first));
    std::size_t steepest = slope.size() - 1;
    for (std::size_t i = 0; i < slope.size(); ++i) {
        if (std::isfinite(slope[i]) && !(slope[i] <= slope[steepest])) steepest = i;
    }
    const double upstrokeSeconds = (static_cast<double>(first) + refinedPeak(slope, steepest)) / modelRateHz;
    return Beat{.peakSeconds = peakSeconds, .upstrokeSeconds = std::min(upstrokeSeconds, peakSeconds), .quality = 1};
}

double intervalBefore(const PulseTrack& track, std::size_t beat) {
    constexpr double unknown = std::numeric_limits<double>::quiet_NaN();
    if (beat == 0) return unknown;
    const double from = track.beats[beat - 1].upstrokeSeconds;
    const double to = track.beats[beat].upstrokeSeconds;
    auto stretch = std::ranges::upper_bound(track.stretches, from, {}, &BadStretch::endSeconds);
    for (; stretch != track.stretches.end() && stretch->startSeconds < to; ++stretch) {
        if (stretch->defect == Defect::Missing || stretch->defect == Defect::Flat) return unknown;
    }
    return to - from;
}

}  // namespace p2evq
