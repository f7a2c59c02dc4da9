#pragma once

#include "core/base/matrix.h"
#include "core/memory/findings.h"
#include "core/signal/pulses.h"

namespace p2evq {

/// The columns of an interval matrix, in seconds: since the previous beat, until the next, and the median around it.
enum IntervalColumn { IntervalBefore, IntervalAfter, IntervalUsual, IntervalColumns };

/// [beats, IntervalColumns] from each beat's time since the previous one. Where that is NaN, the usual one stands in.
Matrix intervalsAround(std::span<const float> secondsSincePrevious);
Matrix intervalsAround(const PulseTrack& pulses);

/// Values that are measured on the PPG around each pulse.
struct PulseFeatures {
    Index width = 0;
    Matrix (*measure)(const PulseTrack&) = nullptr;

    /// [beats, width]
    Matrix of(const PulseTrack& pulses) const { return width > 0 ? measure(pulses) : Matrix(pulses.beats.size(), 0); }
};

/// What is known of some heartbeats besides their patches, one row each.
struct BeatFacts {
    Matrix intervals;
    Matrix context;        ///< Recipe::context.
    Matrix findings = {};  ///< 0 or 1 for each Finding. Only training knows them, so a key cannot use them.
};

/// Columns of a key or of the decoder's targets. Their scale is their weight.
struct Columns {
    Index width = 0;
    Matrix (*make)(const BeatFacts&) = nullptr;
    std::span<const float> logisticWeights = {};  ///< See StepOptions. Such a part is the last of the targets.
};

Index widthOf(std::span<const Columns> parts);
/// `first`, followed by each part.
Matrix withColumns(const MatrixView& first, std::span<const Columns> parts, const BeatFacts& facts);

/// The log of the three intervals.
extern const Columns intervalColumns;

}  // namespace p2evq
