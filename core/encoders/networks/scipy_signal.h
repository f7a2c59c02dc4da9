#pragma once

#include <vector>

#include "core/signal/filters.h"

/// The functions of scipy.signal with which the pretrained encoders' authors prepared their data, down to the handling
/// of the ends. Filters run as second-order sections, since SciPy's expanded polynomials lose all precision at 1000 Hz.
/// They are for parity with those networks alone: core/signal's filters, resampler and medians differ in order, window
/// and ends, and know gaps.
namespace p2evq::scipy {

using Series = std::vector<double>;

/// butter(4, [low, high], "bandpass")
Filter butterworthBand(double lowHz, double highHz, double rateHz);
/// cheby2(4, attenuation, [low, high], "bandpass"). The frequencies are the edges of the stop bands.
Filter chebyshev2Band(double attenuationDb, double lowHz, double highHz, double rateHz);
/// iirnotch(frequency, quality)
Filter notch(double frequencyHz, double quality, double rateHz);

/// filtfilt(b, a, x). A signal too short for SciPy's extension gets a shorter one.
Series filterBothWays(const Filter& filter, const Series& series);
/// filtfilt(ones(taps) / taps, 1, x)
Series averageBothWays(std::size_t taps, const Series& series);
/// resample_poly(x, up, down), with up / down the ratio of the rates to six digits.
Series resamplePolyphase(const Series& series, double fromHz, double toHz);
/// medfilt(x, 2 · radius + 1), which takes zeros beyond the ends. No NaN.
Series runningMedian(const Series& series, std::size_t radius);

}  // namespace p2evq::scipy
