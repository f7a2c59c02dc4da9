#include "core/formats/format.h"

#include <algorithm>
#include <array>

#include "core/base/files.h"
#include "core/formats/byte_stream.h"
#include "core/formats/import.h"
#include "core/formats/strings.h"

namespace p2evq {

namespace fs = std::filesystem;

namespace {

const Format& formatOf(const FileStart& file) {
    static const std::array formats = {P2EVQ_FORMATS};
    return *std::ranges::find_if(formats, [&](const Format& format) { return format.recognises(file); });
}

}  // namespace

FileStart::FileStart(const fs::path& file) : path(file), ending(lowerCase(file.extension().string())) {
    requireReadableFile(path);
    ByteStream stream(path, true);
    stream.append(bytes, 4096);
    packed = stream.packed();
}

fs::path mainFileOf(const fs::path& path) {
    for (const Format& format : {P2EVQ_FORMATS}) {
        if (const auto header = format.headerOf != nullptr ? format.headerOf(path) : std::nullopt) return *header;
    }
    return path;
}

std::unique_ptr<Source> openSource(const fs::path& path, Progress& progress) {
    const FileStart file(mainFileOf(path));
    if (file.bytes.empty()) throw Error(msg("%1 is empty.", path));
    const Format& format = formatOf(file);
    if (file.packed && !format.readsPacked)
        throw Error(msg("%1 is packed, and only text is read that way. Unpack it first.", path));
    return format.open(file, progress);
}

std::vector<fs::path> partsOfHeader(const fs::path& path) {
    for (const Format& format : {P2EVQ_FORMATS}) {
        if (format.headerOf != nullptr && isOneOf(lowerCase(path.extension().string()), format.endings))
            return format.companions(path);
    }
    return {};
}

std::vector<fs::path> filesOfRecording(const fs::path& path) {
    if (path.empty()) return {};
    std::vector<fs::path> files = {mainFileOf(path)};
    try {
        const FileStart start(files[0]);
        const Format& format = formatOf(start);
        if (format.companions != nullptr) std::ranges::copy(format.companions(files[0]), std::back_inserter(files));
    } catch (const Error&) {
        return files;  // Reading will get no further either.
    }
    return files;
}

std::string recordingPatterns() {
    std::string patterns;
    for (const Format& format : {P2EVQ_FORMATS}) {
        for (const std::string_view ending : blankSeparated(format.endings)) patterns.append(" *").append(ending);
    }
    return patterns.substr(1);
}

}  // namespace p2evq
