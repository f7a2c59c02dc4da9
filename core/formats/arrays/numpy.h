#pragma once

#include "core/formats/source.h"

namespace p2evq {

std::unique_ptr<Source> openNpy(const std::filesystem::path& path, Progress& progress);
std::unique_ptr<Source> openNpz(const std::filesystem::path& path, Progress& progress);

}  // namespace p2evq
