#pragma once

#include "core/formats/source.h"

namespace p2evq {

/// Whether a text starts with a JSON object, or with a list of objects or lists.
bool startsLikeJson(std::string_view start);

/// One JSON value or one on each line. The numbers under one path of keys are one array, whether they stand in a list
/// or in one record after another. Null if the text is not JSON to its end.
std::unique_ptr<Source> openJson(const std::filesystem::path& path, Progress& progress);

}  // namespace p2evq
