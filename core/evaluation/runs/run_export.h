#pragma once

#include "core/evaluation/runs/run.h"

namespace p2evq {

/// Throws unless the path ends in .csv, .json or .tex.
void requireRunExportPath(const std::filesystem::path& path);
/// Whether exportRuns() wrote this CSV or JSON file.
bool isRunExport(const std::filesystem::path& path);
/// In the format that the ending names. JSON is one object for one run, and otherwise a list.
void exportRuns(const std::filesystem::path& path, std::span<const Run> runs);

}  // namespace p2evq
