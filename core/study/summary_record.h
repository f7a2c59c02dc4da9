#pragma once

#include "core/study/summary.h"

namespace p2evq {

/// A summary that is kept for the next run, with digests of what it was made from. It is a working file.
struct SummaryRecord {
    std::string settings;  ///< The engine, the model and the options.
    std::string source;    ///< The file, its companions and how it was read.
    RecordingSummary summary;
};

/// Makes the folder if need be. Throws Error if it cannot be saved.
void saveRecord(const std::filesystem::path& path, const SummaryRecord& record);

/// Empty if the file is absent, damaged or of another version. The summary has no `file`.
std::optional<SummaryRecord> findRecord(const std::filesystem::path& path);

}  // namespace p2evq
