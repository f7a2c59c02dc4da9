#pragma once

#include "core/evaluation/retrieval/paired_beats.h"

namespace p2evq {

/// Compares each true ECG patch with the mean of its token's candidates, with that of another token drawn at random,
/// and with the model's mean beat. Tokens come from the PPG alone, and for the `paper` recipe also from PPG patches cut
/// at the R peaks. Patches are aligned at their R peaks, so this measures shape and not timing.
Run runFidelity(const Model& model, const PairedOptions& options, Progress& progress);

}  // namespace p2evq
