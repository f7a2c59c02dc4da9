#include "core/evaluation/statistics/bootstrap.h"

#include <algorithm>

#include "core/base/parallel.h"
#include "core/base/random.h"
#include "core/base/statistics.h"

namespace p2evq {
namespace {

Interval middle95(const std::vector<double>& values) {
    return {quantile(values, 0.025), quantile(values, 0.975)};
}

}  // namespace

Bootstrap::Bootstrap(std::span<const Ranking> methods, std::span<const int> unitOfRow, int draws, std::uint64_t seed,
                     Progress& progress)
    : draws_(draws) {
    const std::size_t units = *std::ranges::max_element(unitOfRow) + 1;
    std::atomic<std::size_t> done = 0;
    parallelBlocks(draws_.size(), 50, [&](std::size_t first, std::size_t size) {
        std::vector<std::int32_t> picks(units);
        std::vector<std::int32_t> weights(unitOfRow.size());
        for (std::size_t draw = first; draw < first + size; ++draw) {
            Random random(seed, draw);
            std::ranges::fill(picks, 0);
            for (std::size_t i = 0; i < units; ++i) ++picks[random.below(units)];
            std::ranges::transform(unitOfRow, weights.begin(), [&](int unit) { return picks[unit]; });
            for (const Ranking& method : methods) draws_[draw].push_back(method.metrics(weights));
        }
        progress.report(done += size, draws);
    });
    std::erase_if(draws_, [](const std::vector<Metrics>& draw) { return std::isnan(draw.front().auroc); });
}

Interval Bootstrap::interval(std::size_t method, double Metrics::* metric) const {
    std::vector<double> values;
    values.reserve(draws_.size());
    for (const std::vector<Metrics>& draw : draws_) values.push_back(draw[method].*metric);
    return middle95(values);
}

PairedDifference Bootstrap::difference(std::size_t method, std::size_t reference) const {
    std::vector<double> values;
    values.reserve(draws_.size());
    for (const std::vector<Metrics>& draw : draws_) values.push_back(draw[method].auroc - draw[reference].auroc);
    const auto atMostZero = std::ranges::count_if(values, [](double value) { return value <= 0; });
    const auto atLeastZero = std::ranges::count_if(values, [](double value) { return value >= 0; });
    const auto tail = static_cast<double>(std::min(atMostZero, atLeastZero) + 1);
    return {middle95(values), std::min(1.0, 2 * tail / static_cast<double>(values.size() + 1))};
}

}  // namespace p2evq
