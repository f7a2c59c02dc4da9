#pragma once

#include "core/model/model.h"
#include "core/signal/pulses.h"

namespace p2evq {

/// The columns of an interval matrix, in seconds: since the previous beat, until the next, and the median around it.
enum IntervalColumn { IntervalBefore, IntervalAfter, IntervalUsual, IntervalColumns };

/// [beats, IntervalColumns] from each beat's time since the previous one. Where that is NaN, the usual one stands in.
Matrix intervalsAround(std::span<const float> secondsSincePrevious);
Matrix intervalsAround(const PulseTrack& pulses);

/// `columns`, followed by the rhythm if the recipe uses it. This makes keys of encoded patches, and the decoder's
/// targets of plain ones.
Matrix withRhythm(const MatrixView& columns, const MatrixView& intervals, const Recipe& recipe);

/// What Codebook::assign takes, for PPG patches and their intervals.
Matrix patchKeys(const Model& model, const Matrix& patches, const MatrixView& intervals, Progress& progress);
/// The same for every beat of a track.
Matrix beatKeys(const Model& model, const PulseTrack& pulses, Progress& progress);
/// The same for patches of the memory.
Matrix memoryKeys(const Model& model, PatchRange range, Progress& progress);

}  // namespace p2evq
