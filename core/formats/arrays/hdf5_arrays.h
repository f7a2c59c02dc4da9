#pragma once

#include "core/formats/source.h"

namespace p2evq {

/// Any HDF5 file, which includes MAT v7.3 and PulseDB. Samples are read when they are asked for.
std::unique_ptr<Source> openHdf5(const std::filesystem::path& path, bool matlab, Progress& progress);

}  // namespace p2evq
