#include "core/recipes/timing_context.h"

#include <algorithm>
#include <cassert>
#include <cmath>

#include "core/base/statistics.h"
#include "core/recipes/clock_slips.h"
#include "core/signal/filters.h"
#include "core/signal/resample.h"

namespace p2evq {
namespace {

/// One value for each beat.
using BeatSeries = Eigen::Array<float, 1, Eigen::Dynamic>;

constexpr std::size_t nearbyBeats = 7;
constexpr std::size_t minutesOfBeats = 400;

std::span<const float> valuesOf(const BeatSeries& series) {
    return {series.data(), static_cast<std::size_t>(series.size())};
}
BeatSeries seriesOf(const std::vector<float>& values) {
    return Eigen::Map<const BeatSeries>(values.data(), std::ssize(values));
}
BeatSeries medianNearby(const BeatSeries& series) {
    return seriesOf(runningMedian(valuesOf(series), nearbyBeats));
}
BeatSeries meanWithin(const BeatSeries& series, std::size_t beats) {
    return seriesOf(movingMean(valuesOf(series), beats));
}

/// The value `beats` later.
BeatSeries ofNeighbour(const BeatSeries& series, Index beats) {
    BeatSeries moved(series.size());
    for (Index i = 0; i < moved.size(); ++i) moved[i] = series[std::clamp<Index>(i + beats, 0, moved.size() - 1)];
    return moved;
}

/// In units of `usual`, and never beyond ±2.
BeatSeries squashed(const BeatSeries& series, float usual) {
    return series * (usual * usual + series.square() / 4).rsqrt();
}

class ContextColumns {
public:
    explicit ContextColumns(Index beats) : columns_(timingContextWidth, beats) {}

    void add(const BeatSeries& series) { columns_.row(next_++) = series.matrix(); }
    Matrix finish() const {
        assert(next_ == timingContextWidth);
        return columns_.transpose();
    }

private:
    Matrix columns_;
    Index next_ = 0;
};

/// Two points on each upstroke, in seconds from its steepest one. Both use more of the wave, and so jitter less.
struct Upstrokes {
    BeatSeries centre;   ///< Of the rising slope.
    BeatSeries quarter;  ///< Where it has risen by a quarter.
    BeatSeries logHeight;

    void copy(Index from, Index to) {
        for (BeatSeries* series : {&centre, &quarter, &logHeight}) (*series)[to] = (*series)[from];
    }
};

Upstrokes measureUpstrokes(const PulseTrack& pulses) {
    constexpr Index reach = 24;
    constexpr Index slopeReach = 15;
    const BeatSeries zeros = BeatSeries::Zero(std::ssize(pulses.beats));
    Upstrokes upstrokes{zeros, zeros, zeros};
    Index first = -1;
    for (Index beat = 0; beat < zeros.size(); ++beat) {
        const double position = pulses.beats[beat].upstrokeSeconds * modelRateHz;
        const auto middle = static_cast<Index>(std::lround(position));
        // One that cannot be measured is taken to be like the last that could, or like the first.
        if (first >= 0) upstrokes.copy(beat - 1, beat);
        if (middle < reach || middle + reach >= std::ssize(pulses.ppg)) continue;
        const Eigen::Map<const BeatSeries> wave(&pulses.ppg[middle - reach], 2 * reach + 1);
        if (!std::isfinite(wave.sum())) continue;
        const float low = wave.head(reach + 1).minCoeff();
        const float height = wave.tail(reach + 1).maxCoeff() - low;
        float rise = 0;
        float moment = 0;
        for (Index i = -slopeReach; i <= slopeReach; ++i) {
            const float slope = std::max(0.0F, wave[reach + i + 1] - wave[reach + i - 1]);
            rise += slope;
            moment += slope * static_cast<float>(i);
        }
        const float level = std::min(low + height / 4, wave[reach]);
        if (!(rise > 0 && level > low)) continue;
        Index below = reach - 1;
        while (wave[below] >= level) --below;
        const float crossing =
            static_cast<float>(below - reach) + (level - wave[below]) / (wave[below + 1] - wave[below]);
        const auto seconds = [&](float samples) {
            return static_cast<float>((static_cast<double>(middle) + samples - position) / modelRateHz);
        };
        upstrokes.centre[beat] = seconds(moment / rise);
        upstrokes.quarter[beat] = seconds(crossing);
        upstrokes.logHeight[beat] = std::log(height);
        if (first < 0) first = beat;
    }
    for (Index beat = 0; beat < first; ++beat) upstrokes.copy(first, beat);
    return upstrokes;
}

void addRhythm(std::span<const double> seconds, ContextColumns& columns) {
    constexpr float steadySeconds = 0.025F;  // From one interval to the next. Below this, a change is partly jitter.
    constexpr float rigidSeconds = 0.008F;   // Below this, nearly all of it is.
    BeatSeries intervals = BeatSeries::Ones(std::ssize(seconds));
    for (Index i = 1; i < intervals.size(); ++i)
        intervals[i] = std::clamp(static_cast<float>(seconds[i] - seconds[i - 1]), 0.2F, 3.0F);
    if (intervals.size() > 1) intervals[0] = intervals[1];
    const BeatSeries usual = medianNearby(intervals);
    for (const Index beats : {-1, 0, 1, 2}) columns.add(squashed((ofNeighbour(intervals, beats) / usual).log(), 0.15F));
    const BeatSeries change = medianNearby((intervals - ofNeighbour(intervals, -1)).abs()) + 0.002F;
    columns.add((change / 0.02F).log());
    columns.add(3 * (usual / 0.75F).log());
    columns.add(squashed(1 - meanWithin(usual, minutesOfBeats) / usual, 0.05F));
    columns.add(squashed(1 - meanWithin(usual, 20) / usual, 0.03F));

    // The sum of the small changes is how late each pulse is; what a smooth curve leaves of that is mostly jitter.
    BeatSeries late = (intervals - usual) / (1 + ((intervals - usual) / 0.06F).square().square());
    for (Index i = 1; i < late.size(); ++i) late[i] += late[i - 1];
    for (const std::size_t beats : {1U, 3U, 6U}) {
        BeatSeries rest = late;
        for (int pass = 0; pass < 2; ++pass) rest -= meanWithin(meanWithin(rest, beats), beats);
        for (const float limit : {steadySeconds, rigidSeconds})
            columns.add(squashed(rest, timingUnitSeconds) / (1 + (change / limit).square()));
    }
}

void addShapes(const PulseTrack& pulses, std::span<const double> seconds, const Upstrokes& upstrokes,
               ContextColumns& columns) {
    const BeatSeries usualHeight = medianNearby(upstrokes.logHeight);
    for (const Index beats : {-1, 0, 1})
        columns.add(squashed(ofNeighbour(upstrokes.logHeight - usualHeight, beats), 0.2F));
    columns.add(squashed(usualHeight - meanWithin(usualHeight, minutesOfBeats), 0.2F));

    constexpr std::array taps{0, -30, -20, -12, -6, 6, 12, 20, 30, 42};
    Matrix shapes(std::ssize(taps), std::ssize(seconds));
    for (Index beat = 0; beat < shapes.cols(); ++beat) {
        const double position = seconds[beat] * modelRateHz;
        const float level = sampleAt(pulses.ppg, position);
        const float scale = std::exp(-upstrokes.logHeight[beat]);
        for (Index i = 0; i < shapes.rows(); ++i) {
            const float value = scale * (i == 0 ? level : sampleAt(pulses.ppg, position + taps[i]) - level);
            shapes(i, beat) = std::isfinite(value) ? std::clamp(value, -1.5F, 1.5F) : 0;
        }
    }
    for (Index i = 0; i < shapes.rows(); ++i) {
        const BeatSeries nearby = meanWithin(shapes.row(i).array(), nearbyBeats);
        columns.add(squashed(shapes.row(i).array() - nearby, 0.1F));
        columns.add(squashed(nearby - meanWithin(nearby, minutesOfBeats), 0.07F));
    }

    const BeatSeries riseTime = upstrokes.centre - upstrokes.quarter;
    const BeatSeries usualRise = medianNearby(riseTime);
    columns.add(squashed(riseTime - usualRise, 0.006F));
    columns.add(squashed(usualRise - meanWithin(usualRise, minutesOfBeats), 0.006F));
    columns.add((medianNearby((riseTime - usualRise).abs()) + 0.0005F).log() + 6);
}

}  // namespace

Matrix measureTimingContext(const PulseTrack& pulses) {
    const auto count = std::ssize(pulses.beats);
    const Upstrokes upstrokes = measureUpstrokes(pulses);
    const BeatSeries steadier = (upstrokes.centre + upstrokes.quarter) / 2;
    std::vector<double> seconds(count);
    std::vector<bool> usable(count);
    BeatSeries quality(count);
    for (Index i = 0; i < count; ++i) {
        // A beat that a user put right behind another must not overtake it.
        seconds[i] = std::max(pulses.beats[i].upstrokeSeconds + steadier[i], i > 0 ? seconds[i - 1] : 0);
        usable[i] = pulses.beats[i].usable();
        quality[i] = pulses.beats[i].quality;
    }
    const ClockSlips slips = findClockSlips(seconds, usable);
    const BeatSeries offset = steadier - meanWithin(medianNearby(steadier), minutesOfBeats);

    ContextColumns columns(count);
    columns.add((offset + slips.correctionSeconds.array()) / timingUnitSeconds);
    columns.add(squashed(offset, timingUnitSeconds));
    columns.add(slips.correctionSeconds.array() / timingUnitSeconds);
    columns.add(slips.probability.array());
    for (const Index beats : {-1, 0, 1}) columns.add(4 * (ofNeighbour(quality, beats) - 0.9F));
    addShapes(pulses, seconds, upstrokes, columns);
    for (Index i = 0; i < count; ++i) seconds[i] += slips.correctionSeconds[i];
    addRhythm(seconds, columns);
    return columns.finish();
}

}  // namespace p2evq
