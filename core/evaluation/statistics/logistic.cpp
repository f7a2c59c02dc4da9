#include "core/evaluation/statistics/logistic.h"

#include <cblas.h>

#include <Eigen/Eigenvalues>
#include <algorithm>
#include <deque>
#include <numeric>

#include "core/base/random.h"

namespace p2evq {
namespace {

constexpr Index preconditionerRank = 64;
constexpr std::size_t lbfgsMemory = 10;
constexpr int mostLbfgsSteps = 1000;
// The share of the objective that the next step must promise. Ranking values of C needs less than the final fit.
constexpr double selectionTolerance = 1e-5;
constexpr double fitTolerance = 1e-10;
// The search for C doubles the product of C and the number of features, from the one bound to the other.
constexpr int lowestDoubling = -1;
constexpr int highestDoubling = 16;
constexpr int mostDoublingsWithoutGain = 6;

double logisticOf(double margin) {
    return 1 / (1 + std::exp(-margin));
}

/// Gram-Schmidt, twice for stability. A row that depends on the earlier ones becomes zero.
void orthonormaliseRows(Matrix& rows) {
    for (Index i = 0; i < rows.rows(); ++i) {
        const float before = rows.row(i).norm();
        for (Index j = 0; j < 2 * i; ++j) rows.row(i) -= rows.row(i).dot(rows.row(j % i)) * rows.row(j % i);
        const float after = rows.row(i).norm();
        rows.row(i) *= after > 1e-6F * before ? 1 / after : 0;
    }
}

bool holdsBothClasses(const Rows& rows, const Labels& labels) {
    return std::ranges::any_of(rows, [&](Index row) { return labels[row] != labels[rows.front()]; });
}

}  // namespace

double LinearClassifier::probability(std::span<const float> features) const {
    return logisticOf(std::inner_product(weights.begin(), weights.end(), features.begin(), intercept));
}

LogisticSolver::LogisticSolver(const Matrix& features, const Labels& labels, const Rows& training)
    : standardised_(std::ssize(training), features.cols()), mean_(Solution::Zero(features.cols())) {
    const auto count = static_cast<double>(training.size());
    for (const Index row : training) mean_ += features.row(row).cast<double>();
    mean_ /= count;
    Solution squares = Solution::Zero(features.cols());
    for (const Index row : training) squares += (features.row(row).cast<double>() - mean_).cwiseAbs2();
    inverseSd_ = squares.unaryExpr([count](double sum) { return sum > 0 ? std::sqrt(count / sum) : 0.0; });
    for (const Index row : training) {
        standardised_.row(std::ssize(labels_)) =
            (features.row(row).cast<double>() - mean_).cwiseProduct(inverseSd_).cast<float>();
        labels_.push_back(labels[row]);
    }
    findMainAxes();
}

// Embeddings are strongly correlated, so a few axes hold most of the curvature and would stall L-BFGS. A randomised
// range finder (Halko, Martinsson and Tropp 2011) gets them. They change the speed, never the solution.
void LogisticSolver::findMainAxes() {
    const Index rank = std::min({preconditionerRank, standardised_.rows(), standardised_.cols()});
    Random random(1);
    Matrix projected(standardised_.rows(), rank);
    std::generate_n(projected.data(), projected.size(), [&] { return static_cast<float>(random.uniform(-1, 1)); });
    Matrix basis(rank, standardised_.cols());
    for (int pass = 0; pass < 2; ++pass) {
        multiply(projected, standardised_, basis, Transpose::Left);
        orthonormaliseRows(basis);
        multiply(standardised_, basis, projected, Transpose::Right);
    }
    Matrix gram(rank, rank);
    multiply(projected, projected, gram, Transpose::Left);
    const Eigen::SelfAdjointEigenSolver<Matrix> eigen(gram);
    axes_.resize(rank, basis.cols());
    multiply(eigen.eigenvectors(), basis, axes_, Transpose::Left);
    axisVariance_ = eigen.eigenvalues().transpose().cwiseMax(0.0F) / static_cast<float>(standardised_.rows());
}

double LogisticSolver::margin(Index row, const Vector& solution) const {
    const Index width = standardised_.cols();
    return cblas_sdot(width, rowOf(standardised_, row).data(), 1, solution.data(), 1) + solution[width];
}

// Divided by C. One pass gives value and gradient, so each row comes from memory once.
double LogisticSolver::objective(const Rows& rows, double c, const Solution& solution, Solution& gradient) const {
    const Index width = standardised_.cols();
    const Vector single = solution.cast<float>();
    Vector sum = Vector::Zero(width);
    double loss = 0;
    double residuals = 0;
    for (const Index row : rows) {
        const double z = margin(row, single);
        const double small = std::exp(-std::abs(z));
        const double residual = (z > 0 ? 1 : small) / (1 + small) - labels_[row];
        loss += std::log1p(small) + std::max(z, 0.0) - z * labels_[row];
        residuals += residual;
        // Skipping what cannot count also keeps slow denormal numbers out.
        if (std::abs(residual) < 1e-12) continue;
        cblas_saxpy(width, static_cast<float>(residual), rowOf(standardised_, row).data(), 1, sum.data(), 1);
    }
    gradient.resize(width + 1);
    gradient.head(width) = sum.cast<double>() + solution.head(width) / c;
    gradient[width] = residuals;
    return loss + solution.head(width).squaredNorm() / (2 * c);
}

LogisticSolver::Solution LogisticSolver::precondition(const Solution& gradient, double rowCount, double c) const {
    const Index width = standardised_.cols();
    const double curvature = 0.15 * rowCount;  // A usual p(1 - p), whose largest value is 0.25.
    const auto inverse = [&](double variance) { return 1 / (curvature * variance + 1 / c); };
    const double elsewhere = inverse(axisVariance_[0]);
    const Vector single = gradient.head(width).cast<float>();
    Vector result = single * static_cast<float>(elsewhere);
    for (Index axis = 0; axis < axes_.rows(); ++axis) {
        const float* direction = rowOf(axes_, axis).data();
        const double along = cblas_sdot(width, direction, 1, single.data(), 1);
        cblas_saxpy(width, along * (inverse(axisVariance_[axis]) - elsewhere), direction, 1, result.data(), 1);
    }
    Solution step(width + 1);
    step.head(width) = result.cast<double>();
    step[width] = gradient[width] / curvature;
    return step;
}

// L-BFGS (Nocedal and Wright, algorithm 7.4) from `solution`, with backtracking.
void LogisticSolver::minimise(const Rows& rows, double c, double tolerance, Solution& solution,
                              const Progress& progress) const {
    struct Update {
        Solution step;
        Solution change;
        double curvature = 0;
        double alpha = 0;
    };
    const auto rowCount = static_cast<double>(rows.size());
    std::deque<Update> updates;
    Solution gradient;
    Solution nextGradient;
    double value = objective(rows, c, solution, gradient);
    double scale = 1;
    for (int iteration = 0; iteration < mostLbfgsSteps; ++iteration) {
        progress.checkCancelled();
        Solution step = -gradient;
        for (auto update = updates.rbegin(); update != updates.rend(); ++update) {
            update->alpha = update->step.dot(step) / update->curvature;
            step -= update->alpha * update->change;
        }
        step = scale * precondition(step, rowCount, c);
        for (const Update& update : updates) {
            step += (update.alpha - update.change.dot(step) / update.curvature) * update.step;
        }
        if (!(-gradient.dot(step) > tolerance * value)) return;

        double next = objective(rows, c, solution + step, nextGradient);
        // The objective is convex, so a slope that still points down proves a descent that rounding may hide.
        for (int halvings = 0; next > value + 1e-4 * gradient.dot(step) && nextGradient.dot(step) > 0; ++halvings) {
            if (halvings == 20) return;
            step /= 2;
            next = objective(rows, c, solution + step, nextGradient);
        }
        solution += step;
        Solution change = nextGradient - gradient;
        if (const double curvature = step.dot(change); curvature > 0) {
            scale = curvature / change.dot(precondition(change, rowCount, c));
            if (updates.size() == lbfgsMemory) updates.pop_front();
            updates.push_back({std::move(step), std::move(change), curvature, 0});
        }
        gradient.swap(nextGradient);
        value = next;
    }
}

LinearClassifier LogisticSolver::fit(double c, const Progress& progress) const {
    const Index width = standardised_.cols();
    Rows all(labels_.size());
    std::iota(all.begin(), all.end(), 0);
    Solution solution = Solution::Zero(width + 1);
    minimise(all, c, fitTolerance, solution, progress);
    const Solution raw = solution.head(width).cwiseProduct(inverseSd_);
    return {{raw.begin(), raw.end()}, solution[width] - raw.dot(mean_)};
}

double LogisticSolver::chooseC(const std::vector<std::vector<int>>& partitions, const Progress& progress) const {
    struct InnerFold {
        Rows training;
        Rows validation;
        Solution solution;  ///< Each C starts from the last one's.
    };
    std::vector<InnerFold> folds;
    for (const std::vector<int>& foldOfRow : partitions) {
        for (int number = std::ranges::max(foldOfRow); number >= 0; --number) {
            InnerFold& fold = folds.emplace_back();
            fold.solution = Solution::Zero(standardised_.cols() + 1);
            for (Index row = 0; row < standardised_.rows(); ++row) {
                (foldOfRow[row] == number ? fold.validation : fold.training).push_back(row);
            }
        }
    }
    std::erase_if(folds, [&](const InnerFold& fold) {
        return !holdsBothClasses(fold.training, labels_) || !holdsBothClasses(fold.validation, labels_);
    });
    // Stating each feature twice halves the penalty, exactly as doubling C does. So the values tried for C fall with
    // the number of features, or else conditions of unequal width would choose among unequal strengths.
    const auto varying = static_cast<double>(std::max<Index>(1, (inverseSd_.array() > 0).count()));
    if (folds.empty()) return std::ldexp(1.0, (lowestDoubling + highestDoubling) / 2) / varying;

    double bestC = 0;
    double bestSum = -1;
    int stepsWithoutGain = 0;
    for (int doubling = lowestDoubling; doubling <= highestDoubling; ++doubling) {
        const double c = std::ldexp(1.0, doubling) / varying;
        double sum = 0;
        for (InnerFold& fold : folds) {
            minimise(fold.training, c, selectionTolerance, fold.solution, progress);
            const Vector single = fold.solution.cast<float>();
            std::vector<double> margins;
            Labels truth;
            for (const Index row : fold.validation) {
                margins.push_back(margin(row, single));
                truth.push_back(labels_[row]);
            }
            sum += Ranking(margins, truth).metrics().auroc;
        }
        if (sum > bestSum) {
            bestSum = sum;
            bestC = c;
            stepsWithoutGain = 0;
        } else if (++stepsWithoutGain == mostDoublingsWithoutGain) {
            break;
        }
    }
    return bestC;
}

}  // namespace p2evq
