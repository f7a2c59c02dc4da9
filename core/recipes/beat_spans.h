#pragma once

#include "core/signal/signal.h"

namespace p2evq {

inline constexpr double fadeSamples = 10;    ///< Over which neighbouring beats cross-fade.
inline constexpr double qrsHalfSamples = 6;  ///< Stretching starts this far after the R peak.

/// The samples, relative to its R peak, over which a beat is drawn.
struct BeatSpan {
    double from = -patchAnchor;
    double to = patchSamples - 1 - patchAnchor;
    double stretch = 1;  ///< Of what follows the QRS.
};

struct BeatRoom {
    double samplesToPrevious = 0;  ///< Negative; infinite without a neighbour, as is the next.
    double samplesToNext = 0;
    float usualSeconds = 0;      ///< The interval around this beat.
    float candidateSeconds = 0;  ///< That of its candidates; 0 if unknown.
};

using SpanRule = BeatSpan (*)(const BeatRoom&);

/// As published.
inline BeatSpan wholePatch(const BeatRoom& /*room*/) {
    return {};
}
/// From the beat's own P wave to the end of its T wave, stretched to its rate.
BeatSpan ownSpan(const BeatRoom& room);
/// The same by Fridericia's cube root, since one person's QT time follows the rate less than it differs between people.
BeatSpan personalSpan(const BeatRoom& room);

}  // namespace p2evq
