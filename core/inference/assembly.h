#pragma once

#include "core/inference/analysis.h"

namespace p2evq {

/// Overlap-adds one estimate per beat, as the model's recipe says. Beats without an estimate stay blank.
/// `personal` is empty, or holds for each beat null or what to draw instead; the evidence stays that of `estimates`.
PseudoEcg assemble(const ModelInfo& info, const PulseTrack& pulses, std::span<const BeatCode> codes,
                   std::span<const BeatEstimate* const> estimates, const Progress& progress,
                   std::span<const BeatEstimate* const> personal = {});

}  // namespace p2evq
