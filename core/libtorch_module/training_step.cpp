// First, or Clang meets a vector of this incomplete type in the other headers of LibTorch 1.13.
#include <ATen/core/ivalue.h>
// The rest.
#include <torch/types.h>

#include "core/codebook/training_step.h"
#include "core/libtorch_module/module.h"

namespace p2evq {
namespace {

class TorchStep : public TrainingStep {
public:
    TorchStep(const TrainingState& state, const StepOptions& options, bool onCuda)
        : options_(options), device_(onCuda ? at::kCUDA : at::kCPU), steps_(state.steps) {
        for (int i = 0; i < TensorCount; ++i) {
            parameters_[i] = toTensor(state.parameters[i]).requires_grad_();
            firstMoments_[i] = toTensor(state.firstMoments[i]);
            secondMoments_[i] = toTensor(state.secondMoments[i]);
        }
        usage_ = toTensor(state.usage);
    }

    StepResult run(const Matrix& keys, const Matrix& targets) override {
        useTorchThreads(programThreadCount());
        const at::Tensor& codes = parameters_[Codes];
        const at::Tensor latents = mlp(HeadWeight1, toTensor(keys));
        const at::Tensor z = latents.detach();
        const at::Tensor e = codes.detach();
        const at::Tensor distances = z.square().sum(1, true) + e.square().sum(1) - 2 * z.mm(e.t());
        const at::Tensor tokens = distances.argmin(1);
        const at::Tensor quantised = codes.index_select(0, tokens);
        const at::Tensor decoded = mlp(DecoderWeight1, latents + (quantised - latents).detach());
        const at::Tensor loss = decodingLoss(decoded, toTensor(targets)) +
                                options_.commitment * at::mse_loss(latents, quantised.detach()) +
                                at::mse_loss(quantised, z);
        loss.backward();

        const at::NoGradGuard noGradients;
        const double rate = 1 - options_.usageDecay;
        const at::Tensor shares = at::bincount(tokens, {}, codes.size(0)).to(at::kFloat) / keys.rows();
        usage_ = options_.usageDecay * usage_ + rate * shares;
        const at::Tensor moved = at::exp(-usage_ * (10 * static_cast<double>(codes.size(0)) / rate) - 1e-3).t();
        codes.copy_((1 - moved) * e + moved * z.index_select(0, distances.argmin(0)));
        optimise();

        const at::Tensor chosen = tokens.to(at::kCPU, at::kInt);
        return {loss.item<float>(), {chosen.data_ptr<Token>(), chosen.data_ptr<Token>() + chosen.numel()}};
    }

    TrainingState state() const override {
        TrainingState state;
        for (int i = 0; i < TensorCount; ++i) {
            state.parameters[i] = toMatrix(parameters_[i]);
            state.firstMoments[i] = toMatrix(firstMoments_[i]);
            state.secondMoments[i] = toMatrix(secondMoments_[i]);
        }
        state.usage = toMatrix(usage_);
        state.steps = steps_;
        return state;
    }

private:
    at::Tensor toTensor(const Matrix& matrix) const {
        const at::Tensor tensor = torch::empty({matrix.rows(), matrix.cols()});
        std::copy_n(matrix.data(), matrix.size(), tensor.data_ptr<float>());
        return tensor.to(device_);
    }

    static Matrix toMatrix(const at::Tensor& tensor) {
        const at::Tensor plain = tensor.detach().cpu().contiguous();
        return Eigen::Map<const Matrix>(plain.data_ptr<float>(), plain.size(0), plain.size(1));
    }

    at::Tensor mlp(Tensor first, const at::Tensor& input) const {
        const at::Tensor hidden = at::addmm(parameters_[first + 1], input, parameters_[first].t()).relu();
        return at::addmm(parameters_[first + 3], hidden, parameters_[first + 2].t());
    }

    at::Tensor decodingLoss(const at::Tensor& decoded, const at::Tensor& targets) const {
        const std::vector<float>& weights = options_.logisticWeights;
        const std::int64_t squared = decoded.size(1) - std::ssize(weights);
        at::Tensor sum = (decoded - targets).slice(1, 0, squared).square().sum();
        for (std::int64_t column = squared; column < decoded.size(1); ++column) {
            const at::Tensor odds = decoded.select(1, column);
            sum = sum + weights[column - squared] * (at::softplus(odds) - odds * targets.select(1, column)).sum();
        }
        return sum / decoded.numel();
    }

    /// AdamW is spelt out because LibTorch's versions differ in how an optimiser's state is restored.
    void optimise() {
        const auto step = static_cast<double>(++steps_);
        for (int i = 0; i < TensorCount; ++i) {
            const at::Tensor gradient = parameters_[i].grad();
            firstMoments_[i].lerp_(gradient, 1 - options_.beta1);
            secondMoments_[i].lerp_(gradient.square(), 1 - options_.beta2);
            const at::Tensor first = firstMoments_[i] / (1 - std::pow(options_.beta1, step));
            const at::Tensor second = secondMoments_[i] / (1 - std::pow(options_.beta2, step));
            parameters_[i].mul_(1 - options_.learningRate * options_.weightDecay);
            parameters_[i].addcdiv_(first, second.sqrt() + options_.epsilon, -options_.learningRate);
            gradient.zero_();
        }
    }

    StepOptions options_;
    at::Device device_;
    std::int64_t steps_;
    std::array<at::Tensor, TensorCount> parameters_, firstMoments_, secondMoments_;
    at::Tensor usage_;  ///< [1, K]
};

}  // namespace

std::unique_ptr<TrainingStep> makeEagerStep(const TrainingState& state, const StepOptions& options, bool onCuda) {
    return std::make_unique<TorchStep>(state, options, onCuda);
}

}  // namespace p2evq
