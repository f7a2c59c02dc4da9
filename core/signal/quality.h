#pragma once

#include "core/signal/beat_picking.h"
#include "core/signal/conditioning.h"
#include "core/signal/pulses.h"

namespace p2evq {

/// Sets each beat's quality and the track's bad stretches. `upstrokes` has one item per beat, and `slope` is the
/// derivative of the track's PPG. An irregular rhythm alone is never a fault, so atrial fibrillation passes.
void assessQuality(PulseTrack& track, std::span<const BeatCandidate> upstrokes, std::span<const float> slope,
                   const Signal& raw, const ConditionedSignal& conditioned);

}  // namespace p2evq
