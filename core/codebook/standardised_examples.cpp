#include "core/codebook/standardised_examples.h"

namespace p2evq {

StandardisedExamples::StandardisedExamples(const ExampleSource& source, Index columns, float weight) : source_(source) {
    if (columns == 0) return;
    const Index count = std::min<Index>(source.exampleCount(), 4096);
    Matrix keys(count, source.keyWidth());
    Matrix target(1, source.targetWidth());
    for (Index i = 0; i < count; ++i)
        source.readExamples(i * source.exampleCount() / count, keys.middleRows(i, 1), target);
    mean_ = keys.leftCols(columns).colwise().mean();
    // One scale for all columns keeps the encoder's geometry, and does not blow up those that hardly vary.
    const float variance = (keys.leftCols(columns).rowwise() - mean_).array().square().mean();
    scale_ = variance > 0 ? weight / std::sqrt(variance) : weight;
}

void StandardisedExamples::readExamples(Index first, Eigen::Ref<Matrix> keys, Eigen::Ref<Matrix> targets) const {
    source_.readExamples(first, keys, targets);
    keys.leftCols(mean_.size()) = (keys.leftCols(mean_.size()).rowwise() - mean_) * scale_;
}

void StandardisedExamples::foldInto(Mlp& head) const {
    auto weights = head.weight1.leftCols(mean_.size());
    weights *= scale_;
    for (Index unit = 0; unit < weights.rows(); ++unit) head.bias1[unit] -= weights.row(unit).dot(mean_);
}

}  // namespace p2evq
