#pragma once

#include "core/evaluation/tasks/task.h"

namespace p2evq {

enum class WesadScale { Valence, Arousal };

/// The options state a polarity.
Task openWesad(const TaskOptions& options, WesadScale scale);

/// The part of TaskFile::readSettings that comes from import options.
std::string importSettings(const ImportOptions& import);

}  // namespace p2evq
