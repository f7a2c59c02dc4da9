#pragma once

#include <cstdint>
#include <span>
#include <vector>

namespace p2evq {

/// 1 is the positive class.
using Labels = std::vector<std::uint8_t>;

/// As scikit-learn defines them, ties included. AUROC and AUPRC are NaN if a class is missing.
struct Metrics {
    double auroc = 0;
    double f1 = 0;     ///< A probability above 0.5 is a positive prediction.
    double auprc = 0;  ///< Average precision.
};

struct CurvePoint {
    double x = 0;
    double y = 0;
};

/// Predictions sorted once, so that each bootstrap draw costs one pass.
class Ranking {
public:
    Ranking(std::span<const double> probabilities, const Labels& labels);

    /// Row i counts `weights[i]` times; with no weights, once.
    Metrics metrics(std::span<const std::int32_t> weights = {}) const;
    /// True against false positive rate, from (0, 0) to (1, 1).
    std::vector<CurvePoint> rocCurve() const;
    /// Precision against recall, by rising recall.
    std::vector<CurvePoint> precisionRecallCurve() const;

private:
    struct Entry {
        std::uint32_t row = 0;
        bool positive = false;
        bool predicted = false;
        bool endsTie = false;
    };

    /// False (x) and true (y) positives at each threshold.
    std::vector<CurvePoint> counts() const;

    std::vector<Entry> entries_;  ///< Highest first.
};

}  // namespace p2evq
