#pragma once

#include "core/recipes/columns.h"

namespace p2evq {

/// The intervals, heights and quality of the pulses around each one, and how irregular they are over 9, 31 and 91
/// beats. All but the rate are relative to the recording's own, so that they say little about who it is.
extern const PulseFeatures rhythmContext;

/// The context, for a key.
extern const Columns contextColumns;
/// The findings, for the decoder to predict, so that tokens separate the pulses whose ECGs differ.
extern const Columns findingColumns;

}  // namespace p2evq
