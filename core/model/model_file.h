#pragma once

#include "core/model/model.h"

namespace p2evq {

inline constexpr int modelFormatVersion = 2;

/// Reads all but the memory, which stays on disk. A damaged, foreign or newer file throws Error.
ModelPtr openModel(const std::filesystem::path& path, const EncoderContext& context = {});

/// Streams the memory into a temporary file and renames it. Computes the id, the mean beat and the findings' skills
/// anew.
void saveModel(const std::filesystem::path& path, const ModelInfo& info, const Codebook& codebook,
               const EcgMemory& memory, Progress& progress);

/// About how large the file of a model with this many patches is.
std::uintmax_t modelFileBytes(PatchId patches, const Recipe& recipe);

/// Whether the file says that it is a model, of any version. Never throws.
bool isModelFile(const std::filesystem::path& path);

}  // namespace p2evq
