#pragma once

#include "core/formats/source.h"

namespace p2evq {

/// Delimited text in any encoding, packed with gzip or not.
std::unique_ptr<Source> openText(const std::filesystem::path& path, Progress& progress);

/// The first sheet of an .xlsx file that has a channel named like a PPG, or else the one with the most samples.
std::unique_ptr<Source> openWorkbook(const std::filesystem::path& path, Progress& progress);

}  // namespace p2evq
