#include "core/study/study_files.h"

#include <fmt/format.h>

#include "core/base/sha256.h"
#include "core/cases/export.h"
#include "core/formats/corpus.h"
#include "core/formats/strings.h"
#include "core/formats/subject_ids.h"
#include "core/study/study_table.h"

namespace p2evq {

namespace fs = std::filesystem;

namespace {

fs::path plainAbsolute(const fs::path& path) {
    const fs::path normal = fs::absolute(path).lexically_normal();
    return normal.has_filename() ? normal : normal.parent_path();
}

fs::path sharedFolderOf(const Paths& paths) {
    std::optional<fs::path> shared;
    for (const fs::path& path : paths) {
        std::error_code ignored;
        const fs::path folder =
            fs::is_directory(path, ignored) ? plainAbsolute(path) : plainAbsolute(path).parent_path();
        if (!shared) shared = folder;
        fs::path common;
        const auto end = std::mismatch(folder.begin(), folder.end(), shared->begin(), shared->end()).first;
        for (auto part = folder.begin(); part != end; ++part) common /= *part;
        shared = common;
    }
    return shared.value_or(fs::path());
}

fs::path placeBelow(const fs::path& folder, const fs::path& file) {
    const fs::path full = plainAbsolute(file);
    // Paths on different drives share no folder.
    return folder.empty() ? full.relative_path() : full.lexically_relative(folder);
}

/// Equal for results that would share a file. WFDB's signal file has the poorer name.
std::string collisionKey(const fs::path& result) {
    const fs::path signalFile = filesOfExport(result).back();
    return spellingKey(asUtf8((signalFile.empty() ? result : signalFile).generic_string()));
}

bool looksLikeSegment(const fs::path& result) {
    const std::vector<std::string> words = wordsOf(result.stem().string());
    return words.size() > 2 && words[words.size() - 2] == "segment" && isDigit(words.back().front());
}

}  // namespace

Paths listStudy(const Paths& paths, const Paths& others, Progress& progress) {
    const auto identity = [](const fs::path& path) {
        std::error_code missing;
        return fs::canonical(path, missing);
    };
    std::set<fs::path> named;
    std::set<fs::path> leftOut;
    for (const fs::path& path : paths) named.insert(identity(mainFileOf(path)));
    for (const fs::path& path : others) leftOut.insert(identity(path));

    Paths files = listRecordings(paths, progress);
    std::erase_if(files, [&](const fs::path& file) {
        progress.checkCancelled();
        const fs::path real = identity(file);
        if (real.empty() || named.contains(real)) return false;
        std::error_code ignored;
        return leftOut.contains(real) || fs::exists(claimOfResult(file), ignored) || isStudyTable(file);
    });
    return files;
}

fs::path claimOfResult(const fs::path& result) {
    // A digest, because the name may be as long as the disk allows.
    return result.parent_path() / ".p2evq-batch" / Sha256().add(result.filename().string()).hex().substr(0, 32);
}

fs::path recordOfResult(const fs::path& result) {
    return claimOfResult(result) += ".summary";
}

Paths resultNames(const Paths& paths, const Paths& files, const std::string& ending) {
    const fs::path folder = sharedFolderOf(paths);
    const auto shortName = [&](const fs::path& file) {
        fs::path place = placeBelow(folder, file);
        if (lowerCase(place.extension().string()) == ".gz") place.replace_extension();
        return place.replace_extension() += ending;
    };
    std::set<std::string> taken{collisionKey(summaryFileName), collisionKey(embeddingsFileName)};
    std::map<std::string, int> wanted;
    for (const fs::path& file : files) ++wanted[collisionKey(shortName(file))];

    Paths names;
    names.reserve(files.size());
    for (const fs::path& file : files) {
        fs::path name = shortName(file);
        const std::string key = collisionKey(name);
        // Rivals all keep their own ending, so that none of them passes for another.
        const bool contested = wanted[key] > 1 || taken.contains(key);
        if (contested || looksLikeSegment(name)) name = placeBelow(folder, file) += ending;
        for (int number = 2; looksLikeSegment(name) || !taken.insert(collisionKey(name)).second; ++number)
            name = placeBelow(folder, file) += fmt::format("-{}{}", number, ending);
        names.push_back(std::move(name));
    }
    return names;
}

fs::path resultOfSegment(const fs::path& name, std::size_t segment) {
    if (segment == 0) return name;
    return fs::path(name).replace_extension() += fmt::format(".segment{}{}", segment, name.extension().string());
}

}  // namespace p2evq
