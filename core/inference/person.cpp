#include "core/inference/person.h"

#include <algorithm>
#include <cmath>

#include "core/base/sha256.h"
#include "core/base/statistics.h"
#include "core/recipes/heartbeat_findings.h"
#include "core/recipes/patches.h"

namespace p2evq {
namespace {

constexpr float likeUsualPearson = 0.7F;
constexpr float twinPearson = 0.9F;  // Two artefacts are seldom this alike.

/// The heartbeats of one strip that have a whole patch, clean or not.
std::vector<PersonalBeat> wholeBeatsOf(std::size_t strip, const StripTracks& tracks, const Pairing& pairing) {
    const std::vector<double>& seconds = tracks.ecg.rPeakSeconds;
    std::vector<float> sincePrevious(seconds.size(), std::numeric_limits<float>::quiet_NaN());
    for (std::size_t i = 1; i < seconds.size(); ++i) sincePrevious[i] = static_cast<float>(seconds[i] - seconds[i - 1]);
    const std::vector<BeatRhythm> rhythms = rhythmsOf(intervalsAround(sincePrevious));
    const std::vector<FindingSet> findings = measureFindings(tracks.pulses, tracks.ecg, pairing);
    std::vector<std::optional<std::size_t>> pulses(seconds.size());
    for (const BeatPair& pair : pairing.pairs) pulses[pair.rPeak] = pair.beat;

    std::vector<PersonalBeat> beats;
    for (const SampleRange& run : finiteRuns(tracks.ecg.ecg)) {
        const auto firstFrom = [&](double sample) {
            return static_cast<std::size_t>(std::ranges::lower_bound(seconds, sample / modelRateHz) - seconds.begin());
        };
        const std::size_t end = firstFrom(static_cast<double>(run.end) - patchAnchor - 3);
        for (std::size_t i = firstFrom(static_cast<double>(run.begin) + patchAnchor + 2); i < end; ++i) {
            beats.push_back(
                {strip, seconds[i], pulses[i], rhythms[i], static_cast<FindingSet>(findings[i] & ~only(HiddenBeat))});
        }
    }
    return beats;
}

/// From the P wave to the T wave, with mean 0 and norm 1, so that a dot product is Pearson's r.
Matrix unitShapesOf(const Person& person) {
    constexpr Index before = 24;
    constexpr Index length = 68;
    Matrix shapes(std::ssize(person.beats), length);
    for (Index i = 0; i < shapes.rows(); ++i) {
        const PersonalBeat& beat = person.beats[i];
        shapes.row(i) = ecgPatches(person.tracks[beat.strip].ecg, {&beat.rPeakSeconds, 1}, scaleByEnergy)
                            .middleCols(patchAnchor - before, length);
        shapes.row(i).array() -= shapes.row(i).mean();
        shapes.row(i).normalize();
    }
    return shapes;
}

void keepCleanBeats(Person& person) {
    const Matrix shapes = unitShapesOf(person);
    std::vector<Index> ordinary;
    std::vector<Index> ectopic;
    for (Index i = 0; i < shapes.rows(); ++i)
        (has(person.beats[i].findings, Ectopic) ? ectopic : ordinary).push_back(i);
    std::vector<PersonalBeat> clean;
    const Vector usual = medianRow(shapes(ordinary, Eigen::all)).normalized();
    for (Index i = 0; i < shapes.rows(); ++i) {
        const auto isTwin = [&](Index other) {
            return other != i && shapes.row(other).dot(shapes.row(i)) > twinPearson;
        };
        if (usual.dot(shapes.row(i)) > likeUsualPearson ||
            (has(person.beats[i].findings, Ectopic) && std::ranges::any_of(ectopic, isTwin))) {
            clean.push_back(person.beats[i]);
        }
    }
    person.beats = std::move(clean);
}

}  // namespace

std::vector<BeatRhythm> rhythmsOf(const Matrix& intervals) {
    constexpr std::size_t rhythmBeats = 15;
    std::vector<float> usual(intervals.rows());
    std::vector<float> changes(intervals.rows());
    for (Index i = 0; i < intervals.rows(); ++i) usual[i] = intervals.row(i).head(2).mean();  // Right in bigeminy too.
    usual = runningMedian(usual, rhythmBeats / 2);
    for (Index i = 1; i < intervals.rows(); ++i) {
        const Index back = std::min<Index>(i, 3);
        const auto earlier = intervals.col(IntervalBefore).segment(i - back, back).array();
        changes[i] = (earlier - intervals(i, IntervalBefore)).abs().minCoeff() / usual[i];
    }
    changes = runningMedian(changes, rhythmBeats);
    std::vector<BeatRhythm> rhythms(usual.size());
    for (Index i = 0; i < intervals.rows(); ++i) rhythms[i] = {intervals(i, IntervalBefore), usual[i], changes[i]};
    return rhythms;
}

bool Person::simulated() const {
    return std::ranges::any_of(strips, &PersonalStrip::simulated);
}

std::optional<double> Person::pulseDelaySeconds() const {
    std::vector<double> delays;
    for (const PersonalBeat& beat : beats) {
        if (beat.pulse) delays.push_back(tracks[beat.strip].delaySeconds);
    }
    return delays.empty() ? std::nullopt : std::optional(median(std::move(delays)));
}

std::string idOfStrips(std::span<const PersonalStrip> strips) {
    Sha256 hash;
    for (const PersonalStrip& strip : strips) {
        for (const Signal* signal : {&strip.ecg, &strip.ppg})
            hash.add(&signal->rateHz, 1).add(signal->samples.data(), signal->samples.size());
    }
    return hash.hex();
}

Person makePerson(std::string lead, std::vector<PersonalStrip> strips, Progress& progress) {
    Person person;
    person.lead = std::move(lead);
    person.strips = std::move(strips);
    person.id = idOfStrips(person.strips);
    QuietProgress quiet(progress);
    for (const PersonalStrip& strip : person.strips) {
        StripTracks tracks{detectRPeaks(strip.ecg, quiet),
                           strip.ppg.samples.empty() ? PulseTrack() : detectPulses(strip.ppg, quiet)};
        const Pairing pairing = pairBeats(tracks.pulses, tracks.ecg);
        tracks.delaySeconds = pairing.delaySeconds;
        const std::vector<bool> clean = inCleanEcg(tracks.ecg);
        for (const PersonalBeat& beat : wholeBeatsOf(person.tracks.size(), tracks, pairing)) {
            if (clean[nearestTime(tracks.ecg.rPeakSeconds, beat.rPeakSeconds)]) person.beats.push_back(beat);
        }
        person.tracks.push_back(std::move(tracks));
    }
    keepCleanBeats(person);
    return person;
}

std::vector<bool> inCleanEcg(const EcgTrack& ecg) {
    constexpr float cleanLikeness = 0.66F;  // Orphanidou et al. 2015
    const std::vector<float> likeness = runningMedian(ecg.quality, 4);
    std::vector<bool> clean(likeness.size());
    for (std::size_t i = 0; i < clean.size(); ++i) clean[i] = likeness[i] >= cleanLikeness;
    return clean;
}

Vector medianRow(const Matrix& rows) {
    Vector medians = Vector::Zero(rows.cols());
    for (Index i = 0; i < rows.cols() && rows.rows() > 0; ++i)
        medians[i] = static_cast<float>(median({rows.col(i).begin(), rows.col(i).end()}));
    return medians;
}

Signal signalWithin(const Signal& signal, TimeSpan span) {
    const auto at = [&](double seconds) {
        const double sample = std::clamp(seconds * signal.rateHz, 0.0, static_cast<double>(signal.samples.size()));
        return signal.samples.begin() + std::llround(sample);
    };
    return {{at(span.startSeconds), at(std::max(span.startSeconds, span.endSeconds))}, signal.rateHz};
}

}  // namespace p2evq
