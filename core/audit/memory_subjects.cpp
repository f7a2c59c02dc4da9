#include "core/audit/memory_subjects.h"

#include <algorithm>

#include "core/formats/subject_ids.h"

namespace p2evq {
namespace {

std::filesystem::path withoutLinks(const std::filesystem::path& path) {
    std::error_code error;
    const std::filesystem::path resolved = std::filesystem::weakly_canonical(path, error);
    return error ? path : resolved;
}

}  // namespace

bool withholdsSubjects(const ModelInfo& info) {
    // No model file has a mark for it, but training gives no record such a name without a path.
    return !info.records.empty() && std::ranges::all_of(info.records, [](const SourceRecord& record) {
        return record.path.empty() && record.name.starts_with("record-");
    });
}

Message unrecognisableNotice() {
    return msg(
        "A model exported for sharing cannot recognise its subjects, so it cannot leave them out. Results on people "
        "who are in its memory are too good.");
}

MemorySubjects::MemorySubjects(const ModelInfo& info) {
    if (withholdsSubjects(info)) return;
    for (const std::string& subject : info.subjects) {
        subjects_.insert(subjectKey(subject));
        spellings_.insert(spellingKey(subject));
    }
    for (const std::string& subject : info.heldOutSubjects) heldOut_.insert(subjectKey(subject));
    for (const SourceRecord& record : info.records) {
        if (!record.path.empty() && files_.insert(withoutLinks(record.path)).second) {
            fileNames_.insert(spellingKey(record.path.filename().string()));
        }
    }
}

bool MemorySubjects::hasSubject(const std::string& id) const {
    return subjects_.contains(subjectKey(id));
}

bool MemorySubjects::hasSpelling(const std::string& id) const {
    return spellings_.contains(spellingKey(id));
}

bool MemorySubjects::hasFile(const std::filesystem::path& path) const {
    return files_.contains(withoutLinks(path));
}

bool MemorySubjects::hasFileName(const std::filesystem::path& path) const {
    return fileNames_.count(spellingKey(path.filename().string())) == 1;
}

bool MemorySubjects::holds(const std::string& subject, const std::filesystem::path& path) const {
    return hasSubject(subject) || (hasFile(path) && !heldOut_.contains(subjectKey(subject)));
}

}  // namespace p2evq
