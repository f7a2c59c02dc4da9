#pragma once

#include "core/evaluation/retrieval/paired_beats.h"

namespace p2evq {

struct EfficiencyOptions {
    PairedOptions paired;
    int segments = 200;  ///< How many 10 s segments to draw from the recordings and time.
};

/// Finds each beat's C candidates twice: by its token, and as the nearest of all the memory's latents, which are held
/// in RAM. Both start from the same keys and run on one thread.
Run runEfficiency(const Model& model, const EfficiencyOptions& options, Progress& progress);

}  // namespace p2evq
