#pragma once

#include <span>

namespace p2evq {

struct MeanAndSd {
    double mean = 0;
    double sd = 0;  ///< With n - 1; 0 for a single value.
};

MeanAndSd meanAndSd(std::span<const double> values);

/// The difference of the means over the root of the mean variance. 0 if both samples are constant.
double cohensD(std::span<const double> a, std::span<const double> b);

/// The two-sided p of Wilcoxon's signed-rank test. Equal pairs are dropped. It is exact for up to 50 pairs without
/// ties, and otherwise the normal approximation with a tie correction and no continuity correction.
double wilcoxonP(std::span<const double> a, std::span<const double> b);

}  // namespace p2evq
