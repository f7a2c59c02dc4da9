#pragma once

#include "core/recipes/columns.h"

namespace p2evq {

inline constexpr Index timingContextWidth = 48;
/// The first column is a first guess of each beat's shift, in these units.
inline constexpr float timingUnitSeconds = 0.01F;

/// [beats, timingContextWidth], each of about unit size: a steadier point on the upstroke, the monitor's clock slips,
/// how far a pulse lies off a smooth rhythm, and how its intervals, height and shape differ from those around it.
Matrix measureTimingContext(const PulseTrack& pulses);

}  // namespace p2evq
