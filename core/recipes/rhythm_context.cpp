#include "core/recipes/rhythm_context.h"

#include <algorithm>
#include <cmath>

#include "core/base/statistics.h"
#include "core/signal/filters.h"
#include "core/signal/resample.h"

namespace p2evq {
namespace {

using Series = std::vector<float>;

constexpr std::array<std::size_t, 3> contextRadii{4, 15, 45};
constexpr Index beatColumns = 19;
constexpr Index ownIntervalColumn = 2;
constexpr Index ownHeightColumn = 8;
constexpr Index couplingColumns = 3;
constexpr Index columnsPerRadius = 7;
constexpr Index contextWidth =
    beatColumns + couplingColumns + columnsPerRadius * static_cast<Index>(contextRadii.size());
constexpr float clearChange = 0.08F;  // Between successive intervals: more than breathing causes.

template <class Value>
Series seriesOf(std::size_t count, const Value& value) {
    Series series(count);
    for (std::size_t i = 0; i < count; ++i) series[i] = static_cast<float>(value(i));
    return series;
}

float shifted(const Series& series, std::size_t i, std::ptrdiff_t shift) {
    return series[std::clamp<std::ptrdiff_t>(static_cast<std::ptrdiff_t>(i) + shift, 0, std::ssize(series) - 1)];
}

/// Linear near 0 and logarithmic beyond `knee`, so that small and large changes both show.
float compressed(float value, float knee) {
    return std::asinh(value / knee) / 2;
}

/// `summarise` of the trusted values alone, handed on to the beats between them.
template <class Summarise>
Series overTrusted(const Series& values, const std::vector<bool>& trusted, const Summarise& summarise) {
    Series kept;
    for (std::size_t i = 0; i < values.size(); ++i) {
        if (trusted[i]) kept.push_back(values[i]);
    }
    if (kept.empty()) return Series(values.size());
    const Series summary = summarise(kept);
    std::size_t seen = 0;
    return seriesOf(values.size(),
                    [&](std::size_t i) { return summary[std::min(trusted[i] ? seen++ : seen, kept.size() - 1)]; });
}

/// The height gained in the 100 ms around a time; 0 in a gap.
float riseAt(const PulseTrack& pulses, double seconds) {
    const std::ptrdiff_t at = std::lround(seconds * modelRateHz);
    const float rise = at >= 6 && at + 6 < std::ssize(pulses.ppg) ? pulses.ppg[at + 6] - pulses.ppg[at - 6] : 0;
    return std::isfinite(rise) ? rise : 0;
}

/// The steepest rise that is left between a pulse's dicrotic wave and the next pulse: the trace of a beat too weak to
/// be taken for one.
float leftoverRise(const PulseTrack& pulses, std::size_t beat, double intervalSeconds, float height) {
    constexpr double stepSeconds = 0.024;
    float most = -height / 2;
    for (int step = 16; step * stepSeconds < intervalSeconds - 0.2; ++step) {
        most = std::max(most, riseAt(pulses, pulses.beats[beat].upstrokeSeconds + step * stepSeconds));
    }
    return std::min(most / height, 1.0F);
}

Matrix measureContext(const PulseTrack& pulses) {
    const std::size_t count = pulses.beats.size();
    Matrix context(count, contextWidth);
    if (count == 0) return context;
    const Matrix intervals = intervalsAround(pulses);
    const auto of = [&](const auto& value) { return seriesOf(count, value); };
    const Series quality = of([&](std::size_t i) { return pulses.beats[i].quality; });
    // Noise is irregular too, so the rhythm is read from runs of usable pulses.
    std::vector<bool> trusted(count);
    for (std::size_t i = 2; i < count; ++i)
        trusted[i] = std::min({quality[i - 2], quality[i - 1], quality[i]}) >= usableQuality;
    const auto medianOver = [&](const Series& values, std::size_t radius) {
        return overTrusted(values, trusted, [&](const Series& kept) { return runningMedian(kept, radius); });
    };
    const auto meanOver = [&](const Series& values, std::size_t radius) {
        return overTrusted(values, trusted, [&](const Series& kept) { return movingMean(kept, radius); });
    };

    const Series logInterval =
        of([&](std::size_t i) { return std::log(std::clamp(intervals(i, IntervalBefore), 0.2F, 3.0F)); });
    const Series usual = runningMedian(logInterval, 8);
    const Series longUsual = runningMedian(logInterval, 45);
    const Series height =
        of([&](std::size_t i) { return std::max(riseAt(pulses, pulses.beats[i].upstrokeSeconds), 1e-20F); });
    const Series logHeight = of([&](std::size_t i) { return std::log(height[i]); });
    const Series usualHeight = runningMedian(logHeight, 8);
    for (std::size_t i = 0; i < count; ++i) {
        float* column = context.row(static_cast<Index>(i)).data();
        for (int shift = -2; shift <= 3; ++shift)
            *column++ = compressed(shifted(logInterval, i, shift) - usual[i], 0.06F);
        for (int shift = -1; shift <= 2; ++shift) {
            *column++ = compressed(std::clamp(shifted(logHeight, i, shift) - usualHeight[i], -3.0F, 3.0F), 0.15F);
            *column++ = compressed(1 - shifted(quality, i, shift), 0.05F);
        }
        *column++ = 3 * (usual[i] - std::log(0.75F));
        *column++ = 4 * (shifted(logInterval, i, 1) - longUsual[i]);
        *column++ = 4 * (shifted(logInterval, i, 1) - usual[i]);
        *column++ = 4 * (logInterval[i] - usual[i]);
        *column = 2 * leftoverRise(pulses, i, std::min(intervals(i, IntervalAfter), 3.0F), height[i]);
    }

    const auto changeOf = [&](const Series& series, std::ptrdiff_t back) {
        return of([&](std::size_t i) { return std::min(std::abs(series[i] - shifted(series, i, -back)), 0.5F); });
    };
    const Series change = changeOf(logInterval, 1);
    const Series twoBack = changeOf(logInterval, 2);
    const Series threeBack = changeOf(logInterval, 3);
    const Series unpatterned = of([&](std::size_t i) { return std::min({change[i], twoBack[i], threeBack[i]}); });
    const Series clear = of([&](std::size_t i) { return change[i] > clearChange; });
    const Series offUsual = of([&](std::size_t i) { return std::abs(logInterval[i] - usual[i]); });
    const Series heightChange = changeOf(logHeight, 1);
    const Series poor = of([&](std::size_t i) { return quality[i] < usableQuality; });
    Index column = beatColumns;
    // In fibrillation a long interval gives a tall pulse, and says nothing of the next interval, as breathing would.
    const Series lateness = of([&](std::size_t i) { return context(static_cast<Index>(i), ownIntervalColumn); });
    const Series tallness = of([&](std::size_t i) { return context(static_cast<Index>(i), ownHeightColumn); });
    const auto addCoupling = [&](const Series& other, std::ptrdiff_t shift) {
        const auto mean = [&](const auto& product) { return movingMean(of(product), 30); };
        const Series both = mean([&](std::size_t i) { return lateness[i] * shifted(other, i, shift); });
        const Series first = mean([&](std::size_t i) { return lateness[i] * lateness[i]; });
        const Series second = mean([&](std::size_t i) { return other[i] * other[i]; });
        for (std::size_t i = 0; i < count; ++i)
            context(static_cast<Index>(i), column) = both[i] / std::sqrt(first[i] * second[i] + 1e-3F);
        ++column;
    };
    addCoupling(tallness, 0);
    addCoupling(lateness, -1);
    addCoupling(lateness, -2);
    const auto add = [&](const Series& values, float knee) {
        for (std::size_t i = 0; i < count; ++i)
            context(static_cast<Index>(i), column) = compressed(values[i], knee) - 0.5F;
        ++column;
    };
    for (const std::size_t radius : contextRadii) {
        add(medianOver(change, radius), 0.02F);
        add(meanOver(change, radius), 0.03F);
        add(meanOver(clear, radius), 0.15F);
        add(medianOver(unpatterned, radius), 0.01F);
        add(medianOver(offUsual, radius), 0.015F);
        add(meanOver(heightChange, radius), 0.1F);
        add(movingMean(poor, radius), 0.15F);
    }
    return context;
}

/// Against the squared error of the pulse's 125 values. The rare findings weigh more, or few codes would be spent on
/// them. A wide QRS weighs little, since predicting it could only mean recognising the person.
constexpr PerFinding<float> findingWeights{800, 2400, 5000, 20};

}  // namespace

const PulseFeatures rhythmContext{contextWidth, measureContext};
const Columns contextColumns{contextWidth, [](const BeatFacts& facts) { return facts.context; }};
const Columns findingColumns{allFindings.size(), [](const BeatFacts& facts) { return facts.findings; }, findingWeights};

}  // namespace p2evq
