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
            const auto [entry, isNew] = byRecord_.emplace(key, (*row)[subject]);
            if (isNew) recordsOfKey_.emplace(spellingKey(key), key);
            if (!isSamePerson(entry->second, (*row)[subject])) {
                throw Error(msg("%1 gives two subjects for the record \"%2\".", table, key));
            }
        }
        break;
    }
    if (byRecord_.empty())
        throw Error(msg("%1 needs a column \"record\" (or \"file\") and a column \"subject\".", table));
}

std::vector<std::string> SubjectNames::rowsOf(const std::filesystem::path& file) const {
    // Endings of the path, the longest first, with or without the extension.
    const std::filesystem::path path = std::filesystem::absolute(file).lexically_normal();
    const std::string name = (lowerCase(path.extension().string()) == ".gz" ? path.stem() : path).stem().string();
    const std::string full = path.generic_string();
    const std::string bare = (path.parent_path() / name).generic_string();
    std::vector<std::string> exact;
    std::vector<std::string> respelt;
    for (std::size_t from = 0; from + name.size() <= bare.size(); ++from) {
        if (from > 0 && bare[from - 1] != '/') continue;
        for (const std::string& key : {asUtf8(full.substr(from)), asUtf8(bare.substr(from))}) {
            if (byRecord_.contains(key)) {
                exact.push_back(key);
            } else if (const std::string spelling = spellingKey(key); recordsOfKey_.count(spelling) == 1) {
                respelt.push_back(recordsOfKey_.find(spelling)->second);
            }
        }
    }
    return exact.empty() ? respelt : exact;
}

void SubjectNames::reportUnusedRows(const std::vector<std::filesystem::path>& files, Progress& progress) const {
    constexpr std::size_t mostNamed = 5;
    if (byRecord_.empty()) return;
    std::map<std::string, std::string> unused = byRecord_;
    for (const std::filesystem::path& file : files) {
        progress.checkCancelled();
        for (const std::string& record : rowsOf(file)) unused.erase(record);
    }
    std::vector<std::string> names;
    for (auto row = unused.begin(); row != unused.end() && names.size() < mostNamed; ++row) names.push_back(row->first);
    if (unused.size() > mostNamed) names.emplace_back("...");
    if (!unused.empty()) {
        progress.warn(msg("Rows of the subject table that match no file: %1 (%2).", unused.size(), joined(names)));
    }
}

std::string SubjectNames::of(const Recording& recording) const {
    if (!byRecord_.empty()) {
        if (const std::vector<std::string> rows = rowsOf(recording.path); !rows.empty()) return byRecord_.at(rows[0]);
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
