#pragma once

#include "core/model/model.h"
#include "core/signal/pulses.h"

// The time from an R peak to its pulse varies from beat to beat by about as much as a QRS is wide. Part of that shows
// in the PPG: a pulse that comes late has a longer interval before it, a shorter one after it, and a slightly other
// shape.

namespace p2evq {

inline constexpr Index timingFeatureCount = 25;

/// [beats, timingFeatureCount]: how each beat's intervals and upstroke differ from those around it. They are bounded,
/// and near 0 for an ordinary beat. `intervals` comes from intervalsAround().
Matrix timingFeatures(const PulseTrack& pulses, const Matrix& intervals);

/// A ridge regression that discounts outliers. An offset is an R peak's time less its upstroke's, plus the recording's
/// delay. Too few examples give a model that shifts nothing.
TimingModel fitTiming(const Matrix& features, const Vector& offsetSeconds);

/// How far to move each beat from its upstroke.
Vector timingShifts(const TimingModel& model, const PulseTrack& pulses);

}  // namespace p2evq
