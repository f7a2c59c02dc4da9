#pragma once

#include <functional>
#include <map>
#include <set>

#include "core/formats/subject_ids.h"
#include "core/signal/recording.h"

namespace p2evq {

/// Tells whose a recording is.
class SubjectNames {
public:
    /// `files` are those whose names must be told apart. Throws if a pattern or table is given and cannot be used.
    SubjectNames(const std::string& pattern, const std::filesystem::path& table,
                 const std::vector<std::filesystem::path>& files = {});

    /// From the table, the pattern, the file's own id or else its name. Throws for a recording that a given table or
    /// pattern misses and that names no subject itself: a guess could put one person on both sides of a split.
    std::string of(const Recording& recording) const;
    /// Warns of the table's rows that match none of `files`.
    void reportUnusedRows(const std::vector<std::filesystem::path>& files, Progress& progress) const;

private:
    /// The table's records that this file matches, the closest match first.
    std::vector<std::string> rowsOf(const std::filesystem::path& file) const;
    void readSubjectTable(const std::filesystem::path& table);

    std::map<std::string, std::string> byRecord_;
    std::multimap<std::string, std::string> recordsOfKey_;  ///< By spellingKey().
    std::map<std::filesystem::path, std::set<std::filesystem::path>> foldersOfName_;
    std::function<std::string(const std::string& path)> byPattern_;
};

}  // namespace p2evq
