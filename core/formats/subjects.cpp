#include "core/formats/subjects.h"

#include <algorithm>
#include <regex>

#include "core/base/error.h"
#include "core/formats/strings.h"
#include "core/formats/table.h"

namespace p2evq {

SubjectNames::SubjectNames(const std::string& pattern, const std::filesystem::path& table,
                           const std::vector<std::filesystem::path>& files) {
    for (const auto& file : files) foldersOfName_[file.filename()].insert(file.parent_path());
    if (!table.empty()) readSubjectTable(table);
    if (pattern.empty()) return;
    try {
        byPattern_ = [expression = std::regex(pattern)](const std::string& path) {
            std::smatch match;
            return std::regex_search(path, match, expression) ? match.str(match.size() > 1 ? 1 : 0) : std::string();
        };
    } catch (const std::regex_error&) {
        throw Error(msg("The subject pattern \"%1\" is not a valid regular expression.", pattern));
    }
}

void SubjectNames::readSubjectTable(const std::filesystem::path& table) {
    const TableRows rows = readTable(table);
    const auto columnOf = [](const std::vector<std::string>& row, std::string_view names) {
        const auto fits = [&](const std::string& cell) {
            const std::vector<std::string> words = wordsOf(cell);
            return !words.empty() && words.size() <= 2 && isOneOf(words[0], names);
        };
        return static_cast<std::size_t>(std::ranges::find_if(row, fits) - row.begin());
    };
    for (auto header = rows.begin(); header != rows.end(); ++header) {
        const std::size_t record = columnOf(*header, "record recording file filename path");
        const std::size_t subject = columnOf(*header, "subject subjectid patient patientid participant");
        if (std::max(record, subject) >= header->size()) continue;
        for (auto row = header + 1; row != rows.end(); ++row) {
            if (std::max(record, subject) >= row->size() || (*row)[record].empty() || (*row)[subject].empty()) continue;
            std::string key = (*row)[record];
            std::ranges::replace(key, '\\', '/');
            key = std::filesystem::path(key).lexically_normal().generic_string();
            if (byRecord_.emplace(key, (*row)[subject]).first->second != (*row)[subject]) {
                throw Error(msg("%1 gives two subjects for the record \"%2\".", table, key));
            }
        }
        break;
    }
    if (byRecord_.empty())
        throw Error(msg("%1 needs a column \"record\" (or \"file\") and a column \"subject\".", table));
}

std::string SubjectNames::of(const Recording& recording) const {
    if (!byRecord_.empty()) {
        // The longest ending of the path that the table lists, with or without the extension.
        const std::filesystem::path path = std::filesystem::absolute(recording.path).lexically_normal();
        const std::string full = path.generic_string();
        const std::string bare = (path.parent_path() / recording.name).generic_string();
        for (std::size_t from = 0; from + recording.name.size() <= bare.size(); ++from) {
            if (from > 0 && bare[from - 1] != '/') continue;
            for (const std::string& key : {full.substr(from), bare.substr(from)}) {
                if (const auto found = byRecord_.find(key); found != byRecord_.end()) return found->second;
            }
        }
    }
    if (byPattern_) {
        if (std::string subject = byPattern_(recording.path.generic_string()); !subject.empty()) return subject;
    }
    if (!recording.subject.empty()) return recording.subject;
    if (!byRecord_.empty()) throw Error(msg("%1 is not in the subject table.", recording.path));
    if (byPattern_) throw Error(msg("%1 does not match the subject pattern.", recording.path));
    if (!foldersOfName_.contains(recording.path.filename())) return recording.name;
    // Where each folder has its own "ppg.csv", the folders that differ are part of the name.
    const std::set<std::filesystem::path>& folders = foldersOfName_.at(recording.path.filename());
    const std::filesystem::path folder = recording.path.parent_path();
    std::filesystem::path name;
    auto part = folder.begin();
    // The set is sorted, so what its ends share, all share.
    for (auto a = folders.begin()->begin(), b = folders.rbegin()->begin();
         a != folders.begin()->end() && b != folders.rbegin()->end() && *a == *b; ++a, ++b) {
        ++part;
    }
    for (; part != folder.end(); ++part) name /= *part;
    return asUtf8((name / recording.name).generic_string());
}

}  // namespace p2evq
