#pragma once

#include "core/weights/tensor_file.h"

namespace p2evq {

/// The state dict that torch.save() wrote, alone or under the key "state_dict", with any "module." prefix removed.
/// Other tensors, such as the optimizer's, are never read.
TensorFile openTorchCheckpoint(const std::filesystem::path& path, Progress& progress);

}  // namespace p2evq
