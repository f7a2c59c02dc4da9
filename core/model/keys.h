#pragma once

#include "core/model/model.h"

namespace p2evq {

/// What Codebook::assign takes, for PPG patches.
Matrix patchKeys(const Model& model, const Matrix& patches, const BeatFacts& facts, Progress& progress);
/// The same for every beat of a track.
Matrix beatKeys(const Model& model, const PulseTrack& pulses, Progress& progress);
/// The same for patches of the memory.
Matrix memoryKeys(const Model& model, PatchRange range, Progress& progress);

}  // namespace p2evq
