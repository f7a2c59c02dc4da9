#pragma once

#include "core/recipes/pairing.h"

namespace p2evq {

/// The heartbeats of one recording that become examples.
struct Cuts {
    std::vector<double> ppgSeconds;   ///< Where each PPG patch is centred.
    std::vector<std::size_t> rPeaks;  ///< Into EcgTrack::rPeakSeconds.
    std::vector<std::size_t> beats;   ///< Into PulseTrack::beats; empty if the cuts do not follow the pulses.
    Matrix intervals;                 ///< [cuts, IntervalColumns]
};

struct Cutting {
    Cuts (*cut)(const PulseTrack&, const EcgTrack&, const Pairing&) = nullptr;
    double Beat::* queryAnchor = nullptr;  ///< Where a PPG patch is centred when there is no ECG.
    bool followsPulses = false;            ///< Whether training centres its PPG patches there too.

    std::vector<double> queryAnchors(const PulseTrack& pulses) const;
};

/// The pulse and the R peak of the same heartbeat.
extern const Cutting cutAtPulses;
/// As published: learn at R peaks, and ask at systolic peaks.
extern const Cutting cutAtRPeaks;

}  // namespace p2evq
