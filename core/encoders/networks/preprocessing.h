#pragma once

#include "core/signal/signal.h"

/// What each pretrained encoder does to a raw window before its network. Missing samples count as 0, as they do for
/// ECGFounder's authors.
namespace p2evq {

/// The steps of PaPaGei's example notebook: z-score, Chebyshev band-pass, smoothing from 75 Hz up, and resampling to
/// 125 Hz. At least one second long, by zeros on both sides. Chronos and MOMENT get this.
std::vector<float> cleanPpg(const Signal& window);

/// cleanPpg(), with zeros on both sides up to the 1250 samples on which PaPaGei was trained.
std::vector<float> papageiInput(const Signal& window);

/// Linear interpolation to 500 Hz, 50 Hz notch, 0.67-40 Hz band-pass, median baseline removal and z-score. A window of
/// under 10 s keeps its duration, since stretching it to 5000 samples would change its heart rate.
std::vector<float> ecgFounderInput(const Signal& window);

}  // namespace p2evq
