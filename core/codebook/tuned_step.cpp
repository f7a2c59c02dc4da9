#include <cmath>
#include <numeric>

#include "core/base/parallel.h"
#include "core/codebook/kernels.h"
#include "core/codebook/training_step.h"

namespace p2evq {
namespace {

// The work is cut into the same pieces for any number of threads, so the sums are taken in the same order.
constexpr Index stepBlockRows = 64;
constexpr Index stepBlockCodes = 256;

/// One linear layer's view of the batch.
struct StepLayer {
    Tensor weight;  ///< Its bias is the next tensor.
    const Matrix& input;
    const Matrix& outputGradient;
};

class TunedStep : public TrainingStep {
public:
    TunedStep(TrainingState state, StepOptions options)
        : state_(std::move(state)),
          options_(std::move(options)),
          gradients_(state_.parameters),
          halfNorms_(codes().rows()) {
        for (Matrix& gradient : gradients_) gradient.setZero();
        halfSquaredNorms(codes().data(), codes().rows(), codes().cols(), halfNorms_.data());
    }

    StepResult run(const Matrix& keys, const Matrix& targets) override {
        resizeFor(keys.rows());
        std::vector<float> losses((keys.rows() + stepBlockRows - 1) / stepBlockRows);
        parallelBlocks(keys.rows(), stepBlockRows, [&](std::size_t first, std::size_t count) {
            losses[first / stepBlockRows] = propagate(keys, targets, first, count);
        });
        update(keys);
        return {std::accumulate(losses.begin(), losses.end(), 0.0F), tokens_};
    }

    TrainingState state() const override { return state_; }

private:
    Matrix& codes() { return state_.parameters[Codes]; }

    void resizeFor(Index rows) {
        const auto shape = [&](Tensor weight, std::initializer_list<Matrix*> outputs) {
            for (Matrix* output : outputs) output->resize(rows, state_.parameters[weight].rows());
        };
        shape(HeadWeight1, {&headHidden_, &headHiddenGradient_});
        shape(HeadWeight2, {&latents_, &quantised_, &offset_, &latentGradient_});
        shape(DecoderWeight1, {&decoderHidden_, &decoderHiddenGradient_});
        shape(DecoderWeight2, {&error_});
        tokens_.resize(rows);
        latentHalfNorms_.resize(rows);
    }

    /// Takes some rows forward to the loss and back to every layer's output. Returns their part of the loss.
    float propagate(const Matrix& keys, const Matrix& targets, Index first, Index count) {
        const auto part = [&](auto& matrix) { return matrix.middleRows(first, count); };
        const Index width = latents_.cols();
        forward(HeadWeight1, part(keys), part(headHidden_), part(latents_));
        halfSquaredNorms(latents_.row(first).data(), count, width, &latentHalfNorms_[first]);
        nearestItems(latents_.row(first).data(), count, codes().data(), halfNorms_.data(), codes().rows(), width,
                     &tokens_[first]);
        for (Index row = first; row < first + count; ++row) quantised_.row(row) = codes().row(tokens_[row]);
        forward(DecoderWeight1, part(quantised_), part(decoderHidden_), part(error_));
        const Index squared = error_.cols() - std::ssize(options_.logisticWeights);
        part(error_).leftCols(squared) -= part(targets).leftCols(squared);
        const float logistic = logisticErrors(part(targets), part(error_));
        part(offset_) = part(latents_) - part(quantised_);
        const float loss = (part(error_).leftCols(squared).squaredNorm() + logistic) / error_.size() +
                           (1 + options_.commitment) * part(offset_).squaredNorm() / offset_.size();

        // The decoder's gradient passes straight through the quantiser to the head; the codes learn only from the
        // offset.
        part(error_) *= 2.0F / error_.size();
        part(offset_) *= 2.0F / offset_.size();
        backward(DecoderWeight2, part(error_), part(decoderHidden_), part(decoderHiddenGradient_));
        part(latentGradient_) = options_.commitment * part(offset_);
        multiply(part(decoderHiddenGradient_), state_.parameters[DecoderWeight1], part(latentGradient_),
                 Transpose::None, 1);
        backward(HeadWeight2, part(latentGradient_), part(headHidden_), part(headHiddenGradient_));
        return loss;
    }

    /// Turns the log-odds among `outputs` into half the gradient of their loss, as a difference is of its square.
    /// Returns that loss.
    float logisticErrors(const MatrixView& targets, Eigen::Ref<Matrix> outputs) const {
        float loss = 0;
        Index column = outputs.cols() - std::ssize(options_.logisticWeights);
        for (const float weight : options_.logisticWeights) {
            for (Index row = 0; row < outputs.rows(); ++row) {
                const float odds = outputs(row, column);
                const float target = targets(row, column);
                loss += weight * (std::max(odds, 0.0F) - odds * target + std::log1p(std::exp(-std::abs(odds))));
                outputs(row, column) = weight / 2 * (1 / (1 + std::exp(-odds)) - target);
            }
            ++column;
        }
        return loss;
    }

    /// `first` is the first of an Mlp's four tensors.
    void forward(Tensor first, const MatrixView& input, Eigen::Ref<Matrix> hidden, Eigen::Ref<Matrix> output) const {
        const Tensors& tensors = state_.parameters;
        multiply(input, tensors[first], hidden, Transpose::Right);
        for (auto row : hidden.rowwise()) row = (row + tensors[first + 1].row(0)).cwiseMax(0.0F);
        multiply(hidden, tensors[first + 2], output, Transpose::Right);
        for (auto row : output.rowwise()) row += tensors[first + 3].row(0);
    }

    void backward(Tensor weight, const MatrixView& outputGradient, const MatrixView& hidden,
                  Eigen::Ref<Matrix> hiddenGradient) const {
        multiply(outputGradient, state_.parameters[weight], hiddenGradient);
        // A branch-free ReLU mask, since half of the units are off at random.
        hiddenGradient.array() *= (hidden.array() * 1e30F).min(1.0F);
    }

    void update(const Matrix& keys) {
        const float share = (1 - options_.usageDecay) / static_cast<float>(tokens_.size());
        state_.usage *= options_.usageDecay;
        for (Index row = 0; row < offset_.rows(); ++row) {
            state_.usage[tokens_[row]] += share;
            gradients_[Codes].row(tokens_[row]) -= offset_.row(row);
        }
        const AdamWCoefficients adam = coefficientsOfStep(++state_.steps);
        const std::array layers{StepLayer{HeadWeight1, keys, headHiddenGradient_},
                                StepLayer{DecoderWeight2, decoderHidden_, error_},
                                StepLayer{HeadWeight2, headHidden_, latentGradient_},
                                StepLayer{DecoderWeight1, quantised_, decoderHiddenGradient_}};
        const std::size_t codeBlocks = (codes().rows() + stepBlockCodes - 1) / stepBlockCodes;
        parallelFor(layers.size() + codeBlocks, [&](std::size_t task) {
            if (task < layers.size()) {
                updateLayer(layers[task], adam);
            } else {
                updateCodes(static_cast<Index>(task - layers.size()) * stepBlockCodes, adam);
            }
        });
    }

    void updateLayer(const StepLayer& layer, const AdamWCoefficients& adam) {
        multiply(layer.outputGradient, layer.input, gradients_[layer.weight], Transpose::Left, 1);
        for (const auto row : layer.outputGradient.rowwise()) gradients_[layer.weight + 1].row(0) += row;
        optimise(layer.weight, 0, gradients_[layer.weight].rows(), adam);
        optimise(layer.weight + 1, 0, 1, adam);
    }

    void updateCodes(Index first, const AdamWCoefficients& adam) {
        const Index count = std::min(stepBlockCodes, codes().rows() - first);
        reseed(first, count);
        optimise(Codes, first, count, adam);
        halfSquaredNorms(codes().row(first).data(), count, codes().cols(), &halfNorms_[first]);
    }

    /// CVQ: a code moves towards its closest latent by a share that is near 1 when idle and vanishes with use.
    void reseed(Index first, Index count) {
        constexpr float negligibleExponent = 17;  // The share is then below a float's precision.
        const float scale = 10 * static_cast<float>(codes().rows()) / (1 - options_.usageDecay);
        std::vector<Index> idle;
        for (Index token = first; token < first + count; ++token) {
            if (state_.usage[token] * scale < negligibleExponent) idle.push_back(token);
        }
        const Matrix idleCodes = codes()(idle, Eigen::all);
        std::vector<Token> anchors(idle.size());
        nearestItems(idleCodes.data(), idle.size(), latents_.data(), latentHalfNorms_.data(), latents_.rows(),
                     latents_.cols(), anchors.data());
        for (std::size_t i = 0; i < idle.size(); ++i) {
            const float share = std::exp(-state_.usage[idle[i]] * scale - 1e-3F);
            codes().row(idle[i]) = (1 - share) * idleCodes.row(i) + share * latents_.row(anchors[i]);
        }
    }

    AdamWCoefficients coefficientsOfStep(std::int64_t step) const {
        const auto secondCorrection = static_cast<float>(std::sqrt(1 - std::pow(options_.beta2, step)));
        const auto firstCorrection = static_cast<float>(1 - std::pow(options_.beta1, step));
        return {.beta1 = options_.beta1,
                .beta2 = options_.beta2,
                .keep = 1 - options_.learningRate * options_.weightDecay,
                .stepSize = options_.learningRate * secondCorrection / firstCorrection,
                .epsilon = options_.epsilon * secondCorrection};
    }

    void optimise(int tensor, Index firstRow, Index rows, const AdamWCoefficients& adam) {
        const auto start = [&](Tensors& tensors) { return tensors[tensor].row(firstRow).data(); };
        adamWUpdate(adam, rows * gradients_[tensor].cols(), start(state_.parameters), start(gradients_),
                    start(state_.firstMoments), start(state_.secondMoments));
    }

    TrainingState state_;
    StepOptions options_;
    Tensors gradients_;  ///< Zero between steps.
    Vector halfNorms_;   ///< Of the codes.
    Vector latentHalfNorms_;
    std::vector<Token> tokens_;
    Matrix headHidden_, latents_, quantised_, decoderHidden_, error_, offset_;
    Matrix headHiddenGradient_, latentGradient_, decoderHiddenGradient_;
};

}  // namespace

std::unique_ptr<TrainingStep> makeTunedStep(TrainingState state, const StepOptions& options) {
    return std::make_unique<TunedStep>(std::move(state), options);
}

}  // namespace p2evq
