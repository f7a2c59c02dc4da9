#include "core/recipes/beat_spans.h"

#include <algorithm>
#include <cmath>

namespace p2evq {
namespace {

/// The QT time grows with the interval to the power of `qtExponent`.
BeatSpan stretchedSpan(const BeatRoom& room, double qtExponent) {
    constexpr double shareAfterR = 0.62;  // Of an interval: where a T wave has ended and the next P wave not begun.
    const bool known = room.candidateSeconds > 0;
    const double stretch =
        known ? std::clamp(std::pow(room.usualSeconds / room.candidateSeconds, qtExponent), 0.5, 1.3) : 1;
    // A patch also shows the neighbours of its own candidates, which must not be drawn into a pause.
    const double ownSamples = known ? room.candidateSeconds * modelRateHz : 2 * patchSamples;
    const BeatSpan whole;
    const double from = (1 - shareAfterR) * std::max(-ownSamples, room.samplesToPrevious) - fadeSamples / 2;
    const double to =
        qrsHalfSamples + (std::min(whole.to, shareAfterR * ownSamples + fadeSamples) - qrsHalfSamples) * stretch;
    return {std::max(whole.from, from), std::min(to, shareAfterR * room.samplesToNext + fadeSamples / 2), stretch};
}

}  // namespace

BeatSpan ownSpan(const BeatRoom& room) {
    return stretchedSpan(room, 0.6);
}

BeatSpan personalSpan(const BeatRoom& room) {
    return stretchedSpan(room, 1.0 / 3);
}

}  // namespace p2evq
