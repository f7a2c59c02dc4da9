#pragma once

#include <vector>

#include "core/base/matrix.h"
#include "core/base/progress.h"
#include "core/evaluation/statistics/metrics.h"

namespace p2evq {

/// Indices into a matrix of features.
using Rows = std::vector<Index>;

/// Logistic regression on raw features: the standardisation is folded into the weights.
struct LinearClassifier {
    std::vector<double> weights;
    double intercept = 0;

    double probability(std::span<const float> features) const;
};

/// L2-regularised logistic regression as scikit-learn states it: C times the summed log loss, plus half the squared
/// weights, with a free intercept. It sees the training rows only, and standardises with their mean and deviation.
class LogisticSolver {
public:
    /// `labels` has one entry for each row of `features`.
    LogisticSolver(const Matrix& features, const Labels& labels, const Rows& training);

    /// Fits all the training rows, which must hold both classes.
    LinearClassifier fit(double c, const Progress& progress) const;

    /// The C with the best mean AUROC over inner folds, among 0.5, 1, 2 ... 65,536 divided by the number of features
    /// that vary; ties go to the smaller. Repeating the features therefore changes no prediction. The search ends once
    /// six steps in a row bring no gain. Each partition gives each training row's fold. If no fold has both classes on
    /// both sides, it returns the middle value.
    double chooseC(const std::vector<std::vector<int>>& partitions, const Progress& progress) const;

private:
    /// The weights of the standardised features, followed by the intercept.
    using Solution = Eigen::RowVectorXd;

    void findMainAxes();
    double margin(Index row, const Vector& solution) const;
    double objective(const Rows& rows, double c, const Solution& solution, Solution& gradient) const;
    Solution precondition(const Solution& gradient, double rowCount, double c) const;
    void minimise(const Rows& rows, double c, double tolerance, Solution& solution, const Progress& progress) const;

    Matrix standardised_;
    Labels labels_;
    Eigen::RowVectorXd mean_;
    Eigen::RowVectorXd inverseSd_;  ///< 0 for a constant feature.
    Matrix axes_;                   ///< The leading principal axes, one per row, by rising variance.
    Vector axisVariance_;
};

}  // namespace p2evq
