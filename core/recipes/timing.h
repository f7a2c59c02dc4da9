#pragma once

#include "core/recipes/columns.h"

// The time from an R peak to its pulse varies from beat to beat by about as much as a QRS is wide. Part of that shows
// in the PPG: a pulse that comes late has a longer interval before it, a shorter one after it, and a slightly other
// shape.

namespace p2evq {

/// Places a beat's R peak relative to its pulse, from the rhythm and the pulse's shape.
struct TimingModel {
    Vector weights;           ///< Empty places it at the patch's anchor.
    float spreadSeconds = 0;  ///< The error that remained in training.
};

/// How each beat's intervals and upstroke differ from those around it. They are bounded, and near 0 for an ordinary
/// beat.
extern const PulseFeatures timingFeatures;

/// A ridge regression that discounts outliers. An offset is an R peak's time less its upstroke's, plus the recording's
/// delay. Too few examples give a model that shifts nothing.
TimingModel fitTiming(const Matrix& features, const Vector& offsetSeconds);

/// How far to move each beat from its upstroke.
Vector timingShifts(const TimingModel& model, const PulseFeatures& features, const PulseTrack& pulses);

}  // namespace p2evq
