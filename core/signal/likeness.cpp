#include "core/signal/likeness.h"

#include <algorithm>
#include <cmath>
#include <utility>

#include "core/base/statistics.h"
#include "core/signal/filters.h"
#include "core/signal/resample.h"

namespace p2evq {
namespace {

constexpr double inspectionSeconds = 8;

/// A line through a dropout of up to a quarter of a second hardly changes how a window looks.
std::size_t bridgedSamples(double rateHz) {
    return std::max<std::size_t>(2, static_cast<std::size_t>(0.25 * (rateHz > 0 ? rateHz : modelRateHz)));
}

double energyOf(std::span<const float> values) {
    double sum = 0;
    for (const float value : values) sum += static_cast<double>(value) * value;
    return sum;
}

std::vector<float> bandOf(std::vector<float> values, double lowHz, double highHz) {
    filterZeroPhase(bandPass(lowHz, highHz, modelRateHz), values, values.size());
    return values;
}

/// The share of the energy that lies in the strongest tenth of the samples: 0.2 for a sine and 0.44 for noise.
double concentrationOf(std::span<const float> values) {
    std::vector<float> sizes(values.size());
    std::ranges::transform(values, sizes.begin(), [](float value) { return std::abs(value); });
    const std::size_t tenth = sizes.size() / 10;
    std::ranges::nth_element(sizes, sizes.begin() + static_cast<std::ptrdiff_t>(tenth), std::greater());
    return energyOf(std::span(sizes).first(tenth)) / energyOf(sizes);
}

/// How closely the tall peaks of a window resemble their mean, which holds in an irregular rhythm too. 0 unless they
/// come at a heart's pace. `radius` is the number of samples compared on either side.
double peakAgreement(std::span<const float> values, std::size_t radius) {
    const auto [low, high] = std::ranges::minmax(values);
    const float sign = high >= -low ? 1 : -1;
    const float threshold = 0.4F * std::max(high, -low);
    constexpr std::size_t apart = 30;
    std::vector<std::span<const float>> peaks;
    std::vector<float> mean(2 * radius);
    for (std::size_t i = std::max(radius, apart); i + std::max(radius, apart) < values.size(); ++i) {
        const auto taller = [&](float value) { return sign * value > sign * values[i]; };
        if (sign * values[i] < threshold || std::ranges::any_of(values.subspan(i - apart, 2 * apart), taller)) continue;
        peaks.push_back(values.subspan(i - radius, 2 * radius));
        std::ranges::transform(mean, peaks.back(), mean.begin(), std::plus());
        i += apart;
    }
    if (peaks.size() < 3) return 0;
    std::vector<double> agreement;
    agreement.reserve(peaks.size());
    for (const auto& peak : peaks) agreement.push_back(pearson(peak, mean));
    return median(agreement);
}

bool holdsForAThird(const Signal& signal, bool (*test)(const std::vector<float>&)) {
    const auto windows = inspectionWindows(signal, 0.1, 40);
    return !windows.empty() && 3 * std::ranges::count_if(windows, test) >= std::ssize(windows);
}

bool isPulseWindow(const std::vector<float>& window) {
    const std::vector<float> wide = bandOf(window, 0.6, 40);
    const std::vector<float> pulse = bandOf(window, 0.6, 8);
    // Breathing leaves little above 0.6 Hz, and an ECG or noise much above 8 Hz.
    if (energyOf(pulse) < 0.05 * energyOf(window) || energyOf(pulse) < 0.75 * energyOf(wide)) return false;
    // A number that is held and then steps, like a heart rate, is flat nearly all the time.
    if (concentrationOf(bandOf(window, 8, 40)) > 0.85) return false;
    const std::vector<float> slope = slopeOf(pulse);
    if (energyOf(slope) < 0.6 * energyOf(slopeOf(bandOf(window, 0.1, 8)))) return false;
    return repetitionOf(slope) > 0.6 || peakAgreement(slope, 30) > 0.93;
}

bool isEcgWindow(const std::vector<float>& window) {
    const std::vector<float> sharp = bandOf(window, 8, 40);
    return energyOf(sharp) > 0.08 * energyOf(bandOf(window, 0.6, 40)) && concentrationOf(sharp) > 0.65 &&
           peakAgreement(sharp, 12) > 0.9;
}

}  // namespace

bool mostlyHeld(std::span<const float> samples, double rateHz) {
    std::size_t changes = 0;
    for (std::size_t i = 1; i < samples.size(); ++i) changes += std::abs(samples[i] - samples[i - 1]) > 0 ? 1 : 0;
    return static_cast<double>(changes) * rateHz < 6 * static_cast<double>(samples.size());
}

bool isStaircase(const Signal& signal) {
    return signal.durationSeconds() >= inspectionSeconds && mostlyHeld(signal.samples, signal.rateHz) &&
           inspectionWindows(signal, 0.1, 40).empty();
}

void appendStretch(std::vector<float>& excerpt, std::span<const float> stretch, double rateHz) {
    excerpt.insert(excerpt.end(), stretch.begin(), stretch.end());
    excerpt.insert(excerpt.end(), bridgedSamples(rateHz) + 1, NAN);
}

std::vector<float> spreadExcerpt(std::span<const float> samples, double rateHz) {
    constexpr std::size_t stretches = 24;
    const auto length = static_cast<std::size_t>(std::ceil(inspectionSeconds * (rateHz > 0 ? rateHz : modelRateHz)));
    const std::size_t bridged = bridgedSamples(rateHz);
    const bool whole = samples.size() <= stretches * (length + bridged + 1);
    std::vector<float> excerpt;
    if (whole) excerpt.assign(samples.begin(), samples.end());
    const std::size_t share = samples.size() / stretches;
    for (std::size_t i = 0; i < stretches && !whole; ++i) {
        // The longest stretch without a gap in this share, so that a sparse recording is seen too.
        const std::span<const float> part = samples.subspan(i * share, share);
        SampleRange best;
        for (std::size_t begin = 0, end = 0, missing = bridged + 1; end < part.size() && best.size() < length; ++end) {
            if (std::isnan(part[end])) {
                ++missing;
                continue;
            }
            if (std::exchange(missing, 0) > bridged) begin = end;
            if (end + 1 - begin > best.size()) best = {begin, std::min(end + 1, begin + length)};
        }
        appendStretch(excerpt, part.subspan(best.begin, best.size()), rateHz);
    }
    bridgeGaps(excerpt, bridged);
    return excerpt;
}

std::vector<std::vector<float>> inspectionWindows(const Signal& signal, double lowHz, double highHz) {
    std::vector<std::vector<float>> windows;
    if (!(signal.rateHz > 0)) return windows;
    const std::vector<float> excerpt = spreadExcerpt(signal.samples, signal.rateHz);
    const auto length = static_cast<std::size_t>(std::ceil(inspectionSeconds * signal.rateHz));
    for (const SampleRange run : finiteRuns(excerpt)) {
        for (std::size_t first = run.begin; first + length / 4 <= run.end; first += length) {
            const auto part = std::span(excerpt).subspan(first, std::min(length, run.end - first));
            if (mostlyHeld(part, signal.rateHz)) continue;
            std::vector<float> centred(part.begin(), part.end());
            zScore(centred);
            windows.push_back(bandOf(resample(centred, signal.rateHz, modelRateHz), lowHz, highHz));
        }
    }
    return windows;
}

std::vector<float> slopeOf(std::span<const float> values) {
    std::vector<float> slope;
    for (std::size_t i = 1; i < values.size(); ++i) slope.push_back(values[i] - values[i - 1]);
    return slope;
}

double repetitionOf(std::span<const float> values) {
    const auto longest = std::min(static_cast<std::size_t>(2 * modelRateHz), values.size() / 2);
    double best = 0;
    bool dipped = false;
    for (std::size_t lag = 2; lag < longest; lag += 2) {
        const double r = pearson(values.first(values.size() - lag), values.subspan(lag));
        dipped = dipped || r < 0;
        if (dipped && static_cast<double>(lag) >= modelRateHz * 60 / 220) best = std::max(best, r);
    }
    return best;
}

bool looksLikePpg(const Signal& signal) {
    return holdsForAThird(signal, isPulseWindow) && !looksLikeEcg(signal);
}

bool looksLikeEcg(const Signal& signal) {
    return signal.rateHz >= 50 && holdsForAThird(signal, isEcgWindow);
}

double pulseClarity(const Signal& signal) {
    const auto windows = inspectionWindows(signal, 0.6, 8);
    double sum = 0;
    for (const std::vector<float>& window : windows) sum += repetitionOf(slopeOf(window));
    return windows.empty() ? 0 : sum / static_cast<double>(windows.size());
}

bool showsNoHeartbeat(const Signal& ecg) {
    const auto windows = inspectionWindows(ecg, 3, 40);
    // Looser than looksLikeEcg(), so that wide and paced complexes pass. Mains hum repeats too, but has no peaks.
    const auto beats = [](const std::vector<float>& window) {
        return concentrationOf(window) > 0.3 && peakAgreement(window, 20) > 0.75;
    };
    return 10 * std::ranges::count_if(windows, beats) <= std::ssize(windows);
}

bool showSamePulse(const Signal& a, const Signal& b) {
    const auto first = inspectionWindows(a, 0.6, 8);
    const auto second = inspectionWindows(b, 0.6, 8);
    if (first.empty() || first.size() != second.size()) return false;
    std::vector<double> agreement;
    for (std::size_t i = 0; i < first.size(); ++i) {
        if (first[i].size() != second[i].size()) return false;
        agreement.push_back(std::abs(pearson(first[i], second[i])));
    }
    return median(agreement) > 0.9;
}

}  // namespace p2evq
