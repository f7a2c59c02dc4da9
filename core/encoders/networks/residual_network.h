#pragma once

#include <optional>
#include <vector>

#include "core/base/matrix.h"

namespace p2evq {

enum class Activation { None, Relu, Swish, Sigmoid };

/// The zeros around a signal that make a convolution's output ceil(length / stride) long. The odd one is on the right.
struct SamePadding {
    Index outputLength;
    Index left;
    Index right;

    SamePadding(Index length, Index taps, Index stride) : outputLength((length + stride - 1) / stride) {
        const Index total = std::max<Index>(0, (outputLength - 1) * stride + taps - length);
        left = total / 2;
        right = total - left;
    }
};

/// A convolution over time with SamePadding, then an activation. With one tap it is a linear layer.
struct ConvLayer {
    Matrix weight;  ///< [outputs, inputs of a group × taps], as in PyTorch.
    Vector bias;
    Index taps = 1;
    Index stride = 1;
    Index groups = 1;
    Activation activation = Activation::None;

    Index outputs() const { return weight.rows(); }
    Index groupInputs() const { return weight.cols() / taps; }
};

/// activation(scale · x + shift) for each channel: a frozen batch norm and what follows it.
struct ChannelMap {
    Vector scale;
    Vector shift;
    Activation activation = Activation::None;
};

/// sum = branch(activated) · gate(mean of that over time) + shortcut(sum), then activated = after(sum).
///
/// The shortcut has no weights. Where the branch has a stride of 2 it appends a zero and max-pools pairs, and where the
/// branch widens it puts zero channels on both sides, the odd one last.
struct ResidualBlock {
    std::vector<ConvLayer> branch;
    std::vector<ConvLayer> gate;  ///< Squeeze and excitation; empty for none.
    ChannelMap after;             ///< The pre-activation of the next block, or of the pooling.
};

/// The form that PaPaGei and ECGFounder share. The stem's output is both the first `sum` and the first `activated`;
/// the last `activated` is averaged over time.
struct ResidualNetwork {
    ConvLayer stem;
    std::vector<ResidualBlock> blocks;  ///< At least one.
    std::optional<ConvLayer> head;      ///< Without it, the average is the embedding.

    Index width() const { return head ? head->outputs() : blocks.back().after.scale.size(); }
    Index pooledWidth() const { return head ? head->groupInputs() : 0; }
};

}  // namespace p2evq
