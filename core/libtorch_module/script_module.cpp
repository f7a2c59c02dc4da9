// First, or Clang meets a vector of this incomplete type in the other headers of LibTorch 1.13.
#include <ATen/core/ivalue.h>
// The rest.
#include <ATen/Context.h>
#include <ATen/ops/from_blob.h>
#include <c10/core/InferenceMode.h>
#include <torch/csrc/jit/runtime/graph_executor.h>
#include <torch/csrc/jit/serialization/import.h>

#include <sstream>

#include "core/libtorch_module/module.h"

namespace p2evq {
namespace {

ScriptFailure scriptFailure(const std::exception& error) {
    const auto* own = dynamic_cast<const c10::Error*>(&error);
    return ScriptFailure(own != nullptr ? own->what_without_backtrace() : error.what());
}

/// Freezing folds constants and batch norms. A module that cannot be frozen runs as it is.
torch::jit::Module frozenIfPossible(torch::jit::Module module) {
    if (!module.hasattr("training")) return module;
    module.eval();
    try {
        return torch::jit::freeze(module);
    } catch (const std::exception&) {
        return module;
    }
}

class JitModule final : public ScriptModule {
public:
    JitModule(std::istream& file, at::Device device)
        : device_(device),
          module_(frozenIfPossible(torch::jit::load(file, device))),
          forward_(module_.get_method("forward")) {}

    ScriptOutput run(const MatrixView& inputs) const override try {
        useTorchThreads(1);
        const c10::InferenceMode inference;
        // The optimising executor compiles anew for each shape, and may round differently once it has warmed up.
        // Only for this call: while it is off, LibTorch 2 freezes nested modules wrongly.
        const torch::jit::GraphOptimizerEnabledGuard plain(false);
        // A copy, since the module may write to its input.
        const at::Tensor input = at::from_blob(const_cast<float*>(inputs.data()), {inputs.rows(), inputs.cols()},
                                               {inputs.outerStride(), 1}, at::kFloat)
                                     .to(device_, at::kFloat, /*non_blocking=*/false, /*copy=*/true);
        const c10::IValue result = forward_({input.unsqueeze(1)});
        if (!result.isTensor()) return {result.type()->annotation_str(), {}, {}};
        const at::Tensor& tensor = result.toTensor();
        if (!tensor.is_floating_point()) return {tensor.toString(), {}, {}};
        const at::Tensor values = tensor.to(at::kCPU, at::kFloat).contiguous();
        const float* first = values.data_ptr<float>();
        return {{}, values.sizes().vec(), {first, first + values.numel()}};
    } catch (const std::exception& error) {
        throw scriptFailure(error);
    }

private:
    at::Device device_;
    torch::jit::Module module_;
    torch::jit::Method forward_;
};

}  // namespace

std::unique_ptr<const ScriptModule> loadScriptModule(std::string bytes, bool onCuda) try {
    at::globalContext().setAllowTF32CuDNN(false);
    std::istringstream file(std::move(bytes));
    return std::make_unique<JitModule>(file, onCuda ? at::kCUDA : at::kCPU);
} catch (const std::exception& error) {
    throw scriptFailure(error);
}

}  // namespace p2evq
