#pragma once

#include <filesystem>

namespace p2evq {

/// The log for bug reports. It holds no patient data, because it never takes text that was put together at run time:
/// no paths, names or notes, and errors only as their patterns, such as "%1 is not a model".
std::filesystem::path logFilePath();

/// From now on Qt's own warnings are counted in the log, by category and without their text, and still go to stderr.
void logQtWarnings();

}  // namespace p2evq
