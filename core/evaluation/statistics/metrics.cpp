#include "core/evaluation/statistics/metrics.h"

#include <algorithm>
#include <cassert>
#include <cmath>

namespace p2evq {

Ranking::Ranking(std::span<const double> probabilities, const Labels& labels) {
    assert(probabilities.size() == labels.size());
    for (std::uint32_t row = 0; row < labels.size(); ++row) {
        entries_.push_back({row, labels[row] != 0, probabilities[row] > 0.5, false});
    }
    std::ranges::sort(entries_, std::greater(), [&](const Entry& entry) { return probabilities[entry.row]; });
    for (std::size_t i = 0; i < entries_.size(); ++i) {
        Entry& entry = entries_[i];
        entry.endsTie = i + 1 == entries_.size() || probabilities[entries_[i + 1].row] != probabilities[entry.row];
    }
}

Metrics Ranking::metrics(std::span<const std::int32_t> weights) const {
    std::int64_t hits = 0;
    std::int64_t seen = 0;
    std::int64_t hitsBefore = 0;
    std::int64_t seenBefore = 0;
    std::int64_t predicted = 0;
    std::int64_t predictedHits = 0;
    std::int64_t twiceArea = 0;
    double precisionSum = 0;
    for (const Entry& entry : entries_) {
        const std::int64_t weight = weights.empty() ? 1 : weights[entry.row];
        seen += weight;
        hits += weight * static_cast<int>(entry.positive);
        if (entry.predicted) {
            predicted = seen;
            predictedHits = hits;
        }
        if (!entry.endsTie) continue;
        twiceArea += (seen - hits - (seenBefore - hitsBefore)) * (hits + hitsBefore);
        precisionSum +=
            static_cast<double>((hits - hitsBefore) * hits) / static_cast<double>(std::max<std::int64_t>(seen, 1));
        hitsBefore = hits;
        seenBefore = seen;
    }
    const auto positives = static_cast<double>(hits);
    const auto negatives = static_cast<double>(seen - hits);
    const bool bothClasses = positives > 0 && negatives > 0;
    return {
        .auroc = bothClasses ? static_cast<double>(twiceArea) / (2 * positives * negatives) : NAN,
        .f1 = predictedHits > 0 ? 2 * static_cast<double>(predictedHits) / static_cast<double>(predicted + hits) : 0,
        .auprc = bothClasses ? precisionSum / positives : NAN};
}

std::vector<CurvePoint> Ranking::counts() const {
    std::vector<CurvePoint> points;
    CurvePoint count;
    for (const Entry& entry : entries_) {
        (entry.positive ? count.y : count.x) += 1;
        if (entry.endsTie) points.push_back(count);
    }
    return points;
}

std::vector<CurvePoint> Ranking::rocCurve() const {
    const std::vector<CurvePoint> points = counts();
    std::vector<CurvePoint> curve(1);
    for (const CurvePoint& point : points) curve.push_back({point.x / points.back().x, point.y / points.back().y});
    return curve;
}

std::vector<CurvePoint> Ranking::precisionRecallCurve() const {
    const std::vector<CurvePoint> points = counts();
    std::vector<CurvePoint> curve{{0, 1}};
    for (const CurvePoint& point : points) curve.push_back({point.y / points.back().y, point.y / (point.x + point.y)});
    return curve;
}

}  // namespace p2evq
