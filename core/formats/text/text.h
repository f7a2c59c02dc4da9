#pragma once

#include "core/formats/source.h"

namespace p2evq {

/// Delimited text in UTF-8 that is no file of its own, such as an entry of an archive.
std::unique_ptr<Source> readTextInMemory(SourceInfo info, std::string_view text, Progress& progress);

}  // namespace p2evq
