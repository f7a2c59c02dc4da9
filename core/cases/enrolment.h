#pragma once

#include "core/formats/import.h"
#include "core/inference/person.h"

namespace p2evq {

/// A span without an end.
inline constexpr TimeSpan wholeRecording{0, std::numeric_limits<double>::infinity()};

/// A person from a span of a recording's ECG and the PPG beside it. Of a span over ten minutes, ten single minutes are
/// kept. No ECG, a flat lead or too few clean beats throw Error.
PersonPtr enrol(const Recording& recording, TimeSpan span, Progress& progress);

struct EnrolOptions {
    Paths paths;  ///< Recordings of one person, with or without a PPG.
    ImportOptions import;
    TimeSpan span = wholeRecording;  ///< Of each.
};

/// The same from files. A mean must not mix leads, so the lead with most clean beats is kept, and a recording in
/// another lead or with unlike beats is left out with a warning.
PersonPtr enrolFiles(const EnrolOptions& options, Progress& progress);

/// What the user must be told if this recording is shown with this person's beats.
std::vector<Message> personMismatches(const Person& person, const Recording& recording);

struct EcgLoss {
    double lostSeconds = 0;  ///< The last clean heartbeat.
    TimeSpan span;           ///< The minute before it, to offer for enrolment.
};

/// Where a clean ECG ends for at least 20 s while the pulses go on. Of several such places, that with most pulses.
std::optional<EcgLoss> findEcgLoss(const EcgTrack& ecg, const PulseTrack& pulses);

}  // namespace p2evq
