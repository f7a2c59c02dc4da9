#include "core/evaluation/statistics/paired_samples.h"

#include <algorithm>
#include <cassert>
#include <cmath>
#include <numeric>
#include <vector>

namespace p2evq {
namespace {

constexpr std::size_t mostExactPairs = 50;

/// The chance that the ranks 1..count, each taken with probability one half, add up to at most `sum`.
double signedRankTail(std::size_t count, std::size_t sum) {
    std::vector<double> ways(sum + 1);
    ways[0] = 1;
    for (std::size_t rank = 1; rank <= count; ++rank) {
        for (std::size_t total = sum; total >= rank; --total) ways[total] += ways[total - rank];
    }
    return std::ldexp(std::accumulate(ways.begin(), ways.end(), 0.0), -static_cast<int>(count));
}

}  // namespace

MeanAndSd meanAndSd(std::span<const double> values) {
    const auto count = static_cast<double>(values.size());
    const double mean = std::accumulate(values.begin(), values.end(), 0.0) / count;
    double squares = 0;
    for (const double value : values) squares += (value - mean) * (value - mean);
    return {mean, count > 1 ? std::sqrt(squares / (count - 1)) : 0};
}

double cohensD(std::span<const double> a, std::span<const double> b) {
    const MeanAndSd first = meanAndSd(a);
    const MeanAndSd second = meanAndSd(b);
    const double pooled = std::sqrt((first.sd * first.sd + second.sd * second.sd) / 2);
    return pooled > 0 ? (first.mean - second.mean) / pooled : 0;
}

double wilcoxonP(std::span<const double> a, std::span<const double> b) {
    assert(a.size() == b.size());
    std::vector<double> differences;
    for (std::size_t i = 0; i < a.size(); ++i) {
        if (a[i] != b[i]) differences.push_back(a[i] - b[i]);
    }
    if (differences.empty()) return 1;
    std::ranges::sort(differences, {}, [](double value) { return std::abs(value); });

    double positiveRanks = 0;
    double tieTerm = 0;
    for (std::size_t first = 0, end = 0; first < differences.size(); first = end) {
        double positives = 0;
        for (; end < differences.size() && std::abs(differences[end]) == std::abs(differences[first]); ++end) {
            positives += differences[end] > 0 ? 1 : 0;
        }
        const auto tied = static_cast<double>(end - first);
        positiveRanks += positives * static_cast<double>(first + 1 + end) / 2;
        tieTerm += tied * tied * tied - tied;
    }
    const auto n = static_cast<double>(differences.size());
    const double allRanks = n * (n + 1) / 2;
    if (a.size() <= mostExactPairs && differences.size() == a.size() && tieTerm == 0) {
        const auto smaller = static_cast<std::size_t>(std::min(positiveRanks, allRanks - positiveRanks));
        return std::min(1.0, 2 * signedRankTail(a.size(), smaller));
    }
    const double variance = allRanks * (2 * n + 1) / 12 - tieTerm / 48;
    return std::erfc(std::abs(positiveRanks - allRanks / 2) / std::sqrt(2 * variance));
}

}  // namespace p2evq
