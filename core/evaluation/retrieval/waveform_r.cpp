#include "core/evaluation/retrieval/waveform_r.h"

#include <algorithm>
#include <cmath>

#include "core/base/matrix.h"
#include "core/signal/signal.h"

namespace p2evq {
namespace {

/// `count` samples around the mean of those that are known, with 0 for the others.
Vector levelled(std::span<const float> samples, Index count) {
    double sum = 0;
    double known = 0;
    for (const float value : samples) {
        if (!std::isfinite(value)) continue;
        sum += value;
        ++known;
    }
    Vector result = Vector::Zero(count);
    for (Index i = 0; i < std::min(count, std::ssize(samples)); ++i) {
        if (std::isfinite(samples[i])) result[i] = static_cast<float>(samples[i] - sum / known);
    }
    return result;
}

}  // namespace

double waveformR(std::span<const float> pseudoEcg, std::span<const float> trueEcg, const Progress& progress) {
    constexpr Index margin = 500;
    constexpr Index largestLag = 150;
    constexpr Index lags = 2 * largestLag + 1;
    constexpr double leastEnergy = 1e-9;  // Below it, a window is blank but for rounding.
    const Vector pseudo = levelled(pseudoEcg, std::ssize(trueEcg));
    const Vector truth = levelled(trueEcg, std::ssize(trueEcg));
    std::vector<double> sums(lags);
    Matrix lagged(lags, windowSamples);
    Matrix products(1, lags);
    int windows = 0;
    for (Index start = margin; start + windowSamples + margin < truth.size(); start += windowSamples, ++windows) {
        progress.checkCancelled();
        const auto window = truth.segment(start, windowSamples);
        const Matrix unit = (window.array() - window.mean()).matrix().normalized();
        const float* first = pseudo.data() + start - largestLag;
        for (Index lag = 0; lag < lags; ++lag) std::copy_n(first + lag, windowSamples, lagged.row(lag).data());
        multiply(unit, lagged, products, Transpose::Right);
        double sum = lagged.row(0).cast<double>().sum();
        double squares = lagged.row(0).cast<double>().squaredNorm();
        for (Index lag = 0; lag < lags; ++lag) {
            const double energy = squares - sum * sum / windowSamples;
            if (energy > leastEnergy) sums[lag] += products(0, lag) / std::sqrt(energy);
            const double entering = first[lag + windowSamples];
            const double leaving = first[lag];
            sum += entering - leaving;
            squares += entering * entering - leaving * leaving;
        }
    }
    return windows > 0 ? std::ranges::max(sums) / windows : NAN;
}

}  // namespace p2evq
