#include "core/evaluation/probing/splits.h"

#include <algorithm>

#include "core/base/random.h"
#include "core/evaluation/tasks/label_table.h"
#include "core/formats/strings.h"
#include "core/formats/subject_ids.h"

namespace p2evq {
namespace {

/// The subjects by their share of positive rows, in seeded order among equals.
std::vector<int> subjectsByBalance(std::span<const int> subjectOfRow, const Labels& labels, std::uint64_t seed) {
    std::map<int, std::pair<double, double>> positivesAndRows;
    for (std::size_t row = 0; row < labels.size(); ++row) {
        auto& [positives, rows] = positivesAndRows[subjectOfRow[row]];
        positives += labels[row];
        rows += 1;
    }
    std::vector<int> order;
    order.reserve(positivesAndRows.size());
    for (const auto& entry : positivesAndRows) order.push_back(entry.first);
    Random(seed).shuffle(order);
    // Shares are compared in quarters. Exact ones would all differ where rows are windows, and void the seed.
    std::ranges::stable_sort(order, {}, [&](int subject) {
        const auto& [positives, rows] = positivesAndRows[subject];
        return std::lround(4 * positives / rows);
    });
    return order;
}

Fold foldTesting(std::size_t rowCount, const std::function<bool(Index)>& isTest) {
    Fold fold;
    for (Index row = 0; row < static_cast<Index>(rowCount); ++row)
        (isTest(row) ? fold.test : fold.training).push_back(row);
    return fold;
}

Fold ratioFold(std::span<const int> subjectOfRow, const Labels& labels, double testShare, std::uint64_t seed) {
    const std::vector<int> order = subjectsByBalance(subjectOfRow, labels, seed);
    const auto count = std::ssize(order);
    const auto tested = std::clamp<std::ptrdiff_t>(std::lround(testShare * static_cast<double>(count)), 2, count - 2);
    std::vector<bool> isTest(*std::ranges::max_element(order) + 1);
    for (std::ptrdiff_t pick = 0; pick < tested; ++pick) isTest[order[(2 * pick + 1) * count / (2 * tested)]] = true;
    return foldTesting(labels.size(), [&](Index row) { return isTest[subjectOfRow[row]]; });
}

}  // namespace

Message describe(const SplitOptions& options) {
    switch (options.kind) {
        case SplitKind::File:
            return msg("%1: fitted on train, scored on val and test", options.file.filename());
        case SplitKind::Ratio:
            return msg("a share of %1 of the subjects for testing", options.testShare);
        case SplitKind::LeaveOneOut:
            return msg("leave one subject out, predictions pooled");
        case SplitKind::Folds:
            break;
    }
    return msg("%1 folds by subject, predictions pooled", options.folds);
}

std::map<std::string, bool> readSplitFile(const std::filesystem::path& path) {
    const std::vector<std::string> idNames{"subject", "subject_id", "subjectid", "subjectnumber", "id"};
    std::map<std::string, bool> training;
    for (const auto& row : readColumns(path, {idNames, {"split"}})) {
        const std::string part = lowerCase(row[1]);
        const bool trains = part == "train" || part == "training";
        if (!trains && part != "val" && part != "valid" && part != "validation" && part != "test") {
            throw Error(msg("%1 puts subject %2 in \"%3\". Use train, val or test.", path, row[0], row[1]));
        }
        if (training.try_emplace(subjectKey(row[0]), trains).first->second != trains) {
            throw Error(msg("%1 lists subject %2 both for training and for testing.", path, row[0]));
        }
    }
    return training;
}

std::vector<int> foldsBySubject(std::span<const int> subjectOfRow, const Labels& labels, int folds,
                                std::uint64_t seed) {
    const std::vector<int> order = subjectsByBalance(subjectOfRow, labels, seed);
    std::map<int, int> foldOfSubject;
    for (int place = 0; place < std::ssize(order); ++place) {
        foldOfSubject[order[place]] = place / folds % 2 == 0 ? place % folds : folds - 1 - place % folds;
    }
    std::vector<int> foldOfRow(subjectOfRow.size());
    std::ranges::transform(subjectOfRow, foldOfRow.begin(), [&](int subject) { return foldOfSubject[subject]; });
    return foldOfRow;
}

void requireEnoughSubjects(const SplitOptions& options, std::size_t subjects) {
    const std::size_t needed = std::max(4, options.kind == SplitKind::Folds ? options.folds : 0);
    if (subjects < needed) {
        throw Error(
            msg("There are too few subjects: %1 can be used, and this split needs at least %2.", subjects, needed));
    }
}

std::vector<Fold> makeFolds(const SplitOptions& options, const std::vector<std::string>& subjects,
                            std::span<const int> subjectOfRow, const Labels& labels, std::uint64_t seed) {
    requireEnoughSubjects(options, subjects.size());
    if (options.kind == SplitKind::Ratio) return {ratioFold(subjectOfRow, labels, options.testShare, seed)};
    if (options.kind == SplitKind::File) {
        const std::map<std::string, bool> training = readSplitFile(options.file);
        Fold fold = foldTesting(labels.size(),
                                [&](Index row) { return !training.at(subjectKey(subjects[subjectOfRow[row]])); });
        if (fold.training.empty() || fold.test.empty()) {
            throw Error(msg("%1 must list usable subjects both for training and for testing.", options.file));
        }
        return {std::move(fold)};
    }
    const int count = options.kind == SplitKind::Folds ? options.folds : static_cast<int>(subjects.size());
    const std::vector<int> foldOfRow = foldsBySubject(subjectOfRow, labels, count, seed);
    std::vector<Fold> folds;
    folds.reserve(count);
    for (int fold = 0; fold < count; ++fold) {
        folds.push_back(foldTesting(labels.size(), [&](Index row) { return foldOfRow[row] == fold; }));
    }
    return folds;
}

}  // namespace p2evq
