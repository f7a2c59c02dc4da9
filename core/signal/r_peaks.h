#pragma once

#include "core/base/progress.h"
#include "core/signal/signal.h"

namespace p2evq {

struct EcgTrack {
    std::vector<float> ecg;            ///< 0.5-40 Hz, at modelRateHz; NaN where missing or flat.
    std::vector<double> rPeakSeconds;  ///< The main deflection of each QRS, with one polarity per recording.
    std::vector<float> quality;        ///< Per R peak: its beat's correlation with the beats around it, 0..1.
};

EcgTrack detectRPeaks(const Signal& ecg, Progress& progress);

}  // namespace p2evq
