#pragma once

#include "core/evaluation/runs/run.h"

namespace p2evq {

/// Saves the tables, set-up and plots of runs with their details, on A4 and in English. For the GUI thread.
void exportRunsPdf(const std::filesystem::path& path, std::span<const Run> runs);

}  // namespace p2evq
