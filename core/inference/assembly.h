#pragma once

#include "core/inference/analysis.h"

namespace p2evq {

/// Overlap-adds one estimate per beat, as the model's recipe says. Beats without an estimate stay blank.
PseudoEcg assemble(const ModelInfo& info, const PulseTrack& pulses, std::span<const BeatCode> codes,
                   std::span<const BeatEstimate* const> estimates, const Progress& progress);

}  // namespace p2evq
