#pragma once

#include "core/base/progress.h"
#include "core/evaluation/statistics/metrics.h"

namespace p2evq {

/// The 2.5th and 97.5th percentiles.
struct Interval {
    double low = 0;
    double high = 0;
};

struct PairedDifference {
    Interval interval;
    double p = 1;  ///< Two-sided, and never below 2 / (draws + 1).
};

/// Several methods' predictions for the same rows, scored on the same resamples.
class Bootstrap {
public:
    /// Each draw takes as many units as there are, with replacement. `unitOfRow` counts from 0 without gaps: the row's
    /// subject, or the row itself. Draws that hold one class only are left out.
    Bootstrap(std::span<const Ranking> methods, std::span<const int> unitOfRow, int draws, std::uint64_t seed,
              Progress& progress);

    Interval interval(std::size_t method, double Metrics::* metric) const;
    /// In AUROC: `method` minus `reference`.
    PairedDifference difference(std::size_t method, std::size_t reference) const;

private:
    std::vector<std::vector<Metrics>> draws_;  ///< [draw, method]
};

}  // namespace p2evq
