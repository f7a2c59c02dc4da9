#pragma once

#include "core/signal/signal.h"

namespace p2evq {

/// A few minutes of a long signal: stretches from all over it, with a missing sample between them. A short signal is
/// returned whole. `rateHz` may be 0 if it is unknown.
std::vector<float> spreadExcerpt(std::span<const float> samples, double rateHz);

/// The signal in windows of up to 8 s that have no gap and are not flat, each band-passed and at `modelRateHz`.
std::vector<std::vector<float>> inspectionWindows(const Signal& signal, double lowHz, double highHz);

/// Smooth waves that repeat at a heart's pace, either way up. Arterial pressure passes too.
bool looksLikePpg(const Signal& signal);

/// Narrow spikes of one shape at a heart's pace, either way up.
bool looksLikeEcg(const Signal& signal);

/// Whether two channels rise and fall together, as the colours of one sensor do.
bool showSamePulse(const Signal& a, const Signal& b);

}  // namespace p2evq
