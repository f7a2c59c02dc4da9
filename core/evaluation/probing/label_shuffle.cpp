#include "core/evaluation/probing/label_shuffle.h"

#include <algorithm>
#include <numeric>

#include "core/base/random.h"

namespace p2evq {

std::vector<double> shuffledBetweenSubjects(std::span<const double> labels, std::span<const int> subjectOfRow,
                                            std::uint64_t seed) {
    std::vector<std::vector<std::size_t>> rowsOfSubject(std::ranges::max(subjectOfRow) + 1);
    for (std::size_t row = 0; row < labels.size(); ++row) rowsOfSubject[subjectOfRow[row]].push_back(row);
    std::vector<std::size_t> donors(rowsOfSubject.size());
    std::iota(donors.begin(), donors.end(), 0);
    Random random(seed, 1);
    random.shuffle(donors);

    std::vector<double> shuffled(labels.size());
    for (std::size_t subject = 0; subject < donors.size(); ++subject) {
        const std::vector<std::size_t>& own = rowsOfSubject[subject];
        const std::vector<std::size_t>& given = rowsOfSubject[donors[subject]];
        const std::size_t start = random.below(given.size());
        for (std::size_t i = 0; i < own.size(); ++i)
            shuffled[own[i]] = labels[given[(start + i * given.size() / own.size()) % given.size()]];
    }
    return shuffled;
}

}  // namespace p2evq
