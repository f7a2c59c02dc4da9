#include "core/codebook/training_step.h"
#include "core/libtorch/libtorch.h"

namespace p2evq {

std::unique_ptr<TrainingStep> makeTorchStep(const TrainingState& state, const StepOptions& options, bool onCuda) {
    return libTorch().makeStep(state, options, onCuda);
}

}  // namespace p2evq
