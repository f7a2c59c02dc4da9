#pragma once

#include "core/evaluation/probing/conditions.h"
#include "core/evaluation/probing/splits.h"

namespace p2evq {

/// Fits probes on a task's training rows and scores its test rows.
class CrossValidation {
public:
    /// `features` holds `blocks` and outlives this. Throws if a training set, or all test rows together, have one
    /// class.
    CrossValidation(const TaskFeatures& features, std::vector<FeatureBlock> blocks, bool aboveTrainingMedian,
                    const SplitOptions& split, std::uint64_t seed);

    /// The test rows of all folds, in the task's order.
    std::vector<ScoredRow> scoredRows() const;

    struct Outcome {
        ConditionResult result;       ///< Without metrics.
        LinearClassifier classifier;  ///< For new data, if asked for: of a single split, or else fitted to all rows.
    };
    std::vector<Outcome> run(const std::vector<Condition>& conditions, const std::set<std::string>& keepClassifiers,
                             Progress& progress) const;

private:
    struct Fit {
        LinearClassifier classifier;
        double c = 0;
    };

    Labels labelsFor(const Rows& training) const;
    const Matrix& block(const FeatureBlock& which) const;
    Matrix concatenated(const Condition& condition) const;
    Fit fit(const Matrix& features, const Rows& training, const Progress& progress) const;
    std::vector<double> score(const Condition& condition, const Matrix& features, const std::vector<Fit>& fits) const;

    const TaskFeatures& features_;
    std::vector<FeatureBlock> blocks_;
    bool aboveTrainingMedian_;
    std::uint64_t seed_;
    Rows allRows_;
    std::vector<Fold> folds_;
    std::map<Index, int> foldOfScoredRow_;
};

}  // namespace p2evq
