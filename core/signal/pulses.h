#pragma once

#include <optional>

#include "core/base/progress.h"
#include "core/signal/signal.h"

namespace p2evq {

/// Beats below this quality keep their token but get no pseudo-ECG, and training leaves them out.
inline constexpr float usableQuality = 0.5F;

/// One PPG pulse. Times are from the start of the recording.
struct Beat {
    double peakSeconds = 0;      ///< The systolic peak.
    double upstrokeSeconds = 0;  ///< The steepest rise before it, which jitters less.
    float quality = 0;           ///< 0 (noise) to 1 (like its neighbours).

    bool usable() const { return quality >= usableQuality; }
    bool operator==(const Beat&) const = default;
};

/// Why there is no pseudo-ECG. The last is no fault of the signal, and comes from retrieval.
enum class Defect { Missing, Flat, Clipped, Artefact, NoPulse, TooShort, LikelyHiddenBeat };

/// A few words for a label, such as "flat signal".
Message describe(Defect defect);
/// A stable name for files, such as "flat".
const char* nameOf(Defect defect);

struct BadStretch {
    double startSeconds = 0;
    double endSeconds = 0;
    Defect defect = Defect::Missing;
};

struct PulseTrack {
    std::vector<float> ppg;             ///< Band-passed, at modelRateHz; NaN where missing or flat.
    std::vector<Beat> beats;            ///< In time order; none in gaps or flat runs.
    std::vector<BadStretch> stretches;  ///< In time order and without overlap.
};

/// Finds and rates the pulses of an upright PPG at any rate.
PulseTrack detectPulses(const Signal& ppg, Progress& progress);

/// A usable beat whose peak a user put at `peakSeconds`; empty if there is no signal there.
std::optional<Beat> beatAt(const PulseTrack& track, double peakSeconds);

/// The time since the previous pulse; NaN for the first beat and across missing or flat signal.
double intervalBefore(const PulseTrack& track, std::size_t beat);

}  // namespace p2evq
