#pragma once

#include "core/base/matrix.h"
#include "core/signal/pulses.h"
#include "core/signal/r_peaks.h"

namespace p2evq {

/// A pulse this near to where an R peak's is due belongs to it. That of an ectopic beat is often over 150 ms late.
inline constexpr double sameBeatSeconds = 0.2;

struct BeatPair {
    std::size_t beat = 0;   ///< Into PulseTrack::beats.
    std::size_t rPeak = 0;  ///< Into EcgTrack::rPeakSeconds.
};

struct Pairing {
    double delaySeconds = 0;  ///< The recording's usual time from an R peak to its pulse's upstroke.
    std::vector<BeatPair>
        pairs;  ///< Usable pulses within sameBeatSeconds of that delay, with a whole ECG patch; in time order.
};

/// The index of the nearest of `times`, which ascend and are not empty.
std::size_t nearestTime(std::span<const double> times, double seconds);

/// Finds which R peak belongs to which pulse. Monitors delay the PPG, sometimes by more than a beat.
Pairing pairBeats(const PulseTrack& pulses, const EcgTrack& ecg);

/// The R peaks at which the published method cuts pairs: whole PPG and ECG patches, at most 20 per 10 s.
std::vector<double> rAnchors(const PulseTrack& pulses, const EcgTrack& ecg);

}  // namespace p2evq
