#pragma once

#include "core/signal/signal.h"

namespace p2evq {

/// Whether the pulses clearly fall fast and rise slowly. Blood absorbs light, so a raw light reading does; a monitor's
/// PPG does the opposite. False when in doubt, and for less than 4 s.
bool ppgIsUpsideDown(const Signal& ppg);

/// Whether the QRS complexes clearly point down. False when in doubt, as for those that swing both ways.
/// Pacing spikes do not count.
bool ecgIsUpsideDown(const Signal& ecg);

}  // namespace p2evq
