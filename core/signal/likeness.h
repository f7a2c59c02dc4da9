#pragma once

#include "core/signal/signal.h"

namespace p2evq {

/// A reading that is held between updates, or a marker, repeats its value most of the time.
bool mostlyHeld(std::span<const float> samples, double rateHz);

/// Held like that throughout, as a monitor's number or a switch is.
bool isStaircase(const Signal& signal);

/// Adds a stretch to an excerpt, with a gap after it that is not bridged.
void appendStretch(std::vector<float>& excerpt, std::span<const float> stretch, double rateHz);

/// A few minutes of a long signal: stretches from all over it, with gaps between them. A short signal is returned
/// whole. Brief dropouts are bridged. `rateHz` may be 0 if it is unknown.
std::vector<float> spreadExcerpt(std::span<const float> samples, double rateHz);

/// The signal in windows of 2 to 8 s that have no gap and are not flat, each band-passed and at `modelRateHz`.
std::vector<std::vector<float>> inspectionWindows(const Signal& signal, double lowHz, double highHz);

/// The difference from each sample to the next.
std::vector<float> slopeOf(std::span<const float> values);

/// Of a window: the highest autocorrelation, after its first dip below zero, at 30 to 220 beats a minute.
double repetitionOf(std::span<const float> values);

/// Smooth waves that repeat at a heart's pace, either way up. Arterial pressure passes too.
bool looksLikePpg(const Signal& signal);

/// Narrow spikes of one shape at a heart's pace, either way up.
bool looksLikeEcg(const Signal& signal);

/// From 0 to 1: how well the pulse repeats. It compares channels of one heart, and not one heart with another.
double pulseClarity(const Signal& signal);

/// Noise or hum nearly throughout, as from a lead that has come off.
bool showsNoHeartbeat(const Signal& ecg);

/// Whether two channels rise and fall together, as the colours of one sensor do.
bool showSamePulse(const Signal& a, const Signal& b);

}  // namespace p2evq
