// First, or Clang meets a vector of this incomplete type in the other headers of LibTorch 1.13.
#include <ATen/core/ivalue.h>
// The operators + and * are left out, since their header brings in all of ATen.
#include <ATen/Context.h>
#include <ATen/core/Tensor.h>
#include <ATen/ops/constant_pad_nd.h>
#include <ATen/ops/conv1d.h>
#include <ATen/ops/from_blob.h>
#include <ATen/ops/gelu.h>
#include <ATen/ops/linear.h>
#include <ATen/ops/max_pool1d.h>
#include <ATen/ops/silu.h>
#include <c10/core/InferenceMode.h>

#include "core/encoders/networks/residual_network.h"
#include "core/encoders/networks/t5_encoder.h"
#include "core/libtorch_module/module.h"

namespace p2evq {
namespace {

using at::Tensor;

Error torchFailure(const c10::Error& error) {
    return Error(msg("LibTorch failed: %1. Try --device cpu.", error.what_without_backtrace()));
}

/// What the networks share: the device, LibTorch's per-thread settings, and its errors.
class TorchNetwork : public Network {
protected:
    TorchNetwork(Index width, Index pooledWidth, bool onCuda)
        : Network(width, pooledWidth), device_(onCuda ? at::kCUDA : at::kCPU) {
        // Recent GPUs would otherwise convolve with 10 bits of mantissa.
        at::globalContext().setAllowTF32CuDNN(false);
    }

    Tensor upload(const MatrixView& values) const try {
        return at::from_blob(const_cast<float*>(values.data()), {values.rows(), values.cols()},
                             {values.outerStride(), 1}, at::kFloat)
            .to(at::Device(device_), at::kFloat, /*non_blocking=*/false, /*copy=*/true);
    } catch (const c10::Error& error) {
        throw torchFailure(error);
    }

    static Matrix download(const Tensor& tensor) {
        const Tensor values = tensor.cpu().contiguous();
        return Eigen::Map<const Matrix>(values.data_ptr<float>(), values.size(0), values.size(1));
    }

    bool onCpu() const { return device_ == at::kCPU; }

    virtual NetworkOutputs run(const MatrixView& inputs, const Progress& progress) const = 0;

private:
    NetworkOutputs forwardBatch(const MatrixView& inputs, const Progress& progress) const final try {
        useTorchThreads(batching(inputs.cols()).parallel ? 1 : programThreadCount());
        const c10::InferenceMode inference;
        return run(inputs, progress);
    } catch (const c10::Error& error) {
        throw torchFailure(error);
    }

    at::DeviceType device_;
};

Tensor torchActivation(Activation activation, const Tensor& x) {
    switch (activation) {
        case Activation::Relu:
            return x.relu();
        case Activation::Swish:
            return at::silu(x);
        case Activation::Sigmoid:
            return x.sigmoid();
        case Activation::None:
            break;
    }
    return x;
}

/// Tensors are [batch, channels, time].
class TorchResidualNetwork final : public TorchNetwork {
public:
    TorchResidualNetwork(const ResidualNetwork& network, bool onCuda)
        : TorchNetwork(network.width(), network.pooledWidth(), onCuda), stem_(layerOf(network.stem)) {
        for (const ResidualBlock& source : network.blocks) {
            Block& block = blocks_.emplace_back();
            for (const ConvLayer& layer : source.branch) block.branch.push_back(layerOf(layer));
            for (const ConvLayer& layer : source.gate) block.gate.push_back(layerOf(layer));
            block.scale = upload(source.after.scale).t();
            block.shift = upload(source.after.shift).t();
            block.activation = source.after.activation;
        }
        if (network.head) head_ = layerOf(*network.head);
    }

private:
    struct Layer {
        Tensor weight;
        Tensor bias;
        std::int64_t stride;
        std::int64_t groups;
        Activation activation;

        Tensor operator()(const Tensor& x) const {
            const SamePadding padding(x.size(2), weight.size(2), stride);
            const Tensor padded = padding.right > 0 ? at::constant_pad_nd(x, {padding.left, padding.right}) : x;
            const std::int64_t none = 0;
            const std::int64_t dilation = 1;
            return torchActivation(activation, at::conv1d(padded, weight, bias, stride, none, dilation, groups));
        }
    };

    struct Block {
        std::vector<Layer> branch;
        std::vector<Layer> gate;
        Tensor scale;
        Tensor shift;
        Activation activation = Activation::None;
    };

    Layer layerOf(const ConvLayer& layer) const {
        return {upload(layer.weight).view({layer.outputs(), layer.groupInputs(), layer.taps}),
                upload(layer.bias).flatten(), layer.stride, layer.groups, layer.activation};
    }

    Batching batching(Index length) const override { return {std::max<Index>(1, 64000 / length), false}; }

    NetworkOutputs run(const MatrixView& inputs, const Progress& progress) const override {
        Tensor sum = stem_(upload(inputs).unsqueeze(1));
        Tensor x = sum;
        for (const Block& block : blocks_) {
            progress.checkCancelled();
            for (const Layer& layer : block.branch) {
                x = layer(x);
                if (layer.stride == 2) sum = at::max_pool1d(at::constant_pad_nd(sum, {0, 1}), 2);
            }
            if (!block.gate.empty()) {
                Tensor gate = x.mean(2, /*keepdim=*/true);
                for (const Layer& layer : block.gate) gate = layer(gate);
                x = x.mul(gate);
            }
            const std::int64_t added = x.size(1) - sum.size(1);
            sum = x.add(added > 0 ? at::constant_pad_nd(sum, {0, 0, added / 2, added - added / 2}) : sum);
            x = torchActivation(block.activation, block.shift.addcmul(sum, block.scale));
        }
        const Tensor pooled = x.mean(2, /*keepdim=*/true);
        if (!head_) return {download(pooled), {}};
        return {download((*head_)(pooled)), download(pooled)};
    }

    Layer stem_;
    std::vector<Block> blocks_;
    std::optional<Layer> head_;
};

/// Tensors are [tokens, width].
class TorchSequenceNetwork final : public TorchNetwork {
public:
    TorchSequenceNetwork(SequenceNetwork network, bool onCuda)
        : TorchNetwork(network.encoder.width(), 0, onCuda),
          network_(std::move(network)),
          finalNorm_(upload(network_.encoder.finalNorm)) {
        for (const T5Block& block : std::exchange(network_.encoder.blocks, {})) {
            blocks_.push_back({upload(block.attentionNorm), upload(block.query), upload(block.key), upload(block.value),
                               upload(block.attentionOutput), upload(block.feedForwardNorm), upload(block.expansion),
                               block.gate.size() > 0 ? upload(block.gate) : Tensor(), upload(block.contraction)});
        }
    }

private:
    struct Block {
        Tensor attentionNorm, query, key, value, attentionOutput, feedForwardNorm, expansion, gate, contraction;
    };

    Tensor normalised(const Tensor& x, const Tensor& weight) const {
        return weight.mul(x).mul(x.square().mean(1, /*keepdim=*/true).add(network_.encoder.normEpsilon).rsqrt());
    }

    /// Its time goes into BLAS, which runs on the calling thread.
    Batching batching(Index /*length*/) const override { return {1, onCpu()}; }

    NetworkOutputs run(const MatrixView& inputs, const Progress& progress) const override {
        Tensor states = upload(network_.embedTokens({inputs.data(), static_cast<std::size_t>(inputs.cols())}));
        const std::int64_t length = states.size(0);
        const Tensor bias = upload(network_.encoder.biasByOffset(length)).unfold(1, length, 1).flip(1);
        for (const Block& block : blocks_) {
            progress.checkCancelled();
            Tensor x = normalised(states, block.attentionNorm);
            const auto byHead = [&](const Tensor& weight) {
                return at::linear(x, weight).view({length, network_.encoder.heads(), -1}).transpose(0, 1);
            };
            const Tensor attention = byHead(block.query).matmul(byHead(block.key).transpose(1, 2)).add(bias).softmax(2);
            const Tensor attended = attention.matmul(byHead(block.value)).transpose(0, 1).flatten(1);
            states = states.add(at::linear(attended, block.attentionOutput));

            x = normalised(states, block.feedForwardNorm);
            const Tensor expanded = at::linear(x, block.expansion);
            x = block.gate.defined() ? at::gelu(expanded, "tanh").mul(at::linear(x, block.gate)) : expanded.relu();
            states = states.add(at::linear(x, block.contraction));
        }
        return {download(normalised(states, finalNorm_).mean(0, /*keepdim=*/true)), {}};
    }

    SequenceNetwork network_;  ///< Without its blocks, which are on the device.
    Tensor finalNorm_;
    std::vector<Block> blocks_;
};

}  // namespace

std::unique_ptr<const Network> makeEagerNetwork(const ResidualNetwork& network, bool onCuda) {
    return std::make_unique<TorchResidualNetwork>(network, onCuda);
}

std::unique_ptr<const Network> makeEagerNetwork(SequenceNetwork&& network, bool onCuda) {
    return std::make_unique<TorchSequenceNetwork>(std::move(network), onCuda);
}

}  // namespace p2evq
