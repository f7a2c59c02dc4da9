#include "core/evaluation/tasks/memory_subjects.h"

#include "core/evaluation/tasks/label_table.h"

namespace p2evq {
namespace {

std::filesystem::path withoutLinks(const std::filesystem::path& path) {
    std::error_code error;
    const std::filesystem::path resolved = std::filesystem::weakly_canonical(path, error);
    return error ? path : resolved;
}

}  // namespace

MemorySubjects::MemorySubjects(const ModelInfo& info) {
    for (const std::string& subject : info.subjects) subjects_.insert(subjectKey(subject));
    for (const SourceRecord& record : info.records) {
        if (!record.path.empty() && files_.insert(withoutLinks(record.path)).second) {
            fileNames_.insert(record.path.filename());
        }
    }
}

bool MemorySubjects::hasSubject(const std::string& id) const {
    return subjects_.contains(subjectKey(id));
}

bool MemorySubjects::hasFile(const std::filesystem::path& path) const {
    return files_.contains(withoutLinks(path));
}

bool MemorySubjects::hasFileName(const std::filesystem::path& path) const {
    return fileNames_.count(path.filename()) == 1;
}

}  // namespace p2evq
