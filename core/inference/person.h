#pragma once

#include <memory>

#include "core/base/files.h"
#include "core/memory/findings.h"
#include "core/recipes/columns.h"
#include "core/signal/conditioning.h"
#include "core/signal/r_peaks.h"
#include "core/signal/recording.h"

namespace p2evq {

/// A stretch of one person's ECG as it was recorded, and the PPG beside it if there was one.
struct PersonalStrip {
    std::string recording;      ///< Its file's name, without the ending.
    std::string subjectDigest;  ///< SHA-256 of the file's subject id, which might be a name. Empty if it has none.
    bool simulated = false;
    double fromSeconds = 0;             ///< In its recording.
    std::optional<CalendarTime> start;  ///< Of the strip itself.
    Signal ecg;
    Signal ppg;  ///< May be empty.

    double toSeconds() const { return fromSeconds + ecg.durationSeconds(); }
};

/// What the detectors find in a strip. Times are from its start.
struct StripTracks {
    EcgTrack ecg;
    PulseTrack pulses;
    double delaySeconds = 0;  ///< From an R peak to its pulse.
};

/// The rhythm around a heartbeat, measured alike on R peaks and on pulses.
struct BeatRhythm {
    float beforeSeconds = 0;
    float usualSeconds = 0;
    /// The median change to the most similar of the three intervals before, over the usual one. Bigeminy is regular.
    float irregularity = 0;
};

/// From intervalsAround().
std::vector<BeatRhythm> rhythmsOf(const Matrix& intervals);

/// One clean heartbeat of a strip.
struct PersonalBeat {
    std::size_t strip = 0;
    double rPeakSeconds = 0;           ///< In its strip.
    std::optional<std::size_t> pulse;  ///< Into the strip's pulses.
    BeatRhythm rhythm;
    FindingSet findings = 0;  ///< Never HiddenBeat.
};

/// One person's enrolled ECG, in one lead. It is patient data, and depends on no model.
struct Person {
    std::string id;  ///< See idOfStrips.
    std::string lead;
    std::vector<PersonalStrip> strips;
    std::vector<StripTracks> tracks;  ///< One for each strip.
    std::vector<PersonalBeat> beats;  ///< Like the person's usual beat, or ectopic and like another ectopic one.
    Paths files;                      ///< What it was read from, for the output guard.

    bool simulated() const;
    /// The usual time from an R peak to its pulse; empty if no beat has a pulse.
    std::optional<double> pulseDelaySeconds() const;
};

using PersonPtr = std::shared_ptr<const Person>;

/// SHA-256 of the rates and samples. Person files store it, so it must not change.
std::string idOfStrips(std::span<const PersonalStrip> strips);

/// Finds the clean heartbeats of the strips, however few.
Person makePerson(std::string lead, std::vector<PersonalStrip> strips, Progress& progress);

/// Whether each R peak lies in a stretch whose beats resemble each other, as noise does not.
std::vector<bool> inCleanEcg(const EcgTrack& ecg);

/// The median of each column; zeros if there are no rows.
Vector medianRow(const Matrix& rows);

/// The part of a signal within a span.
Signal signalWithin(const Signal& signal, TimeSpan span);

}  // namespace p2evq
