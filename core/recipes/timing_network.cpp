#include "core/recipes/timing_network.h"

#include <algorithm>
#include <cmath>

#include "core/base/random.h"
#include "core/recipes/timing_context.h"

namespace p2evq {
namespace {

// The features, less the first guess and with a constant 1 in its place, feed a hidden layer. They and that layer give
// a correction to the guess and the log of its error's scale, both in timingUnitSeconds.
constexpr Index hiddenUnits = 32;
constexpr Index firstLayerWeights = timingContextWidth * hiddenUnits;
constexpr Index lastLayerInputs = timingContextWidth + hiddenUnits;
constexpr Index networkWeights = firstLayerWeights + 2 * lastLayerInputs;

struct NetworkPass {
    Matrix activations;  ///< [beats, lastLayerInputs]
    Vector shifts;
    Vector scales;
};

Eigen::Map<const Matrix> lastLayerOf(const Vector& weights) {
    return {weights.data() + firstLayerWeights, lastLayerInputs, 2};
}

NetworkPass runNetwork(const Vector& weights, const MatrixView& features) {
    Matrix activations(features.rows(), lastLayerInputs);
    activations.leftCols(timingContextWidth) = features;
    activations.col(0).setOnes();
    auto hidden = activations.rightCols(hiddenUnits);
    multiply(activations.leftCols(timingContextWidth),
             Eigen::Map<const Matrix>(weights.data(), timingContextWidth, hiddenUnits), hidden);
    hidden = hidden.cwiseMax(0);
    Matrix outputs(features.rows(), 2);
    multiply(activations, lastLayerOf(weights), outputs);
    return {std::move(activations), (features.col(0) + outputs.col(0)).transpose(),
            outputs.col(1).transpose().array().max(-2).min(3).exp()};
}

/// Of the mean negative log likelihood under Student's t, whose heavy tails let mispaired beats count little.
Vector gradientOf(const Vector& weights, const Matrix& features, const Vector& offsets) {
    constexpr float freedom = 3;
    const NetworkPass pass = runNetwork(weights, features);
    Matrix byOutput(features.rows(), 2);
    for (Index i = 0; i < byOutput.rows(); ++i) {
        const float error = (offsets[i] - pass.shifts[i]) / pass.scales[i];
        const float pull = error * (freedom + 1) / (freedom + error * error);
        byOutput.row(i) << -pull / pass.scales[i], 1 - pull * error;
    }
    Matrix byHidden(features.rows(), hiddenUnits);
    multiply(byOutput, lastLayerOf(weights).bottomRows(hiddenUnits), byHidden, Transpose::Right);
    byHidden = (pass.activations.rightCols(hiddenUnits).array() > 0).select(byHidden, 0);
    Vector gradient(networkWeights);
    Eigen::Map<Matrix> first(gradient.data(), timingContextWidth, hiddenUnits);
    Eigen::Map<Matrix> last(gradient.data() + firstLayerWeights, lastLayerInputs, 2);
    multiply(pass.activations.leftCols(timingContextWidth), byHidden, first, Transpose::Left);
    multiply(pass.activations, byOutput, last, Transpose::Left);
    return gradient / static_cast<float>(features.rows());
}

/// AdamW, with a rate that falls to 0. Longer or wider training was worse on other people.
TimingModel learnNetwork(const Matrix& features, const Vector& offsetSeconds) {
    constexpr Index batchSize = 256;
    constexpr Index epochs = 4;
    constexpr Index fewestSteps = 200;
    constexpr float firstRate = 0.01F;
    constexpr float decay = 0.3F;
    Random random(1);
    Vector weights = Vector::Zero(networkWeights);
    for (float& weight : weights.head(firstLayerWeights)) weight = static_cast<float>(0.1 * random.normal());
    Vector mean = Vector::Zero(networkWeights);
    Vector square = mean;
    Matrix batch(batchSize, timingContextWidth);
    Vector offsets(batchSize);
    const Index steps = std::max(fewestSteps, epochs * features.rows() / batchSize);
    for (Index step = 1; step <= steps; ++step) {
        for (Index i = 0; i < batchSize; ++i) {
            const auto row = static_cast<Index>(random.below(features.rows()));
            batch.row(i) = features.row(row);
            offsets[i] = offsetSeconds[row] / timingUnitSeconds;
        }
        const Vector gradient = gradientOf(weights, batch, offsets);
        mean += 0.1F * (gradient - mean);
        square += 0.01F * (gradient.cwiseAbs2() - square);
        const float warmth = 1 - std::pow(0.99F, static_cast<float>(step));
        const float rate = firstRate * (1 - static_cast<float>(step) / static_cast<float>(steps));
        weights.array() -= rate * (mean.array() / ((square.array() / warmth).sqrt() + 1e-8F) + decay * weights.array());
    }
    return {std::move(weights)};
}

Placement predictByNetwork(const TimingModel& model, const Matrix& features) {
    constexpr Index blockBeats = 1024;
    constexpr float scaleToSigma = 1.15F;  // A normal distribution with the same median error as this t.
    Placement placement{Vector(features.rows()), Vector(features.rows())};
    for (Index first = 0; first < features.rows(); first += blockBeats) {
        const Index count = std::min(blockBeats, features.rows() - first);
        const NetworkPass pass = runNetwork(model.weights, features.middleRows(first, count));
        placement.shiftSeconds.segment(first, count) = timingUnitSeconds * pass.shifts;
        // In steps of a millisecond, so that many beats share one blurred mean.
        placement.spreadSeconds.segment(first, count) =
            (1000 * scaleToSigma * timingUnitSeconds * pass.scales.array()).round() / 1000;
    }
    return placement;
}

}  // namespace

const Timing networkTiming{{timingContextWidth, measureTimingContext}, networkWeights, learnNetwork, predictByNetwork};

}  // namespace p2evq
