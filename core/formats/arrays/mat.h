#pragma once

#include "core/formats/source.h"

namespace p2evq {

/// MAT v4, and v5 to v7. A v7.3 file is HDF5.
std::unique_ptr<Source> openMat(const std::filesystem::path& path, bool version5, Progress& progress);

}  // namespace p2evq
