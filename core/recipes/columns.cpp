#include "core/recipes/columns.h"

#include <algorithm>
#include <utility>

#include "core/base/statistics.h"

namespace p2evq {
namespace {

constexpr float typicalIntervalSeconds = 0.75F;
constexpr float shortestKeyInterval = 0.25F;
constexpr float longestKeyInterval = 1.6F;  // Beyond this, no neighbour reaches into a patch.
/// Per unit of log interval. Rate then weighs about as much as pulse shape, since it says more about the ECG patch.
constexpr float rhythmWeight = 20;

Matrix logIntervals(const BeatFacts& facts) {
    return facts.intervals.unaryExpr([](float seconds) {
        return rhythmWeight *
               std::log(std::clamp(seconds, shortestKeyInterval, longestKeyInterval) / typicalIntervalSeconds);
    });
}

}  // namespace

const Columns intervalColumns{IntervalColumns, logIntervals};

Matrix intervalsAround(std::span<const float> secondsSincePrevious) {
    std::vector<float> known;
    std::ranges::copy_if(secondsSincePrevious, std::back_inserter(known),
                         [](float value) { return std::isfinite(value); });
    const std::vector<float> medians = runningMedian(known, 5);
    Matrix intervals(secondsSincePrevious.size(), static_cast<Index>(IntervalColumns));
    std::size_t seen = 0;
    for (Index i = 0; i < intervals.rows(); ++i) {
        const float usual = medians.empty() ? typicalIntervalSeconds : medians[std::min(seen, medians.size() - 1)];
        const float before = secondsSincePrevious[i];
        const float after = i + 1 < intervals.rows() ? secondsSincePrevious[i + 1] : usual;
        intervals.row(i) << (std::isfinite(before) ? before : usual), (std::isfinite(after) ? after : usual), usual;
        if (std::isfinite(before)) ++seen;
    }
    return intervals;
}

Matrix intervalsAround(const PulseTrack& pulses) {
    std::vector<float> seconds(pulses.beats.size());
    for (std::size_t i = 0; i < seconds.size(); ++i) seconds[i] = static_cast<float>(intervalBefore(pulses, i));
    return intervalsAround(seconds);
}

Index widthOf(std::span<const Columns> parts) {
    Index width = 0;
    for (const Columns& part : parts) width += part.width;
    return width;
}

Matrix withColumns(const MatrixView& first, std::span<const Columns> parts, const BeatFacts& facts) {
    Matrix all(first.rows(), first.cols() + widthOf(parts));
    all.leftCols(first.cols()) = first;
    for (Index at = first.cols(); const Columns& part : parts) {
        all.middleCols(std::exchange(at, at + part.width), part.width) = part.make(facts);
    }
    return all;
}

}  // namespace p2evq
