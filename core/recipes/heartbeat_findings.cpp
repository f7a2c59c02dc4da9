#include "core/recipes/heartbeat_findings.h"

#include <algorithm>
#include <cmath>

#include "core/base/statistics.h"
#include "core/signal/resample.h"

namespace p2evq {
namespace {

// A complex runs from 240 ms before its R peak to 160 ms after.
constexpr Index complexAnchor = 30;
constexpr Index complexSamples = 51;
constexpr Index atrialSamples = 22;  // Up to 72 ms before the R peak.
constexpr Index qrsFirst = complexAnchor - 12;
constexpr Index qrsSamples = 29;
constexpr Index templateBeats = 300;      // Over which a person's usual complex is taken: a few minutes.
constexpr std::size_t rhythmRadius = 15;  // Beats on either side that define the rhythm.

constexpr float unlikePearson = 0.8F;      // With the usual QRS; breathing and noise seldom take it this low.
constexpr float unlikeSize = 1.75F;        // Times the usual QRS height.
constexpr float earlyShare = 0.8F;         // Of the usual interval: the conventional bound of prematurity.
constexpr float irregularChange = 0.03F;   // Of the usual interval. In intensive care, a sinus rhythm changes by less.
constexpr float repeatingPearson = 0.85F;  // A P wave looks the same before each beat, and fibrillation waves do not.
constexpr float clearPHeight = 0.06F;      // Of the QRS height: a P wave, however noisy.
constexpr float faintPHeight = 0.015F;     // Below this, what repeats is only the end of the T wave.
constexpr float qrsSlopeShare = 0.15F;     // Of the steepest slope, where a QRS begins and ends.
constexpr Index wideSamples = 14;          // 112 ms at that slope is about 120 ms from baseline to baseline.
constexpr float longestHidingSeconds = 3;  // A longer pause is blank anyway.
constexpr float refractorySeconds = 0.26F;
constexpr float smallSize = 0.9F;        // Of the QRS before.
constexpr float pausedIntervals = 1.7F;  // Around a premature beat; a full compensatory pause makes 2.

Matrix cutComplexes(const EcgTrack& ecg) {
    Matrix complexes(ecg.rPeakSeconds.size(), complexSamples);
    for (Index beat = 0; beat < complexes.rows(); ++beat) {
        for (Index i = 0; i < complexSamples; ++i) {
            const float value =
                sampleAt(ecg.ecg, ecg.rPeakSeconds[beat] * modelRateHz + static_cast<double>(i - complexAnchor));
            complexes(beat, i) = std::isfinite(value) ? value : 0;
        }
    }
    return complexes;
}

float heightOfQrs(std::span<const float> complex) {
    const auto [low, high] = std::ranges::minmax(complex.subspan(qrsFirst, qrsSamples));
    return high - low;
}

struct RrSeries {
    std::vector<float> before;  ///< The first beat gets the second's.
    std::vector<float> usual;
    /// The median change to the most similar of the three intervals before, so that bigeminy and trigeminy are regular.
    std::vector<float> change;
};

RrSeries rrSeriesOf(std::span<const double> seconds) {
    RrSeries rr;
    for (std::size_t i = 0; i < seconds.size(); ++i) {
        const std::size_t at = std::max<std::size_t>(i, 1);
        rr.before.push_back(static_cast<float>(seconds[at] - seconds[at - 1]));
    }
    // The mean of two intervals is the usual one in bigeminy too, where their median is the short or the long one.
    for (std::size_t i = 0; i < seconds.size(); ++i)
        rr.usual.push_back((rr.before[i] + rr.before[std::min(i + 1, seconds.size() - 1)]) / 2);
    rr.usual = runningMedian(rr.usual, rhythmRadius / 2);
    for (std::size_t i = 0; i < seconds.size(); ++i) {
        float least = 1;
        for (std::size_t back = 1; back <= std::min<std::size_t>(i, 3); ++back) {
            least = std::min(least, std::abs(rr.before[i] - rr.before[i - back]) / rr.usual[i]);
        }
        rr.change.push_back(least);
    }
    rr.change = runningMedian(rr.change, rhythmRadius);
    return rr;
}

/// Whether each complex differs from the median of those around it that did not come early.
std::vector<bool> unlikeUsual(const Matrix& complexes, const RrSeries& rr) {
    std::vector<bool> unlike(complexes.rows());
    const Index blocks = std::max<Index>(1, complexes.rows() / templateBeats);
    for (Index block = 0; block < blocks; ++block) {
        const Index first = block * complexes.rows() / blocks;
        const Index end = (block + 1) * complexes.rows() / blocks;
        std::vector<float> usual(complexSamples);
        std::vector<float> values;
        for (Index i = 0; i < complexSamples; ++i) {
            values.clear();
            for (Index beat = first; beat < end; ++beat) {
                if (rr.before[beat] >= 0.95F * rr.usual[beat]) values.push_back(complexes(beat, i));
            }
            if (!values.empty()) usual[i] = lowerMedian(values);
        }
        for (Index beat = first; beat < end; ++beat) {
            const std::span<const float> own = rowOf(complexes, beat);
            unlike[beat] = pearson(own.subspan(qrsFirst, qrsSamples), std::span(usual).subspan(qrsFirst, qrsSamples)) <
                               unlikePearson ||
                           heightOfQrs(own) > unlikeSize * heightOfQrs(usual);
        }
    }
    return unlike;
}

/// What precedes the QRS, smoothed and without its linear trend.
Vector atrialWave(const Eigen::Ref<const Vector>& complex) {
    static const Vector ramp = Vector::LinSpaced(atrialSamples - 1, -1, 1).normalized();
    Vector wave = complex.head(ramp.size()) + complex.segment(1, ramp.size()) + complex.segment(2, ramp.size());
    wave.array() -= wave.mean();
    return wave - wave.dot(ramp) * ramp;
}

/// Judged on the mean of the usual beats nearby that had time for a P wave.
std::vector<bool> lacksP(const Matrix& complexes, const RrSeries& rr, const std::vector<bool>& unlike) {
    constexpr Index chordFirst = complexAnchor - 26;
    constexpr Index chordSamples = 17;
    const auto radius = static_cast<Index>(rhythmRadius);
    std::vector<float> repeats;
    std::vector<float> heights;
    Vector sum(complexSamples);
    for (Index beat = 0; beat < complexes.rows(); ++beat) {
        sum.setZero();
        for (Index other = std::max<Index>(0, beat - radius); other <= std::min(complexes.rows() - 1, beat + radius);
             ++other) {
            if (!unlike[other] && rr.before[other] >= 0.95F * rr.usual[other]) sum += complexes.row(other);
        }
        repeats.push_back(
            static_cast<float>(pearson(spanOf(atrialWave(complexes.row(beat))), spanOf(atrialWave(sum)))));
        const auto before = sum.segment(chordFirst, chordSamples);
        const float rise = (before - Vector::LinSpaced(chordSamples, before[0], before[chordSamples - 1])).maxCoeff();
        const float qrs = heightOfQrs(spanOf(sum));
        heights.push_back(qrs > 0 ? rise / qrs : 1);
    }
    repeats = runningMedian(repeats, rhythmRadius);
    std::vector<bool> lacks(repeats.size());
    for (std::size_t i = 0; i < lacks.size(); ++i)
        lacks[i] = heights[i] < (repeats[i] < repeatingPearson ? clearPHeight : faintPHeight);
    return lacks;
}

/// The steep run around the R peak, across the short flats at the tips of its waves.
bool isWide(std::span<const float> complex) {
    constexpr Index longestFlat = 2;
    const auto slopeAt = [&](Index i) { return std::abs(complex[i + 1] - complex[i - 1]); };
    Index steepest = complexAnchor;
    for (Index i = complexAnchor - 8; i <= complexAnchor + 8; ++i)
        steepest = slopeAt(i) > slopeAt(steepest) ? i : steepest;
    const auto edge = [&](Index step) {
        Index last = steepest;
        for (Index i = steepest;
             i >= complexAnchor - 15 && i + 1 < complexSamples && std::abs(i - last) <= longestFlat + 1; i += step) {
            if (slopeAt(i) > qrsSlopeShare * slopeAt(steepest)) last = i;
        }
        return last;
    };
    return edge(1) - edge(-1) + 1 >= wideSamples;
}

}  // namespace

std::vector<FindingSet> measureFindings(const PulseTrack& pulses, const EcgTrack& ecg, const Pairing& pairing) {
    const std::vector<double>& seconds = ecg.rPeakSeconds;
    std::vector<FindingSet> findings(seconds.size());
    if (seconds.size() < 2) return findings;
    const Matrix complexes = cutComplexes(ecg);
    const RrSeries rr = rrSeriesOf(seconds);
    const std::vector<bool> unlike = unlikeUsual(complexes, rr);
    const std::vector<bool> noP = lacksP(complexes, rr, unlike);
    std::vector<double> due;  // When the R peak of each pulse is expected.
    due.reserve(pulses.beats.size());
    for (const Beat& beat : pulses.beats) due.push_back(beat.upstrokeSeconds - pairing.delaySeconds);
    // No pulse vouches for it, so what is taken for a QRS may be noise or a T wave: early, small, and without a pause.
    const auto isHeartbeat = [&](std::size_t i) {
        const bool small = heightOfQrs(rowOf(complexes, i)) < heightOfQrs(rowOf(complexes, i - 1)) * smallSize;
        const bool paused = rr.before[i] + rr.before[i + 1] > pausedIntervals * rr.usual[i];
        return rr.before[i] > refractorySeconds && (paused || !small || !unlike[i]);
    };

    for (std::size_t i = 0; i < seconds.size(); ++i) {
        const bool fibrillates = noP[i] && rr.change[i] > irregularChange;
        if (fibrillates) findings[i] |= only(IrregularNoP);
        // Without a rhythm, no beat is early.
        if (unlike[i] || (!fibrillates && rr.before[i] < earlyShare * rr.usual[i])) findings[i] |= only(Ectopic);
        if (isWide(rowOf(complexes, static_cast<Index>(i)))) findings[i] |= only(WideQrs);
        if (i + 2 >= seconds.size() || due.empty()) continue;
        const double next = seconds[i + 1];
        const bool pulseless = next < due.back() && std::abs(due[nearestTime(due, next)] - next) > sameBeatSeconds;
        if (pulseless && isHeartbeat(i + 1) && rr.before[i + 1] <= longestHidingSeconds)
            findings[i] |= only(HiddenBeat);
    }
    return findings;
}

}  // namespace p2evq
