#include "core/base/statistics.h"

#include <algorithm>
#include <cassert>
#include <cmath>
#include <limits>
#include <numeric>

namespace p2evq {
namespace {

double meanOf(std::span<const float> values) {
    return std::accumulate(values.begin(), values.end(), 0.0) / static_cast<double>(values.size());
}

}  // namespace

double quantile(std::vector<double> values, double share) {
    if (values.empty()) return std::numeric_limits<double>::quiet_NaN();
    const double position = share * static_cast<double>(values.size() - 1);
    const auto below = values.begin() + static_cast<std::ptrdiff_t>(position);
    std::nth_element(values.begin(), below, values.end());
    if (below + 1 == values.end()) return *below;
    return std::lerp(*below, *std::min_element(below + 1, values.end()), position - std::floor(position));
}

float lowerMedian(std::vector<float>& values) {
    const auto middle = values.begin() + static_cast<std::ptrdiff_t>((values.size() - 1) / 2);
    std::nth_element(values.begin(), middle, values.end());
    return *middle;
}

std::vector<float> runningMedian(std::span<const float> values, std::size_t radius) {
    std::vector<float> medians(values.size());
    std::vector<float> window;
    for (std::size_t i = 0; i < values.size(); ++i) {
        // Near the ends the window shifts and does not shrink.
        const std::size_t end = std::min(values.size(), std::max(i, radius) + radius + 1);
        window.assign(values.begin() + (end - std::min(end, 2 * radius + 1)), values.begin() + end);
        medians[i] = lowerMedian(window);
    }
    return medians;
}

double pearson(std::span<const float> a, std::span<const float> b) {
    assert(a.size() == b.size());
    const double meanA = meanOf(a);
    const double meanB = meanOf(b);
    double ab = 0;
    double aa = 0;
    double bb = 0;
    for (std::size_t i = 0; i < a.size(); ++i) {
        ab += (a[i] - meanA) * (b[i] - meanB);
        aa += (a[i] - meanA) * (a[i] - meanA);
        bb += (b[i] - meanB) * (b[i] - meanB);
    }
    return aa > 0 && bb > 0 ? ab / std::sqrt(aa * bb) : 0;
}

void zScore(std::span<float> values) {
    const double mean = meanOf(values);
    double squares = 0;
    for (const float value : values) squares += (value - mean) * (value - mean);
    const double scale = squares > 0 ? std::sqrt(static_cast<double>(values.size()) / squares) : 0;
    for (float& value : values) value = static_cast<float>((value - mean) * scale);
}

}  // namespace p2evq
