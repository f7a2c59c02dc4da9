#pragma once

#include <filesystem>

#include "core/base/progress.h"

namespace p2evq {

/// Walks the tags of a MAT v4 or v5 file, and throws unless each size fits the file and the limits. matio allocates
/// and recurses by what a header claims, and pads a truncated file with zeros.
void checkMatStructure(const std::filesystem::path& path, bool version5, Progress& progress);

Error damagedMat(const std::filesystem::path& path);

}  // namespace p2evq
