#include "core/signal/conditioning.h"

#include <algorithm>
#include <cmath>
#include <limits>

#include "core/signal/filters.h"
#include "core/signal/resample.h"

namespace p2evq {
namespace {

constexpr double bridgedSeconds = 0.04;
constexpr double shortestClipSeconds = 0.1;
/// A saturated sensor holds its limit through a beat's crest or trough, which can outlast
/// ConditioningOptions::flatSeconds.
constexpr double longestClipSeconds = 1.0;

void markConstantRuns(std::vector<float>& samples, double rateHz, double flatSeconds, ConditionedSignal& result) {
    const auto reach = static_cast<std::size_t>(rateHz);
    for (std::size_t begin = 0, end = 0; begin < samples.size(); begin = end) {
        const float level = samples[begin];
        for (end = begin + 1; end < samples.size() && samples[end] == level;) ++end;
        if (end - begin < 4) continue;
        const TimeSpan span{static_cast<double>(begin) / rateHz, static_cast<double>(end) / rateHz};
        const double seconds = span.endSeconds - span.startSeconds;
        if (seconds < shortestClipSeconds) continue;

        const auto first = samples.begin() + (begin - std::min(begin, reach));
        const auto last = samples.begin() + std::min(samples.size(), end + reach);
        const bool atTop = std::none_of(first, last, [&](float value) { return value > level; });
        const bool atBottom = std::none_of(first, last, [&](float value) { return value < level; });
        if (seconds >= (atTop != atBottom ? std::max(longestClipSeconds, flatSeconds) : flatSeconds)) {
            std::fill(samples.begin() + begin, samples.begin() + end, std::numeric_limits<float>::quiet_NaN());
            result.flat.push_back(span);
        } else if (atTop) {
            result.clipped.push_back(span);
        }
    }
}

}  // namespace

ConditionedSignal condition(const Signal& raw, const ConditioningOptions& options, const Progress& progress) {
    ConditionedSignal result;
    std::vector<float> samples = raw.samples;
    for (float& sample : samples) {
        // Beyond this, sums of squares would overflow; no sensor gives such values.
        if (!(std::abs(sample) < 1e15F)) sample = std::numeric_limits<float>::quiet_NaN();
    }
    bridgeGaps(samples, std::max<std::size_t>(1, static_cast<std::size_t>(bridgedSeconds * raw.rateHz)));
    markConstantRuns(samples, raw.rateHz, options.flatSeconds, result);
    progress.checkCancelled();
    result.samples =
        raw.rateHz == modelRateHz ? std::move(samples) : resample(samples, raw.rateHz, modelRateHz, progress);
    filterZeroPhase(bandPass(options.lowHz, options.highHz, modelRateHz), result.samples, 3 * patchSamples);
    progress.checkCancelled();
    return result;
}

}  // namespace p2evq
