#pragma once

#include <filesystem>
#include <map>

#include "core/evaluation/statistics/logistic.h"

namespace p2evq {

enum class SplitKind { Folds, File, Ratio, LeaveOneOut };

/// Every kind keeps each subject's rows on one side.
struct SplitOptions {
    SplitKind kind = SplitKind::Folds;
    int folds = 5;
    double testShare = 0.4;      ///< Of the subjects, for Ratio.
    std::filesystem::path file;  ///< Columns `subject` and `split`. It fits on train, and scores val and test together.
};

Message describe(const SplitOptions& options);

/// Whether each subjectKey() of a split file is for training. Throws for an unknown or contradictory entry.
std::map<std::string, bool> readSplitFile(const std::filesystem::path& path);

/// A fold from 0 for each row. Subjects are shuffled by the seed, ordered by their share of positive rows and dealt out
/// back and forth, so that the folds are alike in size and balance.
std::vector<int> foldsBySubject(std::span<const int> subjectOfRow, const Labels& labels, int folds, std::uint64_t seed);

struct Fold {
    Rows training;
    Rows test;
};

/// No row is tested twice. `subjectOfRow` points into `subjects`, all of which a split file must list. Throws if there
/// are too few subjects.
std::vector<Fold> makeFolds(const SplitOptions& options, const std::vector<std::string>& subjects,
                            std::span<const int> subjectOfRow, const Labels& labels, std::uint64_t seed);

/// Throws unless there are enough subjects for the split.
void requireEnoughSubjects(const SplitOptions& options, std::size_t subjects);

}  // namespace p2evq
