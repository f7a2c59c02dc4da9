#include "core/cases/agreement.h"

#include "core/base/statistics.h"
#include "core/signal/resample.h"

namespace p2evq {
namespace {

/// Pearson's r of the window at `start` with the ECG `lag` samples earlier, where both exist. Empty if that is less
/// than a second.
std::optional<double> laggedWindowCorrelation(std::span<const float> pseudoEcg, std::span<const float> trueEcg,
                                              std::ptrdiff_t start, std::ptrdiff_t lag) {
    std::array<float, windowSamples> pseudo{};
    std::array<float, windowSamples> truth{};
    std::size_t count = 0;
    const std::ptrdiff_t end = std::min({start + windowSamples, std::ssize(pseudoEcg), std::ssize(trueEcg) + lag});
    for (std::ptrdiff_t i = std::max(start, lag); i < end; ++i) {
        pseudo[count] = pseudoEcg[i];
        truth[count] = trueEcg[i - lag];
        if (std::isfinite(pseudo[count] + truth[count])) ++count;
    }
    if (count < patchSamples) return std::nullopt;
    return pearson(std::span(pseudo).first(count), std::span(truth).first(count));
}

bool holdsNoGap(std::span<const float> samples) {
    return std::ranges::all_of(samples, [](float value) { return std::isfinite(value); });
}

}  // namespace

std::optional<double> estimateLag(std::span<const float> pseudoEcg, std::span<const float> trueEcg) {
    std::vector<std::ptrdiff_t> starts;
    for (std::ptrdiff_t start = 0; start < std::ssize(pseudoEcg); start += windowSamples) {
        if (laggedWindowCorrelation(pseudoEcg, trueEcg, start, 0)) starts.push_back(start);
    }
    if (starts.empty()) return std::nullopt;

    constexpr std::size_t mostWindows = 60;
    const std::size_t stride = (starts.size() + mostWindows - 1) / mostWindows;
    const auto firstLag = static_cast<std::ptrdiff_t>(earliestLagSeconds * modelRateHz);
    const auto lastLag = static_cast<std::ptrdiff_t>(latestLagSeconds * modelRateHz);
    std::vector<float> scores;
    for (std::ptrdiff_t lag = firstLag; lag <= lastLag; ++lag) {
        double sum = 0;
        for (std::size_t i = 0; i < starts.size(); i += stride) {
            sum += laggedWindowCorrelation(pseudoEcg, trueEcg, starts[i], lag).value_or(0);
        }
        scores.push_back(static_cast<float>(sum));
    }
    const auto best = static_cast<std::size_t>(std::ranges::max_element(scores) - scores.begin());
    const double position = best > 0 && best + 1 < scores.size() ? refinedPeak(scores, best) : best;
    return (position + firstLag) / modelRateHz;
}

Agreement measureAgreement(std::span<const BeatCode> codes, std::span<const float> pseudoEcg,
                           std::span<const float> meanBeatEcg, std::span<const float> trueEcg, double lagSeconds,
                           Progress& progress) {
    constexpr auto before = static_cast<std::ptrdiff_t>(0.25 * modelRateHz);
    constexpr auto length = static_cast<std::ptrdiff_t>(0.7 * modelRateHz);
    Agreement result;
    result.lagSeconds = lagSeconds;
    result.retrieved.assign(codes.size(), std::numeric_limits<float>::quiet_NaN());
    result.meanBeat = result.retrieved;
    std::array<float, length> truth{};
    for (std::size_t beat = 0; beat < codes.size(); ++beat) {
        if (beat % 1000 == 0) progress.checkCancelled();
        const std::ptrdiff_t first = std::llround(codes[beat].anchorSeconds * modelRateHz) - before;
        const double trueFirst = first - lagSeconds * modelRateHz;
        if (first < 0 || first + length > std::min(std::ssize(pseudoEcg), std::ssize(meanBeatEcg))) continue;
        if (trueFirst < 0 || trueFirst + length > static_cast<double>(trueEcg.size())) continue;
        for (std::ptrdiff_t i = 0; i < length; ++i) truth[i] = sampleAt(trueEcg, trueFirst + i);
        const std::span<const float> retrieved = pseudoEcg.subspan(first, length);
        const std::span<const float> control = meanBeatEcg.subspan(first, length);
        if (!holdsNoGap(truth) || !holdsNoGap(retrieved) || !holdsNoGap(control)) continue;
        result.retrieved[beat] = static_cast<float>(pearson(retrieved, truth));
        result.meanBeat[beat] = static_cast<float>(pearson(control, truth));
        const auto count = static_cast<double>(++result.beatsCompared);
        result.meanRetrieved += (result.retrieved[beat] - result.meanRetrieved) / count;
        result.meanOfMeanBeat += (result.meanBeat[beat] - result.meanOfMeanBeat) / count;
    }
    return result;
}

}  // namespace p2evq
