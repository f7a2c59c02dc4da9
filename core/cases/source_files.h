#pragma once

#include <filesystem>
#include <vector>

namespace p2evq {

/// The files that make up the recording at `path`: itself and, for WFDB, its headers and signal files.
std::vector<std::filesystem::path> filesOfRecording(const std::filesystem::path& path);

/// Throws an Error if saving at `target` would replace a file of the recording, or the model. Either may be empty.
void requireNotASource(const std::filesystem::path& target, const std::filesystem::path& recording,
                       const std::filesystem::path& model);

}  // namespace p2evq
