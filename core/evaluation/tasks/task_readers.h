#pragma once

#include "core/evaluation/tasks/task.h"

namespace p2evq {

enum class WesadScale { Valence, Arousal };

/// The options of these two state a polarity.
Task openWesad(const TaskOptions& options, WesadScale scale);
Task openAlarms(const TaskOptions& options, Progress& progress);

Task openCustom(const TaskOptions& options);

/// The part of TaskFile::readSettings that comes from import options.
std::string importSettings(const ImportOptions& import);

/// Adds a file that openRecording reads, or counts it as unlabelled or missing. Returns whether it was added.
bool addTaskFile(Task& task, const std::filesystem::path& path, const ImportOptions& import, const std::string& subject,
                 const std::string& row, std::optional<double> value);

/// Gives a file these spans, in place of the whole.
void setSpans(TaskFile& file, const std::vector<TimeSpan>& spans);

}  // namespace p2evq
