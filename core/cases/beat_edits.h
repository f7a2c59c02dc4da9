#pragma once

#include "core/signal/pulses.h"

namespace p2evq {

/// Two peaks closer than this are the same beat: 300 beats a minute are 0.2 s apart.
inline constexpr double beatMatchSeconds = 0.1;

/// A user's corrections, as peak times. They are kept apart from the detected beats, so that they outlast a change of
/// model or detector. A move is a removal and an addition.
struct BeatEdits {
    std::vector<double> removedSeconds;
    std::vector<double> addedSeconds;

    bool empty() const { return removedSeconds.empty() && addedSeconds.empty(); }
    bool operator==(const BeatEdits&) const = default;

    void add(double peakSeconds) { addedSeconds.push_back(peakSeconds); }
    /// Takes back the addition if the beat was one, and otherwise removes the detected beat.
    void remove(double peakSeconds);
    bool wasAdded(double peakSeconds) const;
};

/// The detected beats without those removed and with those added, in time order. An addition replaces a beat within
/// beatMatchSeconds, and is left out where there is no signal.
std::vector<Beat> editedBeats(const PulseTrack& detected, const BeatEdits& edits);

/// The beat whose peak is nearest in time; empty if there are none.
std::optional<std::size_t> nearestBeat(std::span<const Beat> beats, double seconds);

/// The top of the pulse within 80 ms of a click, or the time itself if there is no top.
double snapToPeak(const PulseTrack& track, double seconds);

}  // namespace p2evq
