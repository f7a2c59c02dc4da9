#pragma once

#include <memory>
#include <stdexcept>
#include <string>
#include <vector>

#include "core/base/matrix.h"

namespace p2evq {

class Network;
class TrainingStep;
struct ResidualNetwork;
struct SequenceNetwork;
struct StepOptions;
struct TrainingState;

/// What a TorchScript module returned, not yet checked.
struct ScriptOutput {
    std::string otherType;  ///< Empty for a tensor of floating-point numbers, which the rest then describes.
    std::vector<std::int64_t> shape;
    std::vector<float> values;
};

/// LibTorch's own words on why a module did not load or run.
class ScriptFailure : public std::runtime_error {
    using std::runtime_error::runtime_error;
};

class ScriptModule {
public:
    virtual ~ScriptModule() = default;
    /// Feeds [n, samples] as [n, 1, samples]. It uses the calling thread alone, and several may call at once.
    virtual ScriptOutput run(const MatrixView& inputs) const = 0;
};

/// All that the programs ask of LibTorch. It is implemented in core/libtorch_module, which they do not link.
class LibTorch {
public:
    virtual ~LibTorch() = default;

    virtual std::string version() const = 0;
    virtual bool hasCuda() const = 0;
    virtual std::unique_ptr<TrainingStep> makeStep(const TrainingState& state, const StepOptions& options,
                                                   bool onCuda) const = 0;
    virtual std::unique_ptr<const Network> makeNetwork(const ResidualNetwork& network, bool onCuda) const = 0;
    virtual std::unique_ptr<const Network> makeNetwork(SequenceNetwork&& network, bool onCuda) const = 0;
    /// Loading already runs code from `bytes`.
    virtual std::unique_ptr<const ScriptModule> loadScript(std::string bytes, bool onCuda) const = 0;
};

/// The module's one exported function, p2evqLibTorch. It gives null to a program built from other sources.
using LibTorchEntry = const LibTorch*(const char* programDigest, int (*programThreads)());

bool builtWithLibTorch();

/// Loads the module on first use. Throws an Error that says what is missing.
const LibTorch& libTorch();

}  // namespace p2evq
