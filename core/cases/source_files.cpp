#include "core/cases/source_files.h"

#include <algorithm>
#include <fstream>
#include <sstream>
#include <utility>

#include "core/base/error.h"

namespace p2evq {

namespace fs = std::filesystem;

namespace {

/// After its first line, a WFDB header starts each line with a signal file or with the name of a segment.
void addFilesOfHeader(const fs::path& header, bool followSegments, std::vector<fs::path>& files) {
    std::error_code error;
    if (!fs::is_regular_file(header, error)) return;
    files.push_back(header);
    std::ifstream in(header);
    bool recordLine = true;
    for (std::string line; std::getline(in, line);) {
        std::string name;
        if (!(std::istringstream(line) >> name) || name.starts_with('#') || std::exchange(recordLine, false)) continue;
        files.push_back(header.parent_path() / name);
        if (followSegments) addFilesOfHeader(header.parent_path() / (name + ".hea"), false, files);
    }
}

}  // namespace

std::vector<fs::path> filesOfRecording(const fs::path& path) {
    if (path.empty()) return {};
    std::vector<fs::path> files;
    addFilesOfHeader(fs::path(path).replace_extension(".hea"), true, files);
    addFilesOfHeader(fs::path(path).replace_extension(".HEA"), true, files);
    // A header of the same name that does not mention the file is another record, such as an earlier export.
    const auto isTheFile = [&](const fs::path& file) { return file.filename() == path.filename(); };
    std::error_code error;
    if (fs::exists(path, error) && std::ranges::none_of(files, isTheFile)) return {path};
    return files;
}

void requireNotASource(const fs::path& target, const fs::path& recording, const fs::path& model) {
    std::error_code error;
    for (const fs::path& file : filesOfRecording(recording)) {
        if (fs::equivalent(target, file, error)) {
            throw Error(msg("%1 is part of the recording itself and would be lost. Choose another name.", target));
        }
    }
    if (fs::equivalent(target, model, error)) {
        throw Error(msg("%1 is the model itself and would be lost. Choose another name.", target));
    }
}

}  // namespace p2evq
