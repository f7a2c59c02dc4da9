#include "core/libtorch_module/module.h"

#include <ATen/Parallel.h>
#include <torch/cuda.h>
#include <torch/version.h>

#include "core/base/version.h"
#include "core/codebook/training_step.h"
#include "core/encoders/networks/network.h"

namespace p2evq {
namespace {

int (*threadCountOfProgram)() = nullptr;

class LoadedLibTorch final : public LibTorch {
public:
    std::string version() const override {
        return std::to_string(TORCH_VERSION_MAJOR) + "." + std::to_string(TORCH_VERSION_MINOR);
    }
    bool hasCuda() const override { return torch::cuda::is_available(); }
    std::unique_ptr<TrainingStep> makeStep(const TrainingState& state, const StepOptions& options,
                                           bool onCuda) const override {
        return makeEagerStep(state, options, onCuda);
    }
    std::unique_ptr<const Network> makeNetwork(const ResidualNetwork& network, bool onCuda) const override {
        return makeEagerNetwork(network, onCuda);
    }
    std::unique_ptr<const Network> makeNetwork(SequenceNetwork&& network, bool onCuda) const override {
        return makeEagerNetwork(std::move(network), onCuda);
    }
    std::unique_ptr<const ScriptModule> loadScript(std::string bytes, bool onCuda) const override {
        return loadScriptModule(std::move(bytes), onCuda);
    }
};

}  // namespace

int programThreadCount() {
    return threadCountOfProgram();
}

void useTorchThreads(int count) {
    if (at::get_num_threads() != count) at::set_num_threads(count);
}

extern "C" [[gnu::visibility("default")]] const LibTorch* p2evqLibTorch(const char* programDigest,
                                                                        int (*programThreads)()) {
    // C++ objects cross this boundary, so both sides must agree on their layout.
    if (std::string_view(programDigest) != engineDigest()) return nullptr;
    threadCountOfProgram = programThreads;
    static const LoadedLibTorch loaded;
    return &loaded;
}
static_assert(std::is_same_v<decltype(p2evqLibTorch), LibTorchEntry>);

}  // namespace p2evq
