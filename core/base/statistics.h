#pragma once

#include <span>
#include <vector>

namespace p2evq {

/// Linear interpolation between order statistics, as NumPy does. NaN for no values; the values hold no NaN.
double quantile(std::vector<double> values, double share);
inline double median(std::vector<double> values) {
    return quantile(std::move(values), 0.5);
}

/// The lower of the two middle values, if there are two. It reorders `values`, which are not empty.
float lowerMedian(std::vector<float>& values);
/// The lower median of the values within `radius` places of each one.
std::vector<float> runningMedian(std::span<const float> values, std::size_t radius);

/// Pearson's r of two equally long series; 0 if either is constant.
double pearson(std::span<const float> a, std::span<const float> b);

/// Scales to mean 0 and population standard deviation 1. A constant series becomes zeros.
void zScore(std::span<float> values);

}  // namespace p2evq
