#pragma once

#include <filesystem>

namespace p2evq {

/// Throws an Error if saving at `target` would replace a file of the recording, or the model. Either may be empty.
void requireNotASource(const std::filesystem::path& target, const std::filesystem::path& recording,
                       const std::filesystem::path& model);

}  // namespace p2evq
