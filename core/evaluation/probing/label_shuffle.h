#pragma once

#include <cstdint>
#include <span>
#include <vector>

namespace p2evq {

/// Gives each subject the labels of a randomly drawn one, stretched to their own number of rows and begun at a random
/// row. A subject's labels stay as alike as they were, so a probe that has seen its test subjects scores above chance,
/// which shuffling single rows would hide. The random start keeps a protocol that all subjects share from lining up.
/// Subjects are numbered from 0 without gaps.
std::vector<double> shuffledBetweenSubjects(std::span<const double> labels, std::span<const int> subjectOfRow,
                                            std::uint64_t seed);

}  // namespace p2evq
