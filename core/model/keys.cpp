#include "core/model/keys.h"

#include <algorithm>

#include "core/recipes/patches.h"
#include "core/signal/beat_picking.h"

namespace p2evq {
namespace {

constexpr float typicalIntervalSeconds = 0.75F;
constexpr float shortestKeyInterval = 0.25F;
constexpr float longestKeyInterval = 1.6F;  // Beyond this, no neighbour reaches into a patch.
/// Per unit of log interval. Rate then weighs about as much as pulse shape, since it says more about the ECG patch.
constexpr float rhythmWeight = 20;

}  // namespace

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

Matrix withRhythm(const MatrixView& columns, const MatrixView& intervals, const Recipe& recipe) {
    if (!recipe.pulseAnchored) return columns;
    Matrix extended(columns.rows(), columns.cols() + IntervalColumns);
    extended.leftCols(columns.cols()) = columns;
    extended.rightCols(intervals.cols()) = intervals.unaryExpr([](float seconds) {
        return rhythmWeight *
               std::log(std::clamp(seconds, shortestKeyInterval, longestKeyInterval) / typicalIntervalSeconds);
    });
    return extended;
}

Matrix patchKeys(const Model& model, const Matrix& patches, const MatrixView& intervals, Progress& progress) {
    const Index width = model.codebook().head.inputs();
    if (patches.rows() == 0) return Matrix(0, width);
    Matrix keys = withRhythm(model.encoder(Modality::Ppg, progress).encodePatches(patches, progress), intervals,
                             model.info().recipe);
    if (keys.cols() != width) throw Error(msg("%1 is damaged: its head does not fit its PPG encoder.", model.path()));
    return keys;
}

Matrix beatKeys(const Model& model, const PulseTrack& pulses, Progress& progress) {
    std::vector<double> anchors;
    anchors.reserve(pulses.beats.size());
    for (const Beat& beat : pulses.beats) anchors.push_back(patchAnchorSeconds(beat, model.info().recipe));
    return patchKeys(model, ppgPatches(pulses, anchors), intervalsAround(pulses), progress);
}

Matrix memoryKeys(const Model& model, PatchRange range, Progress& progress) {
    const std::vector<PatchId> ids = range.ids();
    Matrix intervals(ids.size(), static_cast<Index>(IntervalColumns));
    Index row = 0;
    for (const PatchOrigin& origin : model.memory().origins(ids)) {
        intervals.row(row++) << origin.intervalSeconds, origin.nextIntervalSeconds, origin.usualIntervalSeconds;
    }
    return patchKeys(model, model.memory().ppg(ids), intervals, progress);
}

}  // namespace p2evq
