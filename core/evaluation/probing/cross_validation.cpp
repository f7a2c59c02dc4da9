#include "core/evaluation/probing/cross_validation.h"

#include <algorithm>
#include <numeric>

#include "core/base/parallel.h"
#include "core/base/random.h"
#include "core/base/statistics.h"

namespace p2evq {
namespace {

constexpr int innerFolds = 4;
// On few rows, one partition's choice of C is largely luck, and repeats cost little.
constexpr std::size_t fewTrainingRows = 1000;
constexpr std::size_t innerRepeats = 5;

template <class T>
std::vector<T> pickRows(const std::vector<T>& values, const Rows& rows) {
    std::vector<T> picked(rows.size());
    std::ranges::transform(rows, picked.begin(), [&](Index row) { return values[row]; });
    return picked;
}

template <class Range>
bool hasOneValue(const Range& values) {
    return std::ranges::adjacent_find(values, std::not_equal_to()) == values.end();
}

}  // namespace

CrossValidation::CrossValidation(const TaskFeatures& features, std::vector<FeatureBlock> blocks,
                                 bool aboveTrainingMedian, const SplitOptions& split, std::uint64_t seed)
    : features_(features),
      blocks_(std::move(blocks)),
      aboveTrainingMedian_(aboveTrainingMedian),
      seed_(seed),
      allRows_(features.values.size()) {
    std::iota(allRows_.begin(), allRows_.end(), 0);
    folds_ = makeFolds(split, features.subjects, features.subjectOfRow, labelsFor(allRows_), seed);
    for (int fold = 0; fold < std::ssize(folds_); ++fold) {
        if (hasOneValue(pickRows(labelsFor(folds_[fold].training), folds_[fold].training))) {
            throw Error(
                msg("A training set holds one class only. Add subjects of the other class, or change the split."));
        }
        for (const Index row : folds_[fold].test) foldOfScoredRow_[row] = fold;
    }
    const std::vector<ScoredRow> rows = scoredRows();
    if (std::ranges::all_of(rows, [&](const ScoredRow& row) { return row.label == rows.front().label; })) {
        throw Error(msg("The test rows hold one class only, so there is no AUROC. Change the split."));
    }
}

Labels CrossValidation::labelsFor(const Rows& training) const {
    const double threshold = aboveTrainingMedian_ ? median(pickRows(features_.values, training)) : 0.5;
    Labels labels(features_.values.size());
    std::ranges::transform(features_.values, labels.begin(), [&](double value) { return value > threshold; });
    return labels;
}

std::vector<ScoredRow> CrossValidation::scoredRows() const {
    std::vector<Labels> labels;
    labels.reserve(folds_.size());
    for (const Fold& fold : folds_) labels.push_back(labelsFor(fold.training));
    std::vector<ScoredRow> rows;
    rows.reserve(foldOfScoredRow_.size());
    for (const auto& [row, fold] : foldOfScoredRow_) {
        rows.push_back(
            {features_.subjects[features_.subjectOfRow[row]], features_.rowNames[row], labels[fold][row], fold});
    }
    return rows;
}

const Matrix& CrossValidation::block(const FeatureBlock& which) const {
    return features_.blocks.at(std::ranges::find(blocks_, which) - blocks_.begin());
}

Matrix CrossValidation::concatenated(const Condition& condition) const {
    Matrix all(std::ssize(allRows_), 0);
    for (const FeatureBlock& which : condition.blocks) {
        const Matrix& part = block(which);
        all.conservativeResize(Eigen::NoChange, all.cols() + part.cols());
        all.rightCols(part.cols()) = part;
    }
    return all;
}

CrossValidation::Fit CrossValidation::fit(const Matrix& features, const Rows& training,
                                          const Progress& progress) const {
    progress.checkCancelled();
    const Labels labels = labelsFor(training);
    const LogisticSolver solver(features, labels, training);
    std::vector<std::vector<int>> partitions(training.size() < fewTrainingRows ? innerRepeats : 1);
    std::uint64_t seed = seed_;
    for (std::vector<int>& partition : partitions) {
        partition =
            foldsBySubject(pickRows(features_.subjectOfRow, training), pickRows(labels, training), innerFolds, seed++);
    }
    const double c = solver.chooseC(partitions, progress);
    return {solver.fit(c, progress), c};
}

std::vector<double> CrossValidation::score(const Condition& condition, const Matrix& features,
                                           const std::vector<Fit>& fits) const {
    // Donors come from all scored rows, because a fold may be one subject. A cycle leaves no row with its own.
    Rows cycle;
    for (const auto& entry : foldOfScoredRow_) cycle.push_back(entry.first);
    Random(seed_).shuffle(cycle);
    Rows donor(allRows_.size());
    for (std::size_t i = 0; i < cycle.size(); ++i) donor[cycle[i]] = cycle[(i + 1) % cycle.size()];

    const Matrix& last = block(condition.blocks.back());
    std::vector<double> scores;
    for (const auto& [row, fold] : foldOfScoredRow_) {
        Vector values = features.row(row);
        if (condition.shuffledAtTest) values.tail(last.cols()) = last.row(donor[row]);
        scores.push_back(fits[fold].classifier.probability(spanOf(values)));
    }
    return scores;
}

std::vector<CrossValidation::Outcome> CrossValidation::run(const std::vector<Condition>& conditions,
                                                           const std::set<std::string>& keepClassifiers,
                                                           Progress& progress) const {
    progress.stage(msg("Fitting the probes"));
    std::vector<Outcome> outcomes;
    std::vector<Fit> fits;
    for (std::size_t index = 0; index < conditions.size(); ++index) {
        const Condition& condition = conditions[index];
        const Matrix features = concatenated(condition);
        const bool keep = keepClassifiers.contains(condition.name);
        if (index == 0 || condition.blocks != conditions[index - 1].blocks) {
            fits.assign(folds_.size() + (keep && folds_.size() > 1 ? 1 : 0), {});
            std::atomic<std::size_t> done = index * fits.size();
            parallelFor(fits.size(), [&](std::size_t fold) {
                fits[fold] = fit(features, fold < folds_.size() ? folds_[fold].training : allRows_, progress);
                progress.report(++done, conditions.size() * fits.size());
            });
        }
        Outcome& outcome = outcomes.emplace_back();
        if (keep) outcome.classifier = fits.back().classifier;
        ConditionResult& result = outcome.result;
        result.name = condition.name;
        result.width = static_cast<int>(features.cols());
        result.candidates = condition.blocks.back().candidates;
        if (const auto& baseline = condition.blocks.back().baseline) result.weights = baseline->spec().sha256;
        for (std::size_t fold = 0; fold < folds_.size(); ++fold) result.chosenC.push_back(fits[fold].c);
        result.scores = score(condition, features, fits);
    }
    return outcomes;
}

}  // namespace p2evq
