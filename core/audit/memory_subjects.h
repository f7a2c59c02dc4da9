#pragma once

#include <set>

#include "core/model/model.h"

namespace p2evq {

/// Whether the model was exported for sharing, which leaves nothing to recognise its subjects by.
bool withholdsSubjects(const ModelInfo& info);
Message unrecognisableNotice();

/// Recognises the people whose ECG is in a model's memory, on whom the model must not be judged.
class MemorySubjects {
public:
    explicit MemorySubjects(const ModelInfo& info);

    /// By isSamePerson().
    bool hasSubject(const std::string& id) const;
    /// For a name that may not be MIMIC's although it looks so: by spellingKey() alone.
    bool hasSpelling(const std::string& id) const;
    /// Whether the memory was taken from this very file.
    bool hasFile(const std::filesystem::path& path) const;
    /// Whether exactly one of the memory's files had this name, wherever it lay.
    bool hasFileName(const std::filesystem::path& path) const;
    /// By its subject, or by its file unless the subject was held out: subjects may be named otherwise than in
    /// training, and one file may hold several.
    bool holds(const std::string& subject, const std::filesystem::path& path) const;

private:
    std::set<std::string> subjects_;
    std::set<std::string> spellings_;
    std::set<std::string> heldOut_;
    std::set<std::filesystem::path> files_;
    std::multiset<std::string> fileNames_;
};

}  // namespace p2evq
