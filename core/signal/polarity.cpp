#include "core/signal/polarity.h"

#include <algorithm>
#include <cmath>

#include "core/base/statistics.h"
#include "core/signal/likeness.h"

namespace p2evq {

bool ppgIsUpsideDown(const Signal& ppg) {
    std::vector<double> skews;
    for (const std::vector<float>& window : inspectionWindows(ppg, 0.5, 8)) {
        double squares = 0;
        double cubes = 0;
        for (std::size_t i = 1; i < window.size(); ++i) {
            const double slope = window[i] - window[i - 1];
            squares += slope * slope;
            cubes += slope * slope * slope;
        }
        if (squares > 0) skews.push_back(cubes * std::sqrt(static_cast<double>(window.size()) / squares) / squares);
    }
    return !skews.empty() && quantile(skews, 0.75) < -0.3;
}

bool ecgIsUpsideDown(const Signal& ecg) {
    std::vector<double> downShares;
    for (const std::vector<float>& window : inspectionWindows(ecg, 2, 40)) {
        const std::vector<double> values(window.begin(), window.end());
        const double middle = median(values);
        const double up = quantile(values, 0.995) - middle;
        const double down = middle - quantile(values, 0.005);
        if (up + down > 0) downShares.push_back(down / (up + down));
    }
    return !downShares.empty() && median(downShares) > 2.0 / 3;
}

}  // namespace p2evq
