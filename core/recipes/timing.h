#pragma once

#include "core/recipes/columns.h"

namespace p2evq {

/// What training learned of where a beat's R peak lies relative to its pulse.
struct TimingModel {
    Vector weights;           ///< Empty places it at the patch's anchor.
    float spreadSeconds = 0;  ///< The error that remained in training.
};

/// One value for each beat.
struct Placement {
    Vector shiftSeconds;   ///< From its patch's anchor.
    Vector spreadSeconds;  ///< How far off that usually is.
};

/// Under half the shortest interval, so that beats keep their order.
inline constexpr float largestShiftSeconds = 0.1F;

/// The time from an R peak to its pulse varies from beat to beat by about as much as a QRS is wide. Part of that shows
/// in the PPG, and this part of a recipe learns it from its features.
struct Timing : PulseFeatures {
    Index weightCount = 0;
    TimingModel (*learn)(const Matrix& features, const Vector& offsetSeconds) = nullptr;
    Placement (*predict)(const TimingModel&, const Matrix& features) = nullptr;

    /// An offset is an R peak's time less its upstroke's, plus the recording's delay. Too few examples give a model
    /// that shifts nothing.
    TimingModel fit(const Matrix& features, const Vector& offsetSeconds) const;
    Placement place(const TimingModel& model, const Matrix& features) const;
};

/// A regression on how each beat's intervals and upstroke differ from those around it: a pulse that comes late has a
/// longer interval before it, a shorter one after it, and a slightly other shape.
extern const Timing linearTiming;

/// The weights of a ridge regression that discounts outliers. `ridge` counts as that many examples which say 0, and
/// `outliers` holds, for each example, the error at which it counts half.
Vector robustRidge(const Matrix& features, const Vector& targets, const Vector& outliers, float ridge);

}  // namespace p2evq
