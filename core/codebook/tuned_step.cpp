#include <cmath>

#include "core/codebook/kernels.h"
#include "core/codebook/training_step.h"

namespace p2evq {
namespace {

class TunedStep : public TrainingStep {
public:
    TunedStep(TrainingState state, const StepOptions& options)
        : state_(std::move(state)), options_(options), gradients_(state_.parameters) {
        for (Matrix& gradient : gradients_) gradient.setZero();
    }

    StepResult run(const Matrix& keys, const Matrix& targets) override {
        StepResult result;
        forward(HeadWeight1, keys, headHidden_, latents_);
        result.tokens = nearest(latents_, state_.parameters[Codes]);
        quantised_ = state_.parameters[Codes](result.tokens, Eigen::all);
        forward(DecoderWeight1, quantised_, decoderHidden_, error_);
        error_ -= targets;
        offset_ = latents_ - quantised_;
        result.loss =
            error_.squaredNorm() / error_.size() + (1 + options_.commitment) * offset_.squaredNorm() / offset_.size();

        // The decoder's gradient passes straight through the quantiser to the head; the codes learn only from the
        // offset.
        error_ *= 2.0F / error_.size();
        offset_ *= 2.0F / offset_.size();
        backward(DecoderWeight1, quantised_, decoderHidden_, error_);
        latentGradient_ = options_.commitment * offset_;
        multiply(hiddenGradient_, state_.parameters[DecoderWeight1], latentGradient_, Transpose::None, 1);
        backward(HeadWeight1, keys, headHidden_, latentGradient_);
        for (Index i = 0; i < offset_.rows(); ++i) gradients_[Codes].row(result.tokens[i]) -= offset_.row(i);

        reseed(result.tokens);
        optimise();
        return result;
    }

    TrainingState state() const override { return state_; }

private:
    /// `first` is the first of an Mlp's four tensors.
    void forward(Tensor first, const Matrix& input, Matrix& hidden, Matrix& output) const {
        linear(first, input, hidden);
        hidden = hidden.cwiseMax(0.0F);
        linear(first + 2, hidden, output);
    }

    void linear(int weight, const Matrix& input, Matrix& output) const {
        output.resize(input.rows(), state_.parameters[weight].rows());
        output.rowwise() = state_.parameters[weight + 1].row(0);
        multiply(input, state_.parameters[weight], output, Transpose::Right, 1);
    }

    /// Leaves the gradient at the hidden layer in hiddenGradient_.
    void backward(Tensor first, const Matrix& input, const Matrix& hidden, const Matrix& outputGradient) {
        addLayerGradient(first + 2, hidden, outputGradient);
        hiddenGradient_.resizeLike(hidden);
        multiply(outputGradient, state_.parameters[first + 2], hiddenGradient_);
        // A branch-free ReLU mask, since half of the units are off at random.
        hiddenGradient_.array() *= (hidden.array() * 1e30F).min(1.0F);
        addLayerGradient(first, input, hiddenGradient_);
    }

    void addLayerGradient(int weight, const Matrix& input, const Matrix& outputGradient) {
        multiply(outputGradient, input, gradients_[weight], Transpose::Left, 1);
        for (Index i = 0; i < outputGradient.rows(); ++i) gradients_[weight + 1].row(0) += outputGradient.row(i);
    }

    std::vector<Token> nearest(const Matrix& queries, const Matrix& items) {
        halfNorms_.resize(items.rows());
        halfSquaredNorms(items.data(), items.rows(), items.cols(), halfNorms_.data());
        std::vector<Token> indices(queries.rows());
        nearestItems(queries.data(), queries.rows(), items.data(), halfNorms_.data(), items.rows(), items.cols(),
                     indices.data());
        return indices;
    }

    /// CVQ: a code moves towards its closest latent by a share that is near 1 when idle and vanishes with use.
    void reseed(const std::vector<Token>& tokens) {
        constexpr float negligibleExponent = 17;  // The share is then below a float's precision.
        Matrix& codes = state_.parameters[Codes];
        const float rate = 1 - options_.usageDecay;
        state_.usage *= options_.usageDecay;
        for (const Token token : tokens) state_.usage[token] += rate / static_cast<float>(tokens.size());

        const float scale = 10 * static_cast<float>(codes.rows()) / rate;
        std::vector<Token> idle;
        for (Token token = 0; token < codes.rows(); ++token) {
            if (state_.usage[token] * scale < negligibleExponent) idle.push_back(token);
        }
        const std::vector<Token> anchors = nearest(codes(idle, Eigen::all), latents_);
        for (std::size_t i = 0; i < idle.size(); ++i) {
            const float share = std::exp(-state_.usage[idle[i]] * scale - 1e-3F);
            codes.row(idle[i]) = (1 - share) * codes.row(idle[i]) + share * latents_.row(anchors[i]);
        }
    }

    void optimise() {
        const auto step = static_cast<double>(++state_.steps);
        const auto secondCorrection = static_cast<float>(std::sqrt(1 - std::pow(options_.beta2, step)));
        const auto firstCorrection = static_cast<float>(1 - std::pow(options_.beta1, step));
        const AdamWCoefficients coefficients{.beta1 = options_.beta1,
                                             .beta2 = options_.beta2,
                                             .keep = 1 - options_.learningRate * options_.weightDecay,
                                             .stepSize = options_.learningRate * secondCorrection / firstCorrection,
                                             .epsilon = options_.epsilon * secondCorrection};
        for (int i = 0; i < TensorCount; ++i) {
            adamWUpdate(coefficients, gradients_[i].size(), state_.parameters[i].data(), gradients_[i].data(),
                        state_.firstMoments[i].data(), state_.secondMoments[i].data());
        }
    }

    TrainingState state_;
    StepOptions options_;
    Tensors gradients_;  ///< Zero between steps.
    Matrix headHidden_, latents_, quantised_, decoderHidden_, error_, offset_, hiddenGradient_, latentGradient_;
    Vector halfNorms_;
};

}  // namespace

std::unique_ptr<TrainingStep> makeTunedStep(TrainingState state, const StepOptions& options) {
    return std::make_unique<TunedStep>(std::move(state), options);
}

}  // namespace p2evq
