#pragma once

#include "core/memory/findings.h"
#include "core/recipes/pairing.h"

namespace p2evq {

/// The findings of each R peak, by fixed rules on the true ECG. HiddenBeat is said of the heartbeat before the one that
/// gave no pulse.
std::vector<FindingSet> measureFindings(const PulseTrack& pulses, const EcgTrack& ecg, const Pairing& pairing);

}  // namespace p2evq
