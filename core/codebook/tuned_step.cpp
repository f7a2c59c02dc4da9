#include <cmath>
#include <numeric>

#include "core/base/parallel.h"
#include "core/codebook/kernels.h"
#include "core/codebook/training_step.h"

namespace p2evq {
namespace {

// Sums are cut into the same pieces for any number of threads, so they are taken in the same order.
constexpr Index stepBlockRows = 64;
constexpr Index piecesPerLayer = 2;
constexpr Index mostShares = 16;

/// The codes that one thread searches and updates. With their moments they then stay in that core's cache.
struct CodeShare {
    Index first;
    Index count;
    std::vector<Token> nearest = {};  ///< For each latent, counted from `first`.
    std::vector<float> scores = {};
};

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
          halfNorms_(codes().rows()),
          anchors_(codes().rows()) {
        for (Matrix& gradient : gradients_) gradient.setZero();
        halfSquaredNorms(codes().data(), codes().rows(), codes().cols(), halfNorms_.data());
        const Index count = std::min<Index>({threadCount(), mostShares, codes().rows()});
        for (Index i = 0; i < count; ++i) {
            const Index first = codes().rows() * i / count;
            shares_.push_back({first, codes().rows() * (i + 1) / count - first});
        }
    }

    StepResult run(const Matrix& keys, const Matrix& targets) override {
        resizeFor(keys.rows());
        parallelBlocks(keys.rows(), stepBlockRows, [&](Index first, Index count) {
            forward(HeadWeight1, keys.middleRows(first, count), headHidden_.middleRows(first, count),
                    latents_.middleRows(first, count));
        });
        parallelFor(shares_.size(), [&](std::size_t share) { search(shares_[share]); });
        std::vector<float> losses((keys.rows() + stepBlockRows - 1) / stepBlockRows);
        parallelBlocks(keys.rows(), stepBlockRows, [&](Index first, Index count) {
            losses[first / stepBlockRows] = propagate(targets, first, count);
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
    }

    void search(CodeShare& share) {
        share.nearest.resize(latents_.rows());
        share.scores.resize(latents_.rows());
        nearestBothWays(latents_.data(), latents_.rows(), codes().row(share.first).data(), &halfNorms_[share.first],
                        share.count, latents_.cols(),
                        {share.nearest.data(), share.scores.data(), &anchors_[share.first]});
    }

    /// Takes some latents forward to the loss and back to every layer's output. Returns their part of the loss.
    float propagate(const Matrix& targets, Index first, Index count) {
        const auto part = [&](auto& matrix) { return matrix.middleRows(first, count); };
        for (Index row = first; row < first + count; ++row) {
            const auto best = std::ranges::min_element(shares_, {}, [&](const CodeShare& s) { return s.scores[row]; });
            tokens_[row] = static_cast<Token>(best->first) + best->nearest[row];
            quantised_.row(row) = codes().row(tokens_[row]);
        }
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
        const AdamWCoefficients adam = coefficientsOfStep(++state_.steps);
        const std::array layers{StepLayer{HeadWeight1, keys, headHiddenGradient_},
                                StepLayer{DecoderWeight2, decoderHidden_, error_},
                                StepLayer{HeadWeight2, headHidden_, latentGradient_},
                                StepLayer{DecoderWeight1, quantised_, decoderHiddenGradient_}};
        parallelFor(shares_.size(), [&](Index share) {
            updateCodes(shares_[share], adam);
            for (Index piece = share; piece < std::ssize(layers) * piecesPerLayer; piece += std::ssize(shares_))
                updateLayer(layers[piece / piecesPerLayer], piece % piecesPerLayer, adam);
        });
    }

    void updateLayer(const StepLayer& layer, Index piece, const AdamWCoefficients& adam) {
        Matrix& weights = gradients_[layer.weight];
        Matrix& biases = gradients_[layer.weight + 1];
        const Index first = weights.rows() * piece / piecesPerLayer;
        const Index count = weights.rows() * (piece + 1) / piecesPerLayer - first;
        const auto outputGradient = layer.outputGradient.middleCols(first, count);
        multiply(outputGradient, layer.input, weights.middleRows(first, count), Transpose::Left, 1);
        for (const auto row : outputGradient.rowwise()) biases.row(0).segment(first, count) += row;
        optimise(layer.weight, first * weights.cols(), count * weights.cols(), weights.row(first).data(), adam);
        optimise(layer.weight + 1, first, count, &biases(0, first), adam);
    }

    void updateCodes(const CodeShare& share, const AdamWCoefficients& adam) {
        const Index width = codes().cols();
        state_.usage.segment(share.first, share.count) *= options_.usageDecay;
        // Most codes are not chosen in a batch, and share one row of zeros instead of fetching their own.
        Vector zeros = Vector::Zero(width);
        std::vector<float*> gradients(share.count, zeros.data());
        for (Index row = 0; row < offset_.rows(); ++row) {
            const Token token = tokens_[row];
            if (token < share.first || token >= share.first + share.count) continue;
            state_.usage[token] += (1 - options_.usageDecay) / static_cast<float>(tokens_.size());
            gradients_[Codes].row(token) -= offset_.row(row);
            gradients[token - share.first] = gradients_[Codes].row(token).data();
        }
        for (Index token = share.first; token < share.first + share.count; ++token) {
            reseed(token);
            optimise(Codes, token * width, width, gradients[token - share.first], adam);
        }
        halfSquaredNorms(codes().row(share.first).data(), share.count, width, &halfNorms_[share.first]);
    }

    /// CVQ: a code moves towards its closest latent by a share that is near 1 when idle and vanishes with use.
    void reseed(Index token) {
        constexpr float negligibleExponent = 17;  // The share is then below a float's precision.
        float& usage = state_.usage[token];
        if (usage < 1e-28F) usage = 0;  // It would decay into subnormal numbers, which are slow.
        const float exponent = usage * (10 * static_cast<float>(codes().rows()) / (1 - options_.usageDecay));
        if (exponent >= negligibleExponent) return;
        const float share = std::exp(-exponent - 1e-3F);
        codes().row(token) = (1 - share) * codes().row(token) + share * latents_.row(anchors_[token]);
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

    /// `first` and `count` are in values.
    void optimise(int tensor, Index first, Index count, float* gradient, const AdamWCoefficients& adam) {
        const auto start = [&](Tensors& tensors) { return tensors[tensor].data() + first; };
        adamWUpdate(adam, count, start(state_.parameters), gradient, start(state_.firstMoments),
                    start(state_.secondMoments));
    }

    TrainingState state_;
    StepOptions options_;
    Tensors gradients_;                  ///< Zero between steps.
    Vector halfNorms_;                   ///< Of the codes.
    std::vector<std::int32_t> anchors_;  ///< Each code's closest latent.
    std::vector<CodeShare> shares_;
    std::vector<Token> tokens_;
    Matrix headHidden_, latents_, quantised_, decoderHidden_, error_, offset_;
    Matrix headHiddenGradient_, latentGradient_, decoderHiddenGradient_;
};

}  // namespace

std::unique_ptr<TrainingStep> makeTunedStep(TrainingState state, const StepOptions& options) {
    return std::make_unique<TunedStep>(std::move(state), options);
}

}  // namespace p2evq
