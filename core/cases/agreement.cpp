#include "core/cases/agreement.h"

#include "core/base/statistics.h"
#include "core/signal/resample.h"

namespace p2evq {
namespace {

/// Pearson's r of the window at `start` with the ECG `lag` samples earlier, where both exist. Empty if that is less
/// than a second.
std::optional<double> laggedWindowCorrelation(std::span<const float> pseudoEcg, std::span<const float> trueEcg,
                                              std::ptrdiff_t start, std::ptrdiff_t lag) {
    // In one pass, because this is most of a batch's work. Both traces are band-passed, so little cancels.
    int count = 0;
    double sumA = 0;
    double sumB = 0;
    double sumAb = 0;
    double sumAa = 0;
    double sumBb = 0;
    const float* pseudo = pseudoEcg.data();
    const float* truth = trueEcg.data();
    const std::ptrdiff_t end = std::min({start + windowSamples, std::ssize(pseudoEcg), std::ssize(trueEcg) + lag});
    for (std::ptrdiff_t i = std::max(start, lag); i < end; ++i) {
        const double a = pseudo[i];
        const double b = truth[i - lag];
        if (std::isnan(a * b)) continue;
        ++count;
        sumA += a;
        sumB += b;
        sumAb += a * b;
        sumAa += a * a;
        sumBb += b * b;
    }
    if (count < patchSamples) return std::nullopt;
    constexpr double rounding = 1e-12;
    const double spreadA = sumAa - sumA * sumA / count;
    const double spreadB = sumBb - sumB * sumB / count;
    if (!(spreadA > rounding * sumAa && spreadB > rounding * sumBb)) return 0;
    return (sumAb - sumA * sumB / count) / std::sqrt(spreadA * spreadB);
}

/// How steep a trace is over 72 ms, which peaks at a QRS of any shape. It is filled in only near the windows.
std::vector<float> steepnessNear(std::span<const float> samples, std::span<const std::ptrdiff_t> starts) {
    constexpr std::ptrdiff_t radius = 4;
    constexpr auto margin = static_cast<std::ptrdiff_t>(2 * latestLagSeconds * modelRateHz);
    std::vector<float> steepness(samples.size());
    for (const std::ptrdiff_t start : starts) {
        const std::ptrdiff_t end = std::min(start + windowSamples + margin, std::ssize(samples) - radius - 1);
        for (std::ptrdiff_t i = std::max(start - margin, radius); i < end; ++i) {
            float squares = 0;
            for (std::ptrdiff_t j = i - radius; j <= i + radius; ++j)
                squares += (samples[j + 1] - samples[j]) * (samples[j + 1] - samples[j]);
            steepness[i] = std::sqrt(squares);
        }
    }
    return steepness;
}

/// In samples, from `firstLag` to `lastLag`.
double bestLagWithin(std::span<const float> drawn, std::span<const float> truth, std::span<const std::ptrdiff_t> starts,
                     std::ptrdiff_t firstLag, std::ptrdiff_t lastLag) {
    std::vector<float> scores;
    for (std::ptrdiff_t lag = firstLag; lag <= lastLag; ++lag) {
        double sum = 0;
        for (const std::ptrdiff_t start : starts) sum += laggedWindowCorrelation(drawn, truth, start, lag).value_or(0);
        scores.push_back(static_cast<float>(sum));
    }
    const auto best = static_cast<std::size_t>(std::ranges::max_element(scores) - scores.begin());
    return (best > 0 && best + 1 < scores.size() ? refinedPeak(scores, best) : best) + firstLag;
}

bool holdsNoGap(std::span<const float> samples) {
    return std::ranges::all_of(samples, [](float value) { return std::isfinite(value); });
}

/// NaN where either trace is missing.
float beatCorrelation(double anchorSeconds, const LaggedTrace& drawn, std::span<const float> trueEcg) {
    constexpr auto before = static_cast<std::ptrdiff_t>(0.25 * modelRateHz);
    constexpr auto length = static_cast<std::ptrdiff_t>(0.7 * modelRateHz);
    constexpr float missing = std::numeric_limits<float>::quiet_NaN();
    const std::ptrdiff_t first = std::llround(anchorSeconds * modelRateHz) - before;
    const double trueFirst = first - drawn.lagSeconds * modelRateHz;
    if (first < 0 || first + length > std::ssize(drawn.samples)) return missing;
    if (trueFirst < 0 || trueFirst + length > static_cast<double>(trueEcg.size())) return missing;
    std::array<float, length> truth{};
    for (std::ptrdiff_t i = 0; i < length; ++i) truth[i] = sampleAt(trueEcg, trueFirst + i);
    const std::span<const float> beat = drawn.samples.subspan(first, length);
    return holdsNoGap(truth) && holdsNoGap(beat) ? static_cast<float>(pearson(beat, truth)) : missing;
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
    std::vector<std::ptrdiff_t> used;
    for (std::size_t i = 0; i < starts.size(); i += stride) used.push_back(starts[i]);
    const auto firstLag = static_cast<std::ptrdiff_t>(earliestLagSeconds * modelRateHz);
    const auto lastLag = static_cast<std::ptrdiff_t>(latestLagSeconds * modelRateHz);
    constexpr auto withinQrs = static_cast<std::ptrdiff_t>(0.08 * modelRateHz);
    const std::ptrdiff_t coarse = std::lround(
        bestLagWithin(steepnessNear(pseudoEcg, used), steepnessNear(trueEcg, used), used, firstLag, lastLag));
    return bestLagWithin(pseudoEcg, trueEcg, used, std::max(firstLag, coarse - withinQrs),
                         std::min(lastLag, coarse + withinQrs)) /
           modelRateHz;
}

Agreement measureAgreement(std::span<const BeatCode> codes, const LaggedTrace& pseudoEcg,
                           const LaggedTrace& meanBeatEcg, std::span<const float> trueEcg, Progress& progress) {
    Agreement result;
    result.lagSeconds = pseudoEcg.lagSeconds;
    result.meanBeatLagSeconds = meanBeatEcg.lagSeconds;
    result.retrieved.assign(codes.size(), std::numeric_limits<float>::quiet_NaN());
    result.meanBeat = result.retrieved;
    for (std::size_t beat = 0; beat < codes.size(); ++beat) {
        if (beat % 1000 == 0) progress.checkCancelled();
        if (codes[beat].enrolled) continue;
        const float retrieved = beatCorrelation(codes[beat].anchorSeconds, pseudoEcg, trueEcg);
        const float control = beatCorrelation(codes[beat].anchorSeconds, meanBeatEcg, trueEcg);
        if (std::isnan(retrieved + control)) continue;
        result.retrieved[beat] = retrieved;
        result.meanBeat[beat] = control;
        const auto count = static_cast<double>(++result.beatsCompared);
        result.meanRetrieved += (result.retrieved[beat] - result.meanRetrieved) / count;
        result.meanOfMeanBeat += (result.meanBeat[beat] - result.meanOfMeanBeat) / count;
    }
    return result;
}

}  // namespace p2evq
