#include "core/signal/resample.h"

#include <algorithm>
#include <cmath>
#include <limits>
#include <numbers>

namespace p2evq {
namespace {

constexpr int sincLobes = 8;
constexpr int sincStepsPerLobe = 1024;

/// One side of a Blackman-windowed sinc, at the middle of each step.
const std::vector<float>& sincTable() {
    static const std::vector<float> table = [] {
        std::vector<float> values(sincLobes * sincStepsPerLobe + 2, 0.0F);
        for (int i = 0; i < sincLobes * sincStepsPerLobe; ++i) {
            const double x = std::numbers::pi * (i + 0.5) / sincStepsPerLobe;
            const double window = 0.42 + 0.5 * std::cos(x / sincLobes) + 0.08 * std::cos(2 * x / sincLobes);
            values[i] = static_cast<float>(window * std::sin(x) / x);
        }
        return values;
    }();
    return table;
}

}  // namespace

std::vector<float> resample(std::span<const float> samples, double fromHz, double toHz) {
    return resample(samples, fromHz, toHz, Progress());
}

std::vector<float> resample(std::span<const float> samples, double fromHz, double toHz, const Progress& progress) {
    if (fromHz == toHz) return {samples.begin(), samples.end()};
    const double step = fromHz / toHz;
    const auto outputIndex = [&](double input) { return static_cast<std::size_t>(std::ceil(input / step - 1e-9)); };
    std::vector<float> output(outputIndex(static_cast<double>(samples.size())),
                              std::numeric_limits<float>::quiet_NaN());
    const double lobeWidth = std::max(1.0, step);
    const double reach = sincLobes * lobeWidth;
    const double tableStep = sincStepsPerLobe / lobeWidth;
    const std::vector<float>& table = sincTable();

    for (const SampleRange& run : finiteRuns(samples)) {
        const auto first = static_cast<std::ptrdiff_t>(run.begin);
        const auto last = static_cast<std::ptrdiff_t>(run.end) - 1;
        for (std::size_t i = outputIndex(first), end = outputIndex(last + 1); i < end; ++i) {
            if (i % 16384 == 0) progress.checkCancelled();
            const double position = static_cast<double>(i) * step;
            double sum = 0;
            double weights = 0;
            const auto lastTap = static_cast<std::ptrdiff_t>(position + reach);
            for (auto tap = static_cast<std::ptrdiff_t>(std::ceil(position - reach)); tap <= lastTap; ++tap) {
                const double weight = table[static_cast<int>(std::abs(tap - position) * tableStep)];
                sum += weight * samples[std::clamp(tap, first, last)];
                weights += weight;
            }
            // Dividing by the weights keeps a raw sensor's large offset from turning into ripple.
            output[i] = static_cast<float>(sum / weights);
        }
    }
    return output;
}

float sampleAt(std::span<const float> samples, double position) {
    const auto last = static_cast<std::ptrdiff_t>(samples.size()) - 1;
    position = std::clamp(position, 0.0, static_cast<double>(last));
    const auto index = static_cast<std::ptrdiff_t>(position);
    const auto t = static_cast<float>(position - static_cast<double>(index));
    const float a = samples[std::max<std::ptrdiff_t>(index - 1, 0)];
    const float b = samples[index];
    const float c = samples[std::min(index + 1, last)];
    const float d = samples[std::min(index + 2, last)];
    return b + 0.5F * t * (c - a + t * (2 * a - 5 * b + 4 * c - d + t * (3 * (b - c) + d - a)));
}

double refinedPeak(std::span<const float> samples, std::size_t index) {
    const auto position = static_cast<double>(index);
    if (index == 0 || index + 1 >= samples.size()) return position;
    const double curvature = samples[index - 1] - 2.0 * samples[index] + samples[index + 1];
    if (!(curvature < 0)) return position;
    return position + std::clamp(0.5 * (samples[index - 1] - samples[index + 1]) / curvature, -0.5, 0.5);
}

}  // namespace p2evq
