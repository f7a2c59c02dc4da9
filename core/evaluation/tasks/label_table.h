#pragma once

#include "core/formats/table.h"

namespace p2evq {

/// Finds columns by name, below any title rows, and returns their cells in the order asked for. Each column lists the
/// lower-case names that it may have. Rows with none of the cells are left out. Throws if a column is missing.
/// The cells of the `optional` columns follow, and are empty where the table lacks one.
TableRows readColumns(const std::filesystem::path& path, const std::vector<std::vector<std::string>>& columns,
                      const std::string& sheet = {}, const std::vector<std::string>& optional = {});

/// The first of `names` that exists in `folder`. Throws an Error that lists them if none does.
std::filesystem::path findInDataSet(const std::filesystem::path& folder, const std::vector<std::string>& names);

}  // namespace p2evq
