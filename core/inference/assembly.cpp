#include "core/inference/assembly.h"

#include <algorithm>
#include <map>
#include <numbers>

#include "core/signal/resample.h"

namespace p2evq {
namespace {

constexpr std::size_t longestFilledGap = 2 * patchSamples;
constexpr float widestBlurSeconds = 0.016F;
constexpr float blank = std::numeric_limits<float>::quiet_NaN();

/// The expected waveform when its position is uncertain by `sigmaSamples`.
Vector blurred(const Vector& patch, float sigmaSamples) {
    if (sigmaSamples < 0.25F) return patch;
    const int reach = static_cast<int>(3 * sigmaSamples) + 1;
    Vector result = Vector::Zero(patch.size());
    float total = 0;
    for (int offset = -reach; offset <= reach; ++offset) {
        const float weight = std::exp(-0.5F * static_cast<float>(offset * offset) / (sigmaSamples * sigmaSamples));
        for (Index i = 0; i < patch.size(); ++i)
            result[i] += weight * patch[std::clamp<Index>(i + offset, 0, patch.size() - 1)];
        total += weight;
    }
    return result / total;
}

void addBeat(PseudoEcg& sums, std::vector<float>& weights, double anchor, const BeatSpan& place, const Vector& mean,
             const Vector& spread) {
    const auto first = std::max<std::ptrdiff_t>(0, static_cast<std::ptrdiff_t>(std::ceil(anchor + place.from)));
    const auto last = std::min(std::ssize(weights) - 1, static_cast<std::ptrdiff_t>(std::floor(anchor + place.to)));
    for (std::ptrdiff_t i = first; i <= last; ++i) {
        const double offset = static_cast<double>(i) - anchor;
        const double fromEdge = (std::min(offset - place.from, place.to - offset) + 0.1) / fadeSamples;
        const auto weight = static_cast<float>(fromEdge < 1 ? 0.5 - 0.5 * std::cos(std::numbers::pi * fromEdge) : 1);
        const double position =
            patchAnchor +
            (offset > qrsHalfSamples ? qrsHalfSamples + (offset - qrsHalfSamples) / place.stretch : offset);
        sums.samples[i] += weight * sampleAt(spanOf(mean), position);
        sums.spread[i] += weight * std::max(0.0F, sampleAt(spanOf(spread), position));
        weights[i] += weight;
    }
}

void markPersonal(PseudoEcg& result, std::size_t beat, double anchorSeconds, const BeatSpan& place) {
    std::vector<TimeSpan>& spans = result.personalSpans;
    const double endSeconds = anchorSeconds + (place.to - fadeSamples / 2) / modelRateHz;
    if (beat > 0 && result.personalShare[beat - 1] > 0) {
        spans.back().endSeconds = endSeconds;
    } else {
        spans.push_back({std::max(0.0, anchorSeconds + (place.from + fadeSamples / 2) / modelRateHz), endSeconds});
    }
    result.personalShare[beat] = 1;
}

/// A cubic spline with level ends, which cannot overshoot and so draws no wave that was not retrieved.
void fillShortGaps(std::vector<float>& samples) {
    const std::vector<SampleRange> runs = finiteRuns(samples);
    for (std::size_t run = 1; run < runs.size(); ++run) {
        const std::size_t before = runs[run - 1].end - 1;
        const std::size_t after = runs[run].begin;
        if (after - before > longestFilledGap) continue;
        for (std::size_t i = before + 1; i < after; ++i) {
            const float t = static_cast<float>(i - before) / static_cast<float>(after - before);
            samples[i] = std::lerp(samples[before], samples[after], t * t * (3 - 2 * t));
        }
    }
}

void blankBetween(double fromSeconds, double toSeconds, std::vector<float>& samples) {
    const auto index = [&](double seconds) {
        return std::clamp<std::ptrdiff_t>(std::lround(seconds * modelRateHz), 0, std::ssize(samples));
    };
    if (fromSeconds < toSeconds)
        std::fill(samples.begin() + index(fromSeconds), samples.begin() + index(toSeconds), blank);
}

/// A quiet baseline would claim that the heart rested. The blank runs from where a premature beat can first fall to the
/// next P wave.
std::vector<BadStretch> likelyHiddenBeats(const PulseTrack& pulses, std::span<const BeatCode> codes,
                                          std::span<const Evidence> evidence) {
    constexpr double afterRSeconds = 0.24;
    constexpr double beforeRSeconds = 0.2;
    std::vector<BadStretch> blanks;
    for (std::size_t beat = 0; beat + 1 < codes.size(); ++beat) {
        if (!(evidence[beat][HiddenBeat] > 0.5F)) continue;
        const double from = codes[beat].anchorSeconds + afterRSeconds;
        double to = codes[beat + 1].anchorSeconds - beforeRSeconds;
        const auto bad = std::ranges::upper_bound(pulses.stretches, from, {}, &BadStretch::endSeconds);
        if (bad != pulses.stretches.end()) to = std::min(to, bad->startSeconds);
        if (from < to) blanks.push_back({from, to, Defect::LikelyHiddenBeat});
    }
    return blanks;
}

/// Blanks the bad stretches, but for the second around a usable beat that a user put inside one.
void blankBadSignal(const PulseTrack& pulses, std::vector<float>& samples) {
    for (const BadStretch& stretch : pulses.stretches) {
        double from = stretch.startSeconds;
        auto beat = std::ranges::lower_bound(pulses.beats, from, {}, &Beat::upstrokeSeconds);
        for (; beat != pulses.beats.end() && beat->upstrokeSeconds < stretch.endSeconds; ++beat) {
            if (!beat->usable()) continue;
            blankBetween(from, beat->upstrokeSeconds - 0.4, samples);
            from = beat->upstrokeSeconds + 0.6;
        }
        blankBetween(from, stretch.endSeconds, samples);
    }
    for (std::size_t i = 0; i < samples.size(); ++i) {
        if (std::isnan(pulses.ppg[i])) samples[i] = blank;
    }
}

}  // namespace

PseudoEcg assemble(const ModelInfo& info, const PulseTrack& pulses, std::span<const BeatCode> codes,
                   std::span<const BeatEstimate* const> estimates, const Progress& progress,
                   std::span<const BeatEstimate* const> personal) {
    std::vector<float> weights(pulses.ppg.size());
    PseudoEcg result{weights, weights, std::vector(codes.size(), unknownEvidence)};
    const Matrix intervals = intervalsAround(pulses);
    result.personalShare.resize(codes.size());
    std::map<std::pair<const BeatEstimate*, float>, Vector> blurredMeans;
    for (std::size_t beat = 0; beat < codes.size(); ++beat) {
        if (estimates[beat] == nullptr) continue;
        progress.checkCancelled();
        result.evidence[beat] = info.findings.whereKnown(estimates[beat]->evidence);
        const bool isPersonal = !personal.empty() && personal[beat] != nullptr;
        const BeatEstimate& estimate = isPersonal ? *personal[beat] : *estimates[beat];
        const auto sigmaSamples =
            static_cast<float>(std::min(codes[beat].spreadSeconds, widestBlurSeconds) * modelRateHz);
        Vector& mean = blurredMeans[{&estimate, sigmaSamples}];
        if (mean.size() == 0) mean = blurred(estimate.mean, sigmaSamples);
        const auto samplesTo = [&](std::size_t other, double beyondEnd) {
            return other < codes.size() ? (codes[other].anchorSeconds - codes[beat].anchorSeconds) * modelRateHz
                                        : beyondEnd;
        };
        const SpanRule span = isPersonal ? personalSpan : info.recipe.span;
        const BeatSpan place = span({samplesTo(beat - 1, -INFINITY), samplesTo(beat + 1, INFINITY),
                                     intervals(beat, IntervalUsual), estimate.intervalSeconds});
        addBeat(result, weights, codes[beat].anchorSeconds * modelRateHz, place, mean, estimate.spread);
        if (isPersonal) markPersonal(result, beat, codes[beat].anchorSeconds, place);
    }
    result.hiddenBeats = likelyHiddenBeats(pulses, codes, result.evidence);
    for (std::vector<float>* samples : {&result.samples, &result.spread}) {
        for (std::size_t i = 0; i < weights.size(); ++i)
            (*samples)[i] = weights[i] > 0 ? (*samples)[i] / weights[i] : blank;
        fillShortGaps(*samples);
        blankBadSignal(pulses, *samples);
        for (const BadStretch& hidden : result.hiddenBeats)
            blankBetween(hidden.startSeconds, hidden.endSeconds, *samples);
        progress.checkCancelled();
    }
    return result;
}

}  // namespace p2evq
