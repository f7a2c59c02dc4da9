#pragma once

#include "core/base/files.h"
#include "core/base/progress.h"

namespace p2evq {

/// listRecordings() without what a batch wrote, exported tables, and `others`, such as the model. A file that `paths`
/// names itself is always listed.
Paths listStudy(const Paths& paths, const Paths& others, Progress& progress);

/// An empty file in a hidden folder beside a result, which marks that as a batch's. It is made before the result, so
/// that not even a killed run leaves one that could be taken for a recording.
std::filesystem::path claimOfResult(const std::filesystem::path& result);
/// Its SummaryRecord, beside the claim.
std::filesystem::path recordOfResult(const std::filesystem::path& result);

/// For each of `files`, which were listed from `paths`, the name of its result: its place below the folder that all of
/// `paths` share, with `ending` (such as ".h5") in place of its own. No two collide, whatever their segments, even on a
/// disk that ignores case.
Paths resultNames(const Paths& paths, const Paths& files, const std::string& ending);

/// "a.h5" for segment 0, then "a.segment1.h5".
std::filesystem::path resultOfSegment(const std::filesystem::path& name, std::size_t segment);

inline constexpr const char* summaryFileName = "summary.csv";
inline constexpr const char* embeddingsFileName = "embeddings.csv";

}  // namespace p2evq
