#pragma once

#include "core/formats/source.h"

namespace p2evq {

/// A WFDB record of one or many segments. Its segments are one stretch of time, so they are joined.
std::unique_ptr<Source> openWfdb(const std::filesystem::path& header);

/// The signal files and segment headers that a header names; none if it cannot be read.
std::vector<std::filesystem::path> wfdbParts(const std::filesystem::path& header);

/// The header beside a .dat or .mat file that names it as a signal file.
std::optional<std::filesystem::path> wfdbHeaderOf(const std::filesystem::path& signalFile);

}  // namespace p2evq
