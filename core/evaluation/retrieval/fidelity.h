#pragma once

#include "core/evaluation/retrieval/paired_beats.h"

namespace p2evq {

/// Compares each true ECG patch with the mean of its token's candidates, with that of another token drawn at random,
/// with the model's mean beat, and with a mean beat for its rate. Tokens come from the PPG alone, and for the `paper`
/// recipe also from PPG patches cut at the R peaks. Patches are aligned at their R peaks, so that measures shape and
/// not timing. Whole traces and the evidence are scored too, and so is a personal trace if `options.trial` asks for
/// one.
Run runFidelity(const Model& model, const PairedOptions& options, Progress& progress);

}  // namespace p2evq
