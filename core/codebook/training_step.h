#pragma once

#include <array>
#include <memory>

#include "core/codebook/codebook.h"

namespace p2evq {

/// The paper's values, and PyTorch's and CVQ-VAE's defaults where it gives none.
struct StepOptions {
    float learningRate = 1e-4F;
    float commitment = 0.25F;  ///< β
    float usageDecay = 0.99F;  ///< γ
    float weightDecay = 0.01F;
    float beta1 = 0.9F;
    float beta2 = 0.999F;
    float epsilon = 1e-8F;
    /// One for each of the last targets, which are then 0 or 1. The decoder gives their log-odds, and the weighted
    /// cross-entropy takes the place of their squared error, under which a rare outcome would get no code of its own.
    std::vector<float> logisticWeights = {};
};

/// The learned tensors, as indices into TrainingState's arrays. Biases are [1, outputs].
enum Tensor {
    HeadWeight1,
    HeadBias1,
    HeadWeight2,
    HeadBias2,
    DecoderWeight1,
    DecoderBias1,
    DecoderWeight2,
    DecoderBias2,
    Codes,
    TensorCount
};
using Tensors = std::array<Matrix, TensorCount>;

/// All that one step reads and changes.
struct TrainingState {
    Tensors parameters;
    Tensors firstMoments;
    Tensors secondMoments;
    Vector usage;  ///< CVQ's running share of each code.
    std::int64_t steps = 0;

    /// PyTorch's initial values for the layers, CVQ-VAE's for the codes.
    static TrainingState initial(Index keyWidth, Index targetWidth, Token codes, std::uint64_t seed);
    Codebook codebook() const;
};

struct StepResult {
    float loss = 0;
    std::vector<Token> tokens;
};

/// Head, CVQ quantiser with closest-anchor re-seeding, decoder, the full VQ loss and AdamW, on one batch.
class TrainingStep {
public:
    virtual ~TrainingStep() = default;
    /// `keys` is [n, key width] and `targets` is [n, target width].
    virtual StepResult run(const Matrix& keys, const Matrix& targets) = 0;
    virtual TrainingState state() const = 0;
};

/// The step in plain LibTorch with autograd: for the devices Cuda and LibTorch, and the tuned step's reference.
std::unique_ptr<TrainingStep> makeTorchStep(const TrainingState& state, const StepOptions& options, bool onCuda);

/// The same step for the CPU, with its gradients written out. Its results do not depend on the number of threads.
std::unique_ptr<TrainingStep> makeTunedStep(TrainingState state, const StepOptions& options);

}  // namespace p2evq
