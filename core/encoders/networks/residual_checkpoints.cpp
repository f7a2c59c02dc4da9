#include "core/encoders/networks/residual_checkpoints.h"

#include <fmt/core.h>

#include "core/weights/official_weights.h"

namespace p2evq {
namespace {

constexpr Index maxConvTaps = 64;

/// Groups follow from the weight's second dimension.
ConvLayer readConvLayer(TensorFile& file, const std::string& name, Index inputs, Index outputs, Index stride,
                        Activation activation) {
    const std::string weight = name + ".conv.weight";
    const Dimensions shape = file.shape(weight, {outputs, anySize, anySize});
    const Index groups = inputs / shape[1];
    if (inputs % shape[1] != 0 || shape[0] % groups != 0 || shape[2] > maxConvTaps) throw file.unexpectedShape(weight);
    Matrix values = file.matrix(weight, shape);
    return {std::move(values), file.vector(name + ".conv.bias", shape[0]), shape[2], stride, groups, activation};
}

ConvLayer readLinearLayer(TensorFile& file, const std::string& name, Index inputs, Index outputs,
                          Activation activation) {
    Matrix weight = file.matrix(name + ".weight", {outputs, inputs});
    Vector bias = file.vector(name + ".bias", weight.rows());
    return {std::move(weight), std::move(bias), 1, 1, 1, activation};
}

/// The first layer of a block, which alone may widen it. The shortcut cannot narrow.
ConvLayer readWideningLayer(TensorFile& file, const std::string& block, Index inputs, Index stride,
                            Activation activation) {
    ConvLayer layer = readConvLayer(file, block + "conv1", inputs, anySize, stride, activation);
    if (layer.outputs() < inputs) throw file.unexpectedShape(block + "conv1.conv.weight");
    return layer;
}

ChannelMap readNormAndRelu(TensorFile& file, const std::string& name, Index channels) {
    const Vector deviation = (file.vector(name + ".running_var", channels).array() + 1e-5F).sqrt();
    const Vector scale = file.vector(name + ".weight", channels).cwiseQuotient(deviation);
    const Vector mean = file.vector(name + ".running_mean", channels);
    return {scale, file.vector(name + ".bias", channels) - mean.cwiseProduct(scale), Activation::Relu};
}

ConvLayer withNormAndRelu(ConvLayer layer, TensorFile& file, const std::string& name) {
    const ChannelMap norm = readNormAndRelu(file, name, layer.outputs());
    layer.weight.array().colwise() *= norm.scale.transpose().array();
    layer.bias = layer.bias.cwiseProduct(norm.scale) + norm.shift;
    layer.activation = norm.activation;
    return layer;
}

bool hasResidualBlock(const TensorFile& file, const std::string& block) {
    return file.has(block + "conv1.conv.weight");
}

ResidualNetwork readPapagei(TensorFile& file) {
    const auto blockName = [](int index) { return fmt::format("basicblock_list.{}.", index); };
    ResidualNetwork network;
    network.stem = withNormAndRelu(readConvLayer(file, "first_block_conv", 1, anySize, 1, Activation::None), file,
                                   "first_block_bn");
    Index width = network.stem.outputs();
    for (int i = 0; i == 0 || hasResidualBlock(file, blockName(i)); ++i) {
        const std::string name = blockName(i);
        ResidualBlock& block = network.blocks.emplace_back();
        block.branch.push_back(
            withNormAndRelu(readWideningLayer(file, name, width, 1 + i % 2, Activation::None), file, name + "bn2"));
        width = block.branch.front().outputs();
        block.branch.push_back(readConvLayer(file, name + "conv2", width, width, 1, Activation::None));
        const std::string next = blockName(i + 1);
        block.after = readNormAndRelu(file, hasResidualBlock(file, next) ? next + "bn1" : "final_bn", width);
    }
    network.head = readLinearLayer(file, "dense", width, anySize, Activation::None);
    return network;
}

ResidualBlock readEcgFounderBlock(TensorFile& file, const std::string& name, Index inputs, Index stride) {
    ResidualBlock block;
    block.branch.push_back(readWideningLayer(file, name, inputs, 1, Activation::Swish));
    const Index width = block.branch.front().outputs();
    block.branch.push_back(readConvLayer(file, name + "conv2", width, width, stride, Activation::Swish));
    block.branch.push_back(readConvLayer(file, name + "conv3", width, width, 1, Activation::None));
    block.gate.push_back(readLinearLayer(file, name + "se_fc1", width, anySize, Activation::Swish));
    const Index squeezed = block.gate.front().outputs();
    block.gate.push_back(readLinearLayer(file, name + "se_fc2", squeezed, width, Activation::Sigmoid));
    block.after = {Vector::Ones(width), Vector::Zero(width), Activation::Swish};
    return block;
}

/// The file also holds batch norms, which the published model never applies, and a classifier, which is not needed.
ResidualNetwork readEcgFounder(TensorFile& file) {
    if (const Index leads = file.shape("first_conv.conv.weight", {anySize, anySize, anySize})[1]; leads != 1) {
        throw Error(msg("%1 holds the %2-lead ECGFounder. Give the single-lead file, 1_lead_ECGFounder.pth.",
                        file.path(), leads));
    }
    const auto blockName = [](int stage, int index) {
        return fmt::format("stage_list.{}.block_list.{}.", stage, index);
    };
    ResidualNetwork network;
    network.stem = readConvLayer(file, "first_conv", 1, anySize, 2, Activation::Swish);
    Index width = network.stem.outputs();
    for (int stage = 0; stage == 0 || hasResidualBlock(file, blockName(stage, 0)); ++stage) {
        for (int i = 0; i == 0 || hasResidualBlock(file, blockName(stage, i)); ++i) {
            network.blocks.push_back(readEcgFounderBlock(file, blockName(stage, i), width, i == 0 ? 2 : 1));
            width = network.blocks.back().after.scale.size();
        }
    }
    network.blocks.back().after.activation = Activation::None;
    return network;
}

/// The encoder whose tensors the file has, or an empty string.
std::string encoderInCheckpoint(const TensorFile& file) {
    if (file.has("first_conv.conv.weight")) return "ecgfounder";
    if (!file.has("first_block_conv.conv.weight")) return "";
    return file.has("gating_network_1.0.weight") ? "papagei-s" : "papagei-p";
}

}  // namespace

ResidualNetwork readResidualNetwork(const std::string& encoder, TensorFile& file) {
    if (const std::string held = encoderInCheckpoint(file); !held.empty() && held != encoder) {
        const OfficialWeights& wanted = *officialWeightsOf(encoder);
        throw Error(msg("%1 holds %2 weights, not %3. Choose that encoder, or give %4.", file.path(),
                        officialWeightsOf(held)->title, wanted.title, wanted.files.front().name));
    }
    return encoder == "ecgfounder" ? readEcgFounder(file) : readPapagei(file);
}

}  // namespace p2evq
