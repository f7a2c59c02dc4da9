#pragma once

#include <memory>

#include "core/encoders/networks/network.h"
#include "core/libtorch/device.h"
#include "core/weights/torchscript_file.h"

namespace p2evq {

/// Hands the file's bytes to LibTorch and runs them once, to learn the width. Every output is checked, and each Error
/// names `path` and the cause.
std::unique_ptr<const Network> loadScriptNetwork(TorchScriptFile file, const std::filesystem::path& path,
                                                 Device device);

}  // namespace p2evq
