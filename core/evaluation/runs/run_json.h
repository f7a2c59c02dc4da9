#pragma once

#include "core/evaluation/runs/run.h"

namespace p2evq {

inline constexpr int runFormatVersion = 1;
inline constexpr int probeFormatVersion = 1;

enum class RunDetail { Summary, Full };

/// The form that --json prints, exports hold and the history stores. docs/experiments.md lists the keys.
std::string runToJson(const Run& run, RunDetail detail, bool oneLine = false);

/// Throws an Error that names `source` for anything damaged, foreign or newer.
Run runFromJson(const std::string& text, RunDetail detail, const std::filesystem::path& source);

void saveProbe(const std::filesystem::path& path, const SavedProbe& probe);
/// A damaged, foreign or newer file throws Error.
SavedProbe openProbe(const std::filesystem::path& path);

}  // namespace p2evq
