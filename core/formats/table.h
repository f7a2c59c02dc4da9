#pragma once

#include <filesystem>
#include <string>
#include <vector>

namespace p2evq {

/// Rows of trimmed UTF-8 cells, title and header rows included. Blank rows are left out; the others may differ in
/// length.
using TableRows = std::vector<std::vector<std::string>>;

/// Reads a table of labels or ids: delimited text in any encoding, or an .xlsx sheet (the first if none is named).
TableRows readTable(const std::filesystem::path& path, const std::string& sheet = {});

}  // namespace p2evq
