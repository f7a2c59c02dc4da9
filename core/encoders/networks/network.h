#pragma once

#include "core/base/matrix.h"
#include "core/base/progress.h"

namespace p2evq {

/// One row per input.
struct NetworkOutputs {
    Matrix embedding;
    Matrix pooled;  ///< What the last linear layer got. It has no columns if that is the embedding itself.
};

/// A frozen network, ready to run on one device from any thread. A row's outputs do not depend on the other rows.
class Network {
public:
    virtual ~Network() = default;

    Index width() const { return width_; }
    /// Not initialised.
    NetworkOutputs outputsFor(Index inputs) const { return {Matrix(inputs, width_), Matrix(inputs, pooledWidth_)}; }
    /// `inputs` is [n, length].
    NetworkOutputs forward(const Matrix& inputs, Progress& progress) const;

protected:
    struct Batching {
        Index size = 1;
        bool parallel = true;  ///< False if a batch already occupies the whole device.
    };

    Network(Index width, Index pooledWidth) : width_(width), pooledWidth_(pooledWidth) {}
    virtual Batching batching(Index /*length*/) const { return {}; }
    virtual NetworkOutputs forwardBatch(const MatrixView& inputs, const Progress& progress) const = 0;

private:
    Index width_;
    Index pooledWidth_;
};

}  // namespace p2evq
