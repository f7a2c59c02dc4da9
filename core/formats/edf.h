#pragma once

#include "core/formats/source.h"

namespace p2evq {

/// EDF, EDF+ and BDF. EDFlib is not used because it refuses discontinuous files and headers that others accept.
std::unique_ptr<Source> openEdf(const std::filesystem::path& path);

}  // namespace p2evq
