#include "core/signal/filters.h"

#include <algorithm>
#include <cmath>
#include <numbers>

#include "core/signal/signal.h"

namespace p2evq {
namespace {

Biquad butterworth(double cornerHz, double rateHz, bool highPass) {
    const double k = std::tan(std::numbers::pi * cornerHz / rateHz);
    const double scale = 1 / (1 + std::numbers::sqrt2 * k + k * k);
    const double b0 = highPass ? scale : k * k * scale;
    return {b0, highPass ? -2 * b0 : 2 * b0, b0, 2 * (k * k - 1) * scale,
            (1 - std::numbers::sqrt2 * k + k * k) * scale};
}

/// Transposed direct form II, started as if the first value had always been there.
template <class Iterator>
void runSection(const Biquad& s, Iterator first, const Iterator& last) {
    const double start = *first;
    const double steady = start * (s.b0 + s.b1 + s.b2) / (1 + s.a1 + s.a2);
    double z1 = steady - s.b0 * start;
    double z2 = s.b2 * start - s.a2 * steady;
    for (; first != last; ++first) {
        const double x = *first;
        const double y = s.b0 * x + z1;
        z1 = (s.b1 * x + z2) - s.a1 * y;
        z2 = s.b2 * x - s.a2 * y;
        *first = static_cast<float>(y);
    }
}

}  // namespace

Filter bandPass(double lowHz, double highHz, double rateHz) {
    return {butterworth(lowHz, rateHz, true), butterworth(highHz, rateHz, false)};
}

void filterZeroPhase(const Filter& filter, std::span<float> samples, std::size_t padSamples) {
    std::vector<float> padded;
    for (const SampleRange& range : finiteRuns(samples)) {
        const std::span<float> run = samples.subspan(range.begin, range.size());
        const auto pad = static_cast<std::ptrdiff_t>(std::min(padSamples, run.size() - 1));
        padded.reserve(run.size() + 2 * pad);
        padded.assign(run.rend() - 1 - pad, run.rend() - 1);
        padded.insert(padded.end(), run.begin(), run.end());
        padded.insert(padded.end(), run.rbegin() + 1, run.rbegin() + 1 + pad);
        for (const Biquad& section : filter) runSection(section, padded.begin(), padded.end());
        for (const Biquad& section : filter) runSection(section, padded.rbegin(), padded.rend());
        std::copy_n(padded.begin() + pad, run.size(), run.begin());
    }
}

std::vector<float> movingMean(std::span<const float> samples, std::size_t radius) {
    std::vector<float> means(samples.size());
    double sum = 0;
    std::size_t begin = 0;
    std::size_t end = 0;
    for (std::size_t i = 0; i < samples.size(); ++i) {
        while (end < std::min(samples.size(), i + radius + 1)) sum += samples[end++];
        while (begin + radius < i) sum -= samples[begin++];
        means[i] = static_cast<float>(sum / static_cast<double>(end - begin));
    }
    return means;
}

}  // namespace p2evq
