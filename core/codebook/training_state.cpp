#include "core/base/random.h"
#include "core/codebook/training_step.h"

namespace p2evq {

TrainingState TrainingState::initial(Index keyWidth, Index targetWidth, Token codes, std::uint64_t seed) {
    constexpr Index hiddenWidth = 128;
    constexpr Index latentWidth = 64;
    Random random(seed, 0);
    const auto uniform = [&](Index rows, Index columns, double bound) {
        Matrix matrix(rows, columns);
        for (float& value : std::span(matrix.data(), matrix.size()))
            value = static_cast<float>(random.uniform(-bound, bound));
        return matrix;
    };

    TrainingState state;
    const auto addLayer = [&](Tensor weight, Index inputs, Index outputs) {
        const double bound = 1 / std::sqrt(static_cast<double>(inputs));
        state.parameters[weight] = uniform(outputs, inputs, bound);
        state.parameters[weight + 1] = uniform(1, outputs, bound);
    };
    addLayer(HeadWeight1, keyWidth, hiddenWidth);
    addLayer(HeadWeight2, hiddenWidth, latentWidth);
    addLayer(DecoderWeight1, latentWidth, hiddenWidth);
    addLayer(DecoderWeight2, hiddenWidth, targetWidth);
    state.parameters[Codes] = uniform(codes, latentWidth, 1.0 / codes);
    state.firstMoments = state.parameters;
    for (Matrix& moment : state.firstMoments) moment.setZero();
    state.secondMoments = state.firstMoments;
    state.usage = Vector::Zero(codes);
    return state;
}

Codebook TrainingState::codebook() const {
    const Tensors& p = parameters;
    return {.head = {p[HeadWeight1], p[HeadBias1], p[HeadWeight2], p[HeadBias2]},
            .codes = p[Codes],
            .decoder = {p[DecoderWeight1], p[DecoderBias1], p[DecoderWeight2], p[DecoderBias2]}};
}

}  // namespace p2evq
