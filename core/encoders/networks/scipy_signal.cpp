#include "core/encoders/networks/scipy_signal.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <complex>
#include <functional>
#include <numbers>

namespace p2evq::scipy {
namespace {

using Complex = std::complex<double>;
using std::numbers::pi;

/// The angles of one half of a fourth-order prototype's poles. The others are their conjugates.
constexpr std::array prototypeAngles{pi / 8, 3 * pi / 8};

/// Takes the roots of an analogue low-pass prototype to a digital band-pass.
class BandTransform {
public:
    BandTransform(double lowHz, double highHz, double rateHz)
        : low_(std::tan(pi * lowHz / rateHz)), high_(std::tan(pi * highHz / rateHz)) {}

    /// The two roots that one becomes: near the upper edge, then near the lower one.
    std::array<Complex, 2> roots(Complex prototype) const {
        const Complex half = prototype * (high_ - low_) / 2.0;
        const Complex spread = std::sqrt(half * half - low_ * high_);
        const Complex upper = std::abs(half + spread) > std::abs(half - spread) ? half + spread : half - spread;
        return {bilinear(upper), bilinear(low_ * high_ / upper)};
    }

    /// Adds a section for each pair and its conjugate, with a gain of 1 at the centre of the band.
    void addSections(Filter& filter, const std::array<Complex, 2>& zeros, const std::array<Complex, 2>& poles) const {
        const Complex z = bilinear({0, std::sqrt(low_ * high_)});
        for (std::size_t i = 0; i < 2; ++i) {
            const auto distances = [&](Complex root) { return std::abs((z - root) * (z - std::conj(root))); };
            const double gain = distances(poles[i]) / distances(zeros[i]);
            filter.push_back({gain, -2 * gain * zeros[i].real(), gain * std::norm(zeros[i]), -2 * poles[i].real(),
                              std::norm(poles[i])});
        }
    }

private:
    static Complex bilinear(Complex s) { return (1.0 + s) / (1.0 - s); }

    double low_;
    double high_;
};

/// Extends each end by its odd reflection, and runs `pass` forward and then backward.
Series passBothWays(const Series& series, std::size_t coefficients, const std::function<void(Series&)>& pass) {
    if (series.empty()) return {};
    const std::size_t pad = std::min(3 * coefficients, series.size() - 1);
    Series extended;
    for (std::size_t i = pad; i > 0; --i) extended.push_back(2 * series.front() - series[i]);
    extended.insert(extended.end(), series.begin(), series.end());
    for (std::size_t i = 1; i <= pad; ++i) extended.push_back(2 * series.back() - series[series.size() - 1 - i]);
    for (int direction = 0; direction < 2; ++direction) {
        pass(extended);
        std::ranges::reverse(extended);
    }
    return {extended.begin() + static_cast<std::ptrdiff_t>(pad), extended.end() - static_cast<std::ptrdiff_t>(pad)};
}

/// Starts in the steady state of the first value. All sections take each sample in turn, so their latencies overlap.
void runCascade(const Filter& filter, Series& series) {
    std::vector<std::array<double, 2>> states;
    double level = series.front();
    for (const Biquad& s : filter) {
        const double steady = level * (s.b0 + s.b1 + s.b2) / (1 + s.a1 + s.a2);
        states.push_back({steady - s.b0 * level, s.b2 * level - s.a2 * steady});
        level = steady;
    }
    for (double& value : series) {
        double x = value;
        for (std::size_t i = 0; i < filter.size(); ++i) {
            const Biquad& s = filter[i];
            const double y = s.b0 * x + states[i][0];
            states[i] = {s.b1 * x + states[i][1] - s.a1 * y, s.b2 * x - s.a2 * y};
            x = y;
        }
        value = x;
    }
}

/// The modified Bessel function I0, whose series converges in 16 terms up to x = 5.
double besselI0(double x) {
    double sum = 1;
    for (int k = 16; k > 0; --k) sum = 1 + sum * (x * x / (4 * k * k));
    return sum;
}

/// The smallest `up` and `down` whose ratio is near enough.
std::pair<std::ptrdiff_t, std::ptrdiff_t> resamplingFraction(double fromHz, double toHz) {
    for (std::ptrdiff_t up = 1;; ++up) {
        const double down = static_cast<double>(up) * fromHz / toHz;
        if (std::abs(down - std::round(down)) <= 1e-6 * down) return {up, std::llround(down)};
    }
}

}  // namespace

Filter butterworthBand(double lowHz, double highHz, double rateHz) {
    const BandTransform band(lowHz, highHz, rateHz);
    Filter filter;
    for (const double angle : prototypeAngles) {
        band.addSections(filter, {-1.0, 1.0}, band.roots({-std::sin(angle), std::cos(angle)}));
    }
    return filter;
}

Filter chebyshev2Band(double attenuationDb, double lowHz, double highHz, double rateHz) {
    const BandTransform band(lowHz, highHz, rateHz);
    const double mu = std::asinh(std::sqrt(std::pow(10, attenuationDb / 10) - 1)) / 4;
    Filter filter;
    for (const double angle : prototypeAngles) {
        const Complex pole = 1.0 / Complex(-std::sinh(mu) * std::sin(angle), std::cosh(mu) * std::cos(angle));
        band.addSections(filter, band.roots({0, 1 / std::cos(angle)}), band.roots(pole));
    }
    return filter;
}

Filter notch(double frequencyHz, double quality, double rateHz) {
    const double omega = 2 * pi * frequencyHz / rateHz;
    const double gain = 1 / (1 + std::tan(omega / (2 * quality)));
    const double middle = -2 * gain * std::cos(omega);
    return {{gain, middle, gain, middle, 2 * gain - 1}};
}

Series filterBothWays(const Filter& filter, const Series& series) {
    return passBothWays(series, 2 * filter.size() + 1, [&](Series& extended) { runCascade(filter, extended); });
}

Series averageBothWays(std::size_t taps, const Series& series) {
    return passBothWays(series, taps, [&](Series& extended) {
        const Series input = extended;
        double sum = input.front() * static_cast<double>(taps);
        for (std::size_t i = 0; i < input.size(); ++i) {
            sum += input[i] - input[i < taps ? 0 : i - taps];
            extended[i] = sum / static_cast<double>(taps);
        }
    });
}

Series resamplePolyphase(const Series& series, double fromHz, double toHz) {
    const auto [up, down] = resamplingFraction(fromHz, toHz);
    if (up == down) return series;
    const std::ptrdiff_t period = std::max(up, down);
    const std::ptrdiff_t reach = 10 * period;
    Series taps{besselI0(5)};  // One side of a sinc under a Kaiser window with beta = 5.
    double tapSum = taps.front();
    for (std::ptrdiff_t k = 1; k <= reach; ++k) {
        const double phase = pi * static_cast<double>(k) / static_cast<double>(period);
        const double position = static_cast<double>(k) / static_cast<double>(reach);
        taps.push_back(std::sin(phase) / phase * besselI0(5 * std::sqrt(1 - position * position)));
        tapSum += 2 * taps.back();
    }

    Series output((std::ssize(series) * up + down - 1) / down);
    for (std::ptrdiff_t m = 0; m < std::ssize(output); ++m) {
        const std::ptrdiff_t centre = m * down;
        const std::ptrdiff_t last = std::min(std::ssize(series) - 1, (centre + reach) / up);
        double sum = 0;
        for (std::ptrdiff_t n = std::max<std::ptrdiff_t>(0, centre - reach + up - 1) / up; n <= last; ++n) {
            sum += series[n] * taps[std::abs(centre - n * up)];
        }
        output[m] = sum * static_cast<double>(up) / tapSum;
    }
    return output;
}

Series runningMedian(const Series& series, std::size_t radius) {
    Series sorted(2 * radius + 1, 0.0);
    Series medians;
    for (std::size_t i = 0; i < series.size() + radius; ++i) {
        const double leaving = i < sorted.size() ? 0 : series[i - sorted.size()];
        const double entering = i < series.size() ? series[i] : 0;
        auto slot = std::ranges::lower_bound(sorted, leaving);
        for (; slot + 1 != sorted.end() && slot[1] < entering; ++slot) slot[0] = slot[1];
        for (; slot != sorted.begin() && slot[-1] > entering; --slot) slot[0] = slot[-1];
        *slot = entering;
        if (i >= radius) medians.push_back(sorted[radius]);
    }
    return medians;
}

}  // namespace p2evq::scipy
