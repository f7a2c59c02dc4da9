#include "core/encoders/networks/preprocessing.h"

#include <algorithm>
#include <cmath>
#include <numeric>

#include "core/encoders/networks/scipy_signal.h"

namespace p2evq {
namespace {

using scipy::Series;

Series seriesOf(const Signal& window) {
    Series series;
    for (const float sample : window.samples) series.push_back(std::isfinite(sample) ? sample : 0);
    if (series.empty()) series.push_back(0);
    return series;
}

Series standardised(Series series, double epsilon) {
    const auto count = static_cast<double>(series.size());
    const double mean = std::accumulate(series.begin(), series.end(), 0.0) / count;
    for (double& value : series) value -= mean;
    const double deviation = std::sqrt(std::inner_product(series.begin(), series.end(), series.begin(), 0.0) / count);
    for (double& value : series) value /= deviation + epsilon;
    return series;
}

/// Linear and not core/signal's resampler, for parity with ECGFounder. The first and the last sample stay in place.
Series interpolatedTo(const Series& series, std::size_t count) {
    Series result(count);
    const double step = static_cast<double>(series.size() - 1) / static_cast<double>(count - 1);
    for (std::size_t i = 0; i < count; ++i) {
        const double position = static_cast<double>(i) * step;
        const std::size_t left = std::min(static_cast<std::size_t>(position), series.size() - 1);
        const double right = series[std::min(left + 1, series.size() - 1)];
        result[i] = series[left] + (position - static_cast<double>(left)) * (right - series[left]);
    }
    return result;
}

std::vector<float> centredInZeros(std::vector<float> samples, std::size_t length) {
    if (samples.size() >= length) return samples;
    samples.insert(samples.begin(), (length - samples.size()) / 2, 0.0F);
    samples.resize(length);
    return samples;
}

}  // namespace

std::vector<float> cleanPpg(const Signal& window) {
    if (window.samples.empty()) return std::vector<float>(patchSamples);
    Series series = standardised(seriesOf(window), 1e-7);
    double rateHz = window.rateHz;
    // The band's upper edge of 12 Hz must lie below half the rate, which a slow camera does not allow.
    if (rateHz < 25) {
        series = scipy::resamplePolyphase(series, rateHz, modelRateHz);
        rateHz = modelRateHz;
    }
    series = scipy::filterBothWays(scipy::chebyshev2Band(20, 0.5, 12, rateHz), series);
    // nearbyint() rounds halves to even, as Python does: 12 taps at 250 Hz.
    if (window.rateHz >= 75)
        series = scipy::averageBothWays(static_cast<std::size_t>(std::nearbyint(rateHz / 20)), series);
    series = scipy::resamplePolyphase(series, rateHz, modelRateHz);
    return centredInZeros({series.begin(), series.end()}, patchSamples);
}

std::vector<float> papageiInput(const Signal& window) {
    return centredInZeros(cleanPpg(window), windowSamples);
}

std::vector<float> ecgFounderInput(const Signal& window) {
    constexpr double rateHz = 500;
    const auto count = static_cast<std::size_t>(std::max(2.0, std::round(window.durationSeconds() * rateHz)));
    Series series = interpolatedTo(seriesOf(window), count);
    series = scipy::filterBothWays(scipy::notch(50, 30, rateHz), series);
    series = scipy::filterBothWays(scipy::butterworthBand(0.67, 40, rateHz), series);
    const Series baseline = scipy::runningMedian(series, 100);
    std::ranges::transform(series, baseline, series.begin(), std::minus());
    series = standardised(std::move(series), 1e-8);
    return {series.begin(), series.end()};
}

}  // namespace p2evq
