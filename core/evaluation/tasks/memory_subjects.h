#pragma once

#include <set>

#include "core/model/model.h"

namespace p2evq {

/// Recognises the people whose ECG is in a model's memory, on whom the model must not be judged.
class MemorySubjects {
public:
    explicit MemorySubjects(const ModelInfo& info);

    /// Case and leading zeros do not count.
    bool hasSubject(const std::string& id) const;
    /// Whether the memory was taken from this very file.
    bool hasFile(const std::filesystem::path& path) const;
    /// Whether exactly one of the memory's files had this name, wherever it lay.
    bool hasFileName(const std::filesystem::path& path) const;

private:
    std::set<std::string> subjects_;
    std::set<std::filesystem::path> files_;
    std::multiset<std::filesystem::path> fileNames_;
};

}  // namespace p2evq
