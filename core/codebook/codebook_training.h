#pragma once

#include <filesystem>

#include "core/codebook/batches.h"
#include "core/codebook/training_step.h"
#include "core/libtorch/device.h"

namespace p2evq {

struct CodebookOptions {
    Token codes = 4096;
    int epochs = 30;
    std::uint64_t seed = 1;
    StepOptions step = {};
    Device device = Device::Cpu;
    std::filesystem::path checkpoint = {};  ///< Written now and then, on cancel and at the end; empty for none.
    double checkpointSeconds = 30;
    bool resume = false;               ///< From the checkpoint, if there is one.
    std::string dataFingerprint = {};  ///< Keeps a checkpoint from being resumed on other data.
};

struct TrainedCodebook {
    Codebook codebook;
    TrainingCurves curves;
};

/// Phase 1. A resumed run ends with the same values as an unbroken one. The caller removes the checkpoint.
TrainedCodebook trainCodebook(const ExampleSource& examples, const CodebookOptions& options, Progress& progress);

}  // namespace p2evq
