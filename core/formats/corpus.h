#pragma once

#include <functional>

#include "core/formats/import.h"

namespace p2evq {

/// Many recordings, and how to tell whose they are.
struct CorpusOptions {
    std::vector<std::filesystem::path> paths;  ///< Files, or folders that are searched with their subfolders.
    ImportOptions import;
    std::string subjectPattern;          ///< A regular expression over the path; its first group is the subject.
    std::filesystem::path subjectTable;  ///< A table of record or file, and subject.
};

struct SkippedFile {
    std::filesystem::path path;
    Message reason;
};

/// The recording files among `paths`, sorted, each once. Throws if a path does not exist.
std::vector<std::filesystem::path> listRecordings(const std::vector<std::filesystem::path>& paths, Progress& progress);

/// Every file that reading the corpus touches, its subject table too.
std::vector<std::filesystem::path> filesOfCorpus(const CorpusOptions& options, Progress& progress);

/// Calls `visit` in a fixed order for each recording, or segment of one, that has both PPG and ECG, holding only a few
/// in memory at a time. Its subject is never empty: the table, the pattern, the file's own id, or else its name.
/// One person always gets one spelling.
/// Reports fractions of the caller's stage. Unusable files are returned; what `visit` throws is not caught.
std::vector<SkippedFile> forEachPairedRecording(const CorpusOptions& options,
                                                const std::function<void(Recording)>& visit, Progress& progress);

}  // namespace p2evq
