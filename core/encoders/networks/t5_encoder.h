#pragma once

#include <functional>
#include <memory>

#include "core/encoders/networks/network.h"
#include "core/weights/hugging_face.h"

namespace p2evq {

/// Matrices are [outputs, inputs]. There are no biases.
struct T5Block {
    Vector attentionNorm;
    Matrix query, key, value, attentionOutput;
    Vector feedForwardNorm;
    Matrix expansion;
    Matrix gate;  ///< gelu(expansion) · gate. If it is empty, relu(expansion).
    Matrix contraction;
};

/// The encoder stack of T5 (Raffel et al. 2020).
struct T5Encoder {
    std::vector<T5Block> blocks;
    Vector finalNorm;
    Matrix bucketBias;  ///< [buckets, heads]
    Index maxDistance = 128;
    float normEpsilon = 1e-6F;

    Index width() const { return finalNorm.size(); }
    Index heads() const { return bucketBias.cols(); }
    /// [heads, 2 · length - 1]: what is added to an attention logit, in column length - 1 + key - query.
    Matrix biasByOffset(Index length) const;
};

/// The tensors under "encoder.", with the settings under `section` of the configuration ("" for its top level).
T5Encoder readT5Encoder(TensorFile& file, const ModelConfig& config, const std::string& section);

/// A network whose embedding is the mean of a T5 encoder's last states.
struct SequenceNetwork {
    std::function<Matrix(std::span<const float> input)> embedTokens;  ///< [tokens, width]
    T5Encoder encoder;
};

std::unique_ptr<const Network> makeCpuNetwork(SequenceNetwork network);

}  // namespace p2evq
