#include "core/signal/quality.h"

#include <algorithm>
#include <cmath>

#include "core/base/statistics.h"
#include "core/signal/min_max_pyramid.h"

namespace p2evq {
namespace {

/// Likeness at which quality is usableQuality. Noise gives some beats that look alike by chance, but not most of a run.
constexpr float ownLikenessLimit = 0.6F;
constexpr float runLikenessLimit = 0.82F;
constexpr float poorFactor = 0.4F;  // Takes any quality below usableQuality.
constexpr float spikeStrength = 4;  // Times the beats around it, which not even the beat after a pause reaches.
constexpr double clippedCrestSeconds = 0.3;          // A shorter cut leaves the upstroke and most of the shape.
constexpr std::size_t slowestIntervalSamples = 300;  // 25 bpm; slower waves are breathing or drift.
constexpr float fastestIntervalSamples = 30;         // 250 bpm
constexpr double longestPauseSeconds = 3;            // Orphanidou et al. 2015
constexpr double shortestLostSeconds = 1.8;          // A shorter pause follows many an ectopic beat.
constexpr double lostIntervals = 2.6;                // Over one skipped pulse, and under two.
constexpr float residueShare = 0.005F;   // Of the raw signal's swing: about what the filter passes of mains hum.
constexpr std::size_t noiseRadius = 10;  // Beats on either side, so that a short arrhythmia is not taken for noise.
constexpr float pulseAsymmetry = 1.33F;  // A pulse rises at least this much faster than it falls, and noise does not.
constexpr float narrowCrest = 2.1F;      // Half as much again as a sine's crest factor.
constexpr float narrowPulseChange = 0.18F;  // Between intervals: as much as breathing changes a sinus rhythm.
constexpr float smoothWaveChange = 0.07F;   // Less than band-limited noise changes.
constexpr float tremorRival = 0.85F;        // A dicrotic wave stays well below its own upstroke.
constexpr float patternChange =
    0.04F;  // From the interval before the last. Bigeminy repeats this well, and noise does not.
constexpr float alternatingLikeness =
    0.85F;  // Above the other limits, since it is a second try with half the neighbours.
constexpr float onTimeShare =
    0.15F;  // Of the usual interval. By the ECG, 19 in 20 distorted pulses this punctual are real.
constexpr float distortedQuality = 0.2F;  // Below this, a wave has nothing of a pulse's shape.
constexpr double crowdedSeconds = 0.25;   // No pulse reaches the finger at over 240 a minute.
constexpr float splitIntervals = 1.2F;    // Both intervals together. By the ECG, most such pulses are no heartbeat.

float qualityFrom(float likeness, float limit) {
    const float quality = likeness >= limit ? usableQuality + (1 - usableQuality) * (likeness - limit) / (1 - limit)
                                            : usableQuality * likeness / limit;
    return std::clamp(quality, 0.0F, 1.0F);
}

std::vector<BeatExtent> extentsOf(std::span<const BeatCandidate> upstrokes) {
    std::vector<BeatExtent> extents;
    for (std::size_t i = 0; i < upstrokes.size(); ++i) {
        const double toNext = i + 1 < upstrokes.size() ? upstrokes[i + 1].sample - upstrokes[i].sample : 60;
        extents.push_back({upstrokes[i].sample, 20, static_cast<int>(std::clamp(toNext - 14, 24.0, 80.0))});
    }
    return extents;
}

/// The steepest of the further rises between a beat's upstroke and `end`, as a share of that upstroke.
float rivalShare(std::span<const float> slope, std::size_t upstroke, std::size_t end) {
    float rival = 0;
    bool fell = false;
    for (std::size_t i = upstroke + 1; i + 1 < end; ++i) {
        fell = fell || slope[i] < -0.5F * slope[upstroke];
        if (fell && slope[i] > slope[i - 1] && slope[i] >= slope[i + 1]) rival = std::max(rival, slope[i]);
    }
    return rival / slope[upstroke];
}

/// The first slope over the RMS of all. It is 1.41 for a sine, and higher for a narrow pulse with a pause after it.
float crestFactor(std::span<const float> slope) {
    float squares = 0;
    for (const float value : slope) squares += std::isfinite(value) ? value * value : 0;
    return squares > 0 ? slope[0] / std::sqrt(squares / static_cast<float>(slope.size())) : 0;
}

/// Of mains hum or a steady drift, the filter leaves a trace that repeats exactly, but is tiny beside the raw signal.
bool isFilterResidue(const BeatCandidate& upstroke, const Signal& raw) {
    const double centre = static_cast<double>(upstroke.sample) / modelRateHz;
    const auto indexAt = [&](double seconds) {
        return std::min(raw.samples.size(), static_cast<std::size_t>(std::max(0.0, seconds * raw.rateHz)));
    };
    Extent extent;
    for (std::size_t i = indexAt(centre - 0.05), end = indexAt(centre + 0.05); i < end; ++i) extent.add(raw.samples[i]);
    return upstroke.strength < residueShare * (extent.high - extent.low);
}

/// Noise in the pulse band looks alike from one wave to the next, but is irregular and falls as fast as it rises. A
/// real pulse is either regular (tachycardia) or rises faster than it falls (atrial fibrillation). An AC-coupled sensor
/// makes it symmetric but narrow, and it may then vary as much as a sinus rhythm does, which random spikes exceed. A
/// tremor is regular, but too fast for a heart, or has further waves between those that were taken for beats.
std::vector<bool> inPulseBandNoise(std::span<const BeatCandidate> upstrokes, std::span<const float> slope) {
    std::vector<float> asymmetry;
    std::vector<float> irregularity;
    std::vector<float> unpatterned;
    std::vector<float> intervals;
    std::vector<float> rivals;
    std::vector<float> crests;
    for (std::size_t i = 0; i < upstrokes.size(); ++i) {
        const std::size_t sample = upstrokes[i].sample;
        const std::size_t end = std::min(sample + slowestIntervalSamples,
                                         i + 1 < upstrokes.size() ? upstrokes[i + 1].sample : slope.size());
        float fall = 0;
        for (std::size_t j = sample; j < end; ++j) fall = std::max(fall, -slope[j]);
        asymmetry.push_back(fall > 0 ? slope[sample] / fall : 1);
        const auto before = static_cast<float>(i > 0 ? sample - upstrokes[i - 1].sample : 0);
        const auto after = static_cast<float>(i + 1 < upstrokes.size() ? upstrokes[i + 1].sample - sample : 0);
        const float earlier = i > 1 ? intervals[i - 2] : 0;
        unpatterned.push_back(earlier > 0 && after > 0 ? std::abs(after - earlier) / earlier : 1);
        intervals.push_back(after);
        rivals.push_back(rivalShare(slope, sample, end));
        crests.push_back(crestFactor(slope.subspan(sample, end - sample)));
        irregularity.push_back(before > 0 && after > 0 ? std::abs(after - before) / before : 0);
    }
    asymmetry = runningMedian(asymmetry, noiseRadius);
    irregularity = runningMedian(irregularity, noiseRadius);
    unpatterned = runningMedian(unpatterned, noiseRadius);
    intervals = runningMedian(intervals, noiseRadius);
    rivals = runningMedian(rivals, noiseRadius);
    crests = runningMedian(crests, noiseRadius);
    std::vector<bool> noise(upstrokes.size());
    for (std::size_t i = 0; i < noise.size(); ++i) {
        const bool tremor = (intervals[i] > 0 && intervals[i] < fastestIntervalSamples) || rivals[i] > tremorRival;
        const bool irregular = unpatterned[i] > patternChange &&
                               irregularity[i] > (crests[i] > narrowCrest ? narrowPulseChange : smoothWaveChange);
        noise[i] = (asymmetry[i] < pulseAsymmetry && irregular) || intervals[i] > slowestIntervalSamples || tremor;
    }
    return noise;
}

/// Each beat's intervals to its neighbours, over the usual one; NaN at the ends.
std::vector<std::pair<float, float>> relativeIntervals(std::span<const Beat> beats) {
    std::vector<float> intervals;
    for (std::size_t i = 1; i < beats.size(); ++i)
        intervals.push_back(static_cast<float>(beats[i].upstrokeSeconds - beats[i - 1].upstrokeSeconds));
    const std::vector<float> usual = runningMedian(intervals, 8);
    std::vector<std::pair<float, float>> relative(beats.size(), {NAN, NAN});
    for (std::size_t i = 1; i + 1 < beats.size(); ++i)
        relative[i] = {intervals[i - 1] / usual[i], intervals[i] / usual[i]};
    return relative;
}

/// Shape alone misjudges some beats, which the rhythm then tells. One that is on time is a beat even if it is
/// distorted. One that splits a usual interval, or crowds its neighbour, is a movement even if it looks like a pulse.
void weighRhythm(std::vector<Beat>& beats, const std::vector<bool>& faulty) {
    const auto relative = relativeIntervals(beats);
    for (std::size_t i = 0; i < beats.size(); ++i) {
        const auto [before, after] = relative[i];
        float& quality = beats[i].quality;
        const bool onTime = std::abs(before - 1) < onTimeShare && std::abs(after - 1) < onTimeShare;
        if (onTime && !faulty[i] && quality >= distortedQuality) quality = std::max(quality, usableQuality);
        const bool crowds = i > 0 && std::min(beats[i].peakSeconds - beats[i - 1].peakSeconds,
                                              beats[i].upstrokeSeconds - beats[i - 1].upstrokeSeconds) < crowdedSeconds;
        if (crowds && beats[i - 1].usable() && beats[i - 1].quality < quality) {
            beats[i - 1].quality *= poorFactor;
        } else if ((crowds && beats[i - 1].usable()) || before + after < splitIntervals) {
            quality *= poorFactor;
        }
    }
}

/// Why each beat is poor, where it is.
std::vector<Defect> rateBeats(std::vector<Beat>& beats, std::span<const BeatCandidate> upstrokes,
                              std::span<const float> slope, const Signal& raw, std::span<const TimeSpan> clipped) {
    const std::vector<BeatExtent> extents = extentsOf(upstrokes);
    const std::vector<float> likeness = likenessToNeighbours(slope, extents);
    const std::vector<float> alternating = likenessToNeighbours(slope, extents, 2);
    const std::vector<float> runAlternating = runningMedian(alternating, 5);
    std::vector<bool> faulty(beats.size());
    const std::vector<float> runLikeness = runningMedian(likeness, 5);
    const std::vector<bool> noise = inPulseBandNoise(upstrokes, slope);
    std::vector<Defect> defects(beats.size());
    auto clip = clipped.begin();
    for (std::size_t i = 0; i < beats.size(); ++i) {
        Beat& beat = beats[i];
        const bool noPulse = noise[i] || isFilterResidue(upstrokes[i], raw);
        const float ofRun = qualityFrom(runLikeness[i], runLikenessLimit) * (noPulse ? poorFactor : 1);
        beat.quality = std::min(qualityFrom(likeness[i], ownLikenessLimit), ofRun);
        defects[i] = ofRun < usableQuality ? Defect::NoPulse : Defect::Artefact;
        // In bigeminy, two shapes take turns.
        if (!noPulse && std::min(alternating[i], runAlternating[i]) >= alternatingLikeness)
            beat.quality = std::max(beat.quality, usableQuality);
        const bool spike = upstrokes[i].relativeStrength > spikeStrength;
        if (spike) beat.quality *= poorFactor;

        while (clip != clipped.end() && clip->endSeconds < beat.upstrokeSeconds) ++clip;
        if (clip != clipped.end() && clip->startSeconds < beat.upstrokeSeconds + 0.25 &&
            clip->endSeconds - clip->startSeconds > clippedCrestSeconds) {
            beat.quality *= poorFactor;
            defects[i] = Defect::Clipped;
        }
        faulty[i] = noPulse || spike || defects[i] == Defect::Clipped;
    }
    weighRhythm(beats, faulty);
    if (beats.size() == 1) defects.front() = Defect::TooShort;
    return defects;
}

/// A long pause among quick beats is more often a lost signal than a resting heart, and must not be drawn as one.
double pauseLimitSeconds(std::span<const Beat> beats, std::size_t beat) {
    if (beat == 0) return longestPauseSeconds;
    const std::size_t count = std::min<std::size_t>(beat, 4);
    const double usual =
        (beats[beat].upstrokeSeconds - beats[beat - count].upstrokeSeconds) / static_cast<double>(count);
    return std::clamp(lostIntervals * usual, shortestLostSeconds, longestPauseSeconds);
}

class StretchList {
public:
    void add(double startSeconds, double endSeconds, Defect defect) {
        if (endSeconds <= startSeconds) return;
        if (!items_.empty() && items_.back().defect == defect && startSeconds <= items_.back().endSeconds + 1e-6) {
            items_.back().endSeconds = endSeconds;
        } else {
            items_.push_back({startSeconds, endSeconds, defect});
        }
    }

    /// Splits a hole in the signal into its flat and its missing parts, and consumes the flat runs before its end.
    void addHole(double startSeconds, double endSeconds, std::span<const TimeSpan>& flat) {
        constexpr double rounding = 1.5 / modelRateHz;
        for (; !flat.empty() && flat.front().startSeconds < endSeconds - rounding; flat = flat.subspan(1)) {
            if (flat.front().startSeconds > startSeconds + rounding) {
                add(startSeconds, flat.front().startSeconds, Defect::Missing);
                startSeconds = flat.front().startSeconds;
            }
            const double flatEnd =
                flat.front().endSeconds < endSeconds - rounding ? flat.front().endSeconds : endSeconds;
            add(startSeconds, flatEnd, Defect::Flat);
            startSeconds = std::max(startSeconds, flatEnd);
        }
        add(startSeconds, endSeconds, Defect::Missing);
    }

    /// Within one unbroken run of signal: its poor beats, and the pauses that are too long for a heart.
    void addRun(double startSeconds, double endSeconds, std::span<const Beat> beats, std::span<const Defect> defects) {
        if (beats.empty()) {
            add(startSeconds, endSeconds, endSeconds - startSeconds < 2 ? Defect::TooShort : Defect::NoPulse);
            return;
        }
        constexpr double leadSeconds = 0.2;
        double from = startSeconds;
        if (beats.front().upstrokeSeconds - from > longestPauseSeconds) {
            from = beats.front().upstrokeSeconds - leadSeconds;
            add(startSeconds, from, Defect::NoPulse);
        }
        for (std::size_t i = 0; i < beats.size(); ++i) {
            const double to = i + 1 < beats.size() ? beats[i + 1].upstrokeSeconds - leadSeconds : endSeconds;
            const double beatEnd =
                to - from > pauseLimitSeconds(beats, i) ? std::min(to, beats[i].upstrokeSeconds + 1) : to;
            if (!beats[i].usable()) add(from, beatEnd, defects[i]);
            add(beatEnd, to, Defect::NoPulse);
            from = std::max(from, to);
        }
    }

    std::vector<BadStretch> take() { return std::move(items_); }

private:
    std::vector<BadStretch> items_;
};

}  // namespace

void assessQuality(PulseTrack& track, std::span<const BeatCandidate> upstrokes, std::span<const float> slope,
                   const Signal& raw, const ConditionedSignal& conditioned) {
    const std::vector<Defect> defects = rateBeats(track.beats, upstrokes, slope, raw, conditioned.clipped);
    StretchList stretches;
    std::span<const TimeSpan> flat = conditioned.flat;
    double doneSeconds = 0;
    std::size_t beat = 0;
    for (const SampleRange& run : finiteRuns(track.ppg)) {
        const double startSeconds = static_cast<double>(run.begin) / modelRateHz;
        stretches.addHole(doneSeconds, startSeconds, flat);
        doneSeconds = static_cast<double>(run.end) / modelRateHz;
        const std::size_t first = beat;
        while (beat < upstrokes.size() && upstrokes[beat].sample < run.end) ++beat;
        stretches.addRun(startSeconds, doneSeconds, std::span(track.beats).subspan(first, beat - first),
                         std::span(defects).subspan(first, beat - first));
    }
    stretches.addHole(doneSeconds, static_cast<double>(track.ppg.size()) / modelRateHz, flat);
    track.stretches = stretches.take();
}

}  // namespace p2evq
