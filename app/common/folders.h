#pragma once

#include <filesystem>

#include "core/encoders/encoder.h"

namespace p2evq {

/// Names the application to Qt, so that the window and the command line share settings and folders.
void setApplicationIdentity();

/// For what users would miss, such as run history and downloads. $P2EVQ_HOME overrides it. Not created here.
std::filesystem::path dataFolder();

/// For what can be computed again, such as embeddings and the demo model. $P2EVQ_CACHE, then the setting
/// "cache/folder", override it. Not created here.
std::filesystem::path cacheFolder();

/// Where downloaded weights go.
std::filesystem::path weightsFolder();

/// Makes the folder and those above it, or throws an Error that says why not.
void createFolder(const std::filesystem::path& folder);

/// Searches weightsFolder() and every place given to rememberWeights(), and trusts what rememberTrust() was given.
EncoderContext defaultEncoderContext();

/// Notes a file or folder of weights that the user pointed to.
void rememberWeights(const std::filesystem::path& path);

/// Notes that the user chose or confirmed the TorchScript file with this checksum. Throws an Error if it cannot.
void rememberTrust(const std::string& sha256);

}  // namespace p2evq
