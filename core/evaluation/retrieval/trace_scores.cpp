#include "core/evaluation/retrieval/trace_scores.h"

#include <algorithm>
#include <cmath>
#include <numeric>

#include "core/base/statistics.h"
#include "core/evaluation/retrieval/waveform_r.h"
#include "core/recipes/heartbeat_findings.h"

namespace p2evq {
namespace {

constexpr double drawnWithinSeconds = 0.2;
constexpr double longestJudgedSeconds = 3;  // A longer interval spans lost signal.

struct DrawnBeat {
    std::size_t beat = 0;
    double seconds = 0;
    std::size_t rPeak = 0;  ///< The nearest.
    bool judged = false;    ///< The true ECG is clean around it.
    bool real = false;      ///< That R peak is its own.
};

struct DrawnBeats {
    double lagSeconds = 0;
    std::vector<DrawnBeat> beats;
};

DrawnBeats drawnBeatsOf(const RhythmTruth& truth, std::span<const BeatCode> codes) {
    const std::vector<double>& peaks = truth.ecg.rPeakSeconds;
    DrawnBeats drawn;
    std::vector<double> shifts;
    for (std::size_t beat = 0; beat < codes.size() && !peaks.empty(); ++beat) {
        if (!truth.pulses.beats[beat].usable()) continue;
        drawn.beats.push_back({beat, codes[beat].anchorSeconds});
        shifts.push_back(codes[beat].anchorSeconds - truth.pulses.beats[beat].upstrokeSeconds);
    }
    if (shifts.empty()) return drawn;
    drawn.lagSeconds = truth.delaySeconds + median(std::move(shifts));
    for (DrawnBeat& beat : drawn.beats) {
        const double due = beat.seconds - drawn.lagSeconds;
        const auto after = static_cast<std::size_t>(std::ranges::lower_bound(peaks, due) - peaks.begin());
        beat.rPeak = nearestTime(peaks, due);
        beat.real = std::abs(peaks[beat.rPeak] - due) <= drawnWithinSeconds;
        beat.judged = after > 0 && after < peaks.size() && truth.clean[after - 1] && truth.clean[after] &&
                      peaks[after] - peaks[after - 1] < longestJudgedSeconds;
    }
    return drawn;
}

/// What the pulse intervals alone say of each finding, from 0 to 1. Only their order matters.
PerFinding<float> suspicionsOf(const BeatRhythm& rhythm, float secondsToNext) {
    const float irregular = rhythm.irregularity / (rhythm.irregularity + 0.03F);
    PerFinding<float> suspicions{};
    suspicions[IrregularNoP] = suspicions[WideQrs] = irregular;
    suspicions[Ectopic] = rhythm.usualSeconds / (rhythm.usualSeconds + rhythm.beforeSeconds);
    suspicions[HiddenBeat] = secondsToNext / (rhythm.usualSeconds + secondsToNext);
    return suspicions;
}

}  // namespace

RhythmTruth::RhythmTruth(const PulseTrack& track, const EcgTrack& ecgTrack)
    : pulses(track), ecg(ecgTrack), clean(inCleanEcg(ecgTrack)) {
    const Pairing pairing = pairBeats(pulses, ecg);
    delaySeconds = pairing.delaySeconds;
    findings = measureFindings(pulses, ecg, pairing);
}

double pHeight(std::span<const float> trace, std::span<const double> rPeakSeconds) {
    constexpr Index before = 26;
    constexpr Index length = 36;
    constexpr Index chord = 17;
    constexpr int fewestBeats = 20;
    Vector sum = Vector::Zero(length);
    int count = 0;
    for (const double seconds : rPeakSeconds) {
        const Index first = std::llround(seconds * modelRateHz) - before;
        if (first < 0 || first + length > std::ssize(trace)) continue;
        const Eigen::Map<const Vector> beat(&trace[first], length);
        if (!beat.allFinite()) continue;
        sum += beat;
        ++count;
    }
    if (count < fewestBeats) return NAN;
    const float rise = (sum.head(chord) - Vector::LinSpaced(chord, sum[0], sum[chord - 1])).maxCoeff();
    return rise / (sum.tail(length - chord).maxCoeff() - sum.tail(length - chord).minCoeff());
}

void TraceTally::add(const RhythmTruth& truth, std::span<const BeatCode> codes, std::span<const float> trace,
                     const Progress& progress) {
    constexpr double unhurriedSeconds = 0.62;  // Sooner, the T wave before lies where the P wave is sought.
    if (const double r = waveformR(trace, truth.ecg.ecg, progress); !std::isnan(r)) waveformR_.push_back(r);
    const DrawnBeats drawn = drawnBeatsOf(truth, codes);
    std::vector<double> times;
    std::array<std::vector<double>, 2> timesByRhythm;
    for (const DrawnBeat& beat : drawn.beats) {
        const bool unhurried = times.empty() || beat.seconds - times.back() > unhurriedSeconds;
        times.push_back(beat.seconds);
        if (!beat.judged) continue;
        false_.add(!beat.real);
        if (beat.real && unhurried)
            timesByRhythm[has(truth.findings[beat.rPeak], IrregularNoP) ? 1 : 0].push_back(beat.seconds);
    }
    for (std::size_t rhythm = 0; rhythm < pHeights_.size(); ++rhythm) {
        if (const double height = pHeight(trace, timesByRhythm[rhythm]); std::isfinite(height))
            pHeights_[rhythm].push_back(height);
    }
    for (std::size_t peak = 0; peak < truth.clean.size(); ++peak) {
        if (!truth.clean[peak]) continue;
        const double due = truth.ecg.rPeakSeconds[peak] + drawn.lagSeconds;
        const bool found = !times.empty() && std::abs(times[nearestTime(times, due)] - due) <= drawnWithinSeconds;
        const std::ptrdiff_t sample = std::llround(due * modelRateHz);
        found_.add(found);
        hidden_.add(!found && sample >= 0 && sample < std::ssize(trace) && std::isfinite(trace[sample]));
    }
}

TraceScores TraceTally::scores() const {
    const auto count = static_cast<double>(waveformR_.size());
    const double irregular = median(pHeights_[1]);
    const double otherwise = median(pHeights_[0]);
    return {count > 0 ? std::accumulate(waveformR_.begin(), waveformR_.end(), 0.0) / count : NAN,
            irregular,
            otherwise,
            irregular / otherwise,
            found_.value(),
            hidden_.value(),
            false_.value()};
}

void EvidenceTally::add(const RhythmTruth& truth, std::span<const BeatCode> codes, std::span<const Evidence> evidence) {
    const Matrix intervals = intervalsAround(truth.pulses);
    const std::vector<BeatRhythm> rhythms = rhythmsOf(intervals);
    const std::vector<DrawnBeat> drawn = drawnBeatsOf(truth, codes).beats;
    for (std::size_t i = 0; i < drawn.size(); ++i) {
        const DrawnBeat& beat = drawn[i];
        if (!beat.judged || !beat.real) continue;
        const bool nextIsJudged = i + 1 < drawn.size() && drawn[i + 1].beat == beat.beat + 1 && drawn[i + 1].judged &&
                                  drawn[i + 1].seconds - beat.seconds < longestJudgedSeconds;
        const PerFinding<float> suspicions =
            suspicionsOf(rhythms[beat.beat], intervals(static_cast<Index>(beat.beat), IntervalAfter));
        for (const Finding finding : allFindings) {
            if (finding == HiddenBeat && !nextIsJudged) continue;
            const bool isTrue = has(truth.findings[beat.rPeak], finding);
            evidence_[finding].add(evidence[beat.beat][finding], isTrue);
            intervals_[finding].add(suspicions[finding], isTrue);
            ++beats_[finding];
            positives_[finding] += isTrue ? 1 : 0;
        }
    }
}

PerFinding<EvidenceScores> EvidenceTally::scores() const {
    PerFinding<EvidenceScores> all;
    for (const Finding finding : allFindings) {
        all[finding] = {beats_[finding], positives_[finding], evidence_[finding].auroc(),
                        evidence_[finding].calibrationError(), intervals_[finding].auroc()};
    }
    return all;
}

}  // namespace p2evq
