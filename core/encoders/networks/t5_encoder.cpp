#include "core/encoders/networks/t5_encoder.h"

#include <fmt/core.h>

#include <numbers>

namespace p2evq {
namespace {

T5Block readT5Block(TensorFile& file, Index index, Index width, Index heads) {
    const std::string attention = fmt::format("encoder.block.{}.layer.0.", index);
    const std::string feedForward = fmt::format("encoder.block.{}.layer.1.", index);
    T5Block block;
    block.attentionNorm = file.vector(attention + "layer_norm.weight", width);
    block.query = file.matrix(attention + "SelfAttention.q.weight", {anySize, width});
    const Index inner = block.query.rows();
    if (inner % heads != 0) throw file.unexpectedShape(attention + "SelfAttention.q.weight");
    block.key = file.matrix(attention + "SelfAttention.k.weight", {inner, width});
    block.value = file.matrix(attention + "SelfAttention.v.weight", {inner, width});
    block.attentionOutput = file.matrix(attention + "SelfAttention.o.weight", {width, inner});

    block.feedForwardNorm = file.vector(feedForward + "layer_norm.weight", width);
    const std::string dense = feedForward + "DenseReluDense.";
    const bool gated = file.has(dense + "wi_0.weight");
    block.expansion = file.matrix(dense + (gated ? "wi_0.weight" : "wi.weight"), {anySize, width});
    if (gated) block.gate = file.matrix(dense + "wi_1.weight", {block.expansion.rows(), width});
    block.contraction = file.matrix(dense + "wo.weight", {width, block.expansion.rows()});
    return block;
}

Matrix rmsNormalised(const Matrix& states, const Vector& weight, float epsilon) {
    Matrix result(states.rows(), states.cols());
    for (Index row = 0; row < states.rows(); ++row) {
        const float rms = std::sqrt(states.row(row).squaredNorm() / static_cast<float>(states.cols()) + epsilon);
        result.row(row) = states.row(row).cwiseProduct(weight) / rms;
    }
    return result;
}

Matrix projectedBy(const Matrix& weight, const Matrix& states) {
    Matrix result(states.rows(), weight.rows());
    multiply(states, weight, result, Transpose::Right);
    return result;
}

Matrix attendedValues(const T5Block& block, const Matrix& normalised, const Matrix& biasByOffset) {
    const Matrix queries = projectedBy(block.query, normalised);
    const Matrix keys = projectedBy(block.key, normalised);
    const Matrix values = projectedBy(block.value, normalised);
    const Index length = normalised.rows();
    const Index size = queries.cols() / biasByOffset.rows();
    Matrix attended(length, queries.cols());
    Matrix weights(length, length);
    for (Index head = 0; head < biasByOffset.rows(); ++head) {
        multiply(queries.middleCols(head * size, size), keys.middleCols(head * size, size), weights, Transpose::Right);
        for (Index query = 0; query < length; ++query) {
            auto row = weights.row(query);
            row += biasByOffset.row(head).segment(length - 1 - query, length);
            // The floor keeps negligible weights from becoming subnormal numbers, which are slow to multiply.
            row = (row.array() - row.maxCoeff()).max(-50.0F).exp();
            row *= 1 / row.sum();
        }
        multiply(weights, values.middleCols(head * size, size), attended.middleCols(head * size, size));
    }
    return attended;
}

Matrix hiddenUnits(const T5Block& block, const Matrix& normalised) {
    const Matrix expanded = projectedBy(block.expansion, normalised);
    if (block.gate.size() == 0) return expanded.cwiseMax(0.0F);
    const auto x = expanded.array();
    const auto slope = static_cast<float>(std::sqrt(2 / std::numbers::pi));
    return 0.5F * x * (1 + (slope * (x + 0.044715F * x.cube())).tanh()) * projectedBy(block.gate, normalised).array();
}

class CpuSequenceNetwork final : public Network {
public:
    explicit CpuSequenceNetwork(SequenceNetwork network)
        : Network(network.encoder.width(), 0), network_(std::move(network)) {}

private:
    NetworkOutputs forwardBatch(const MatrixView& inputs, const Progress& progress) const override {
        const T5Encoder& t5 = network_.encoder;
        Matrix states = network_.embedTokens({inputs.data(), static_cast<std::size_t>(inputs.cols())});
        const Matrix bias = t5.biasByOffset(states.rows());
        for (const T5Block& block : t5.blocks) {
            progress.checkCancelled();
            multiply(attendedValues(block, rmsNormalised(states, block.attentionNorm, t5.normEpsilon), bias),
                     block.attentionOutput, states, Transpose::Right, 1);
            multiply(hiddenUnits(block, rmsNormalised(states, block.feedForwardNorm, t5.normEpsilon)),
                     block.contraction, states, Transpose::Right, 1);
        }
        return {rmsNormalised(states, t5.finalNorm, t5.normEpsilon).colwise().mean(), {}};
    }

    SequenceNetwork network_;
};

}  // namespace

Matrix T5Encoder::biasByOffset(Index length) const {
    // Each direction has half the buckets. Half of those hold one distance each, and the rest grow geometrically.
    const Index perDirection = bucketBias.rows() / 2;
    const Index exact = perDirection / 2;
    const auto logRatio = [&](Index distance) {
        return std::log(static_cast<double>(distance) / static_cast<double>(exact));
    };
    Matrix bias(heads(), 2 * length - 1);
    for (Index offset = 1 - length; offset < length; ++offset) {
        Index bucket = std::abs(offset);
        if (bucket >= exact) {
            const double steps = logRatio(bucket) / logRatio(maxDistance) * static_cast<double>(perDirection - exact);
            bucket = std::min(perDirection - 1, exact + static_cast<Index>(steps + 1e-9));
        }
        bias.col(length - 1 + offset) = bucketBias.row(bucket + (offset > 0 ? perDirection : 0)).transpose();
    }
    return bias;
}

T5Encoder readT5Encoder(TensorFile& file, const ModelConfig& config, const std::string& section) {
    T5Encoder encoder;
    encoder.finalNorm = file.vector("encoder.final_layer_norm.weight", anySize);
    const std::string biasName = "encoder.block.0.layer.0.SelfAttention.relative_attention_bias.weight";
    encoder.bucketBias = file.matrix(biasName, {anySize, anySize});
    const Index buckets = encoder.bucketBias.rows();
    if (buckets < 4) throw file.unexpectedShape(biasName);
    encoder.maxDistance =
        config.integer(section + "/relative_attention_max_distance", encoder.maxDistance, buckets / 4 + 1, 1 << 20);
    encoder.normEpsilon = static_cast<float>(config.number(section + "/layer_norm_epsilon", encoder.normEpsilon));

    for (Index i = 0; i == 0 || file.has(fmt::format("encoder.block.{}.layer.0.layer_norm.weight", i)); ++i) {
        encoder.blocks.push_back(readT5Block(file, i, encoder.width(), encoder.heads()));
    }
    const std::string activation = encoder.blocks.front().gate.size() > 0 ? "gated-gelu" : "relu";
    if (config.text(section + "/feed_forward_proj", activation) != activation) {
        throw config.invalid(section + "/feed_forward_proj");
    }
    return encoder;
}

std::unique_ptr<const Network> makeCpuNetwork(SequenceNetwork network) {
    return std::make_unique<CpuSequenceNetwork>(std::move(network));
}

}  // namespace p2evq
