#pragma once

#include "core/libtorch/libtorch.h"

namespace p2evq {

/// The program's threadCount(). The module has its own copy of the engine code that it calls, which knows no limit.
int programThreadCount();

/// How many threads LibTorch's operators use when this thread calls them.
void useTorchThreads(int count);

std::unique_ptr<TrainingStep> makeEagerStep(const TrainingState& state, const StepOptions& options, bool onCuda);
std::unique_ptr<const Network> makeEagerNetwork(const ResidualNetwork& network, bool onCuda);
std::unique_ptr<const Network> makeEagerNetwork(SequenceNetwork&& network, bool onCuda);
std::unique_ptr<const ScriptModule> loadScriptModule(std::string bytes, bool onCuda);

}  // namespace p2evq
