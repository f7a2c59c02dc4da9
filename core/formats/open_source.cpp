#include <algorithm>
#include <fstream>

#include "core/base/files.h"
#include "core/base/zip_archive.h"
#include "core/formats/arrays/hdf5_arrays.h"
#include "core/formats/arrays/json_arrays.h"
#include "core/formats/arrays/mat.h"
#include "core/formats/arrays/numpy.h"
#include "core/formats/byte_stream.h"
#include "core/formats/edf.h"
#include "core/formats/import.h"
#include "core/formats/strings.h"
#include "core/formats/text/text.h"
#include "core/formats/vital.h"
#include "core/formats/wfdb/wfdb.h"

namespace p2evq {
namespace {

std::string startOfFile(const std::filesystem::path& path) {
    std::string start(4096, '\0');
    std::ifstream file(path, std::ios::binary);
    file.read(start.data(), std::ssize(start));
    start.resize(file.gcount());
    return start;
}

/// The signature may follow a block of 512 bytes or a multiple, as in MAT v7.3.
bool startsLikeHdf5(std::string_view start) {
    return std::ranges::any_of(std::initializer_list<std::size_t>{0, 512, 1024, 2048}, [&](std::size_t offset) {
        return offset < start.size() && start.substr(offset).starts_with("\x89HDF\r\n\x1A\n");
    });
}

bool startsLikeEdf(std::string_view start) {
    const bool dated = start.size() > 256 && start[170] == '.' && start[173] == '.' &&
                       start.substr(0, 256).find('\n') == std::string_view::npos;
    return start.starts_with(
               "\xFF"
               "BIOSEMI") ||
           (start.starts_with("0       ") && dated);
}

std::unique_ptr<Source> openTextOrJson(const std::filesystem::path& path, std::string_view start, Progress& progress) {
    if (!startsLikeJson(start)) return openText(path, progress);
    if (auto source = openJson(path, progress)) return source;
    if (lowerCase(path.extension().string()).starts_with(".json"))
        throw Error(msg("%1 is truncated or damaged: it is not valid JSON.", path));
    // A table may have a line of JSON for its header.
    return openText(path, progress);
}

std::unique_ptr<Source> openGzip(const std::filesystem::path& path, Progress& progress) {
    std::string start;
    ByteStream(path).append(start, 4096);
    if (start.starts_with("VITA")) return openVital(path, progress);
    if (startsLikeEdf(start) || startsLikeHdf5(start) || start.starts_with("MATLAB") ||
        start.starts_with("\x93NUMPY")) {
        throw Error(msg("%1 is packed, and only text is read that way. Unpack it first.", path));
    }
    return openTextOrJson(path, start, progress);
}

}  // namespace

std::unique_ptr<Source> openSource(const std::filesystem::path& path, Progress& progress) {
    // WFDB's own tools take a record's name without an ending.
    const std::filesystem::path named = path.string() + ".hea";
    if (std::error_code error; !std::filesystem::exists(path, error) && std::filesystem::exists(named, error))
        return openWfdb(named);
    requireReadableFile(path);
    const std::string ending = lowerCase(path.extension().string());
    if (ending == ".hea") return openWfdb(path);
    if (const auto header = wfdbHeaderOf(path)) return openWfdb(*header);

    const std::string start = startOfFile(path);
    if (start.empty()) throw Error(msg("%1 is empty.", path));
    if (startsLikeHdf5(start) || start.starts_with("MATLAB 7.3"))
        return openHdf5(path, start.starts_with("MATLAB"), progress);
    if (start.size() >= 128 && (start.substr(124, 4) == std::string_view("\0\1IM", 4) ||
                                start.substr(124, 4) == std::string_view("\1\0MI", 4))) {
        return openMat(path, true, progress);
    }
    if (start.starts_with("\x93NUMPY")) return openNpy(path, progress);
    if (start.starts_with("\x1F\x8B")) return openGzip(path, progress);
    if (start.starts_with("PK\x03\x04")) {
        const auto names = ZipArchive(path).names();
        const bool arrays =
            !names.empty() && std::ranges::all_of(names, [](const auto& name) { return name.ends_with(".npy"); });
        return arrays ? openNpz(path, progress) : openWorkbook(path, progress);
    }
    if (start.starts_with("\xD0\xCF\x11\xE0")) {
        throw Error(
            msg("%1 is an old or password-protected Excel file. Save it as .xlsx or CSV, without a password.", path));
    }
    if (startsLikeEdf(start) || ending == ".edf" || ending == ".bdf") return openEdf(path);
    // MAT v4 has no signature, but its first number always has a zero byte.
    if (ending == ".mat" && (start.find('\0') < 4 || start.starts_with("MATLAB")))
        return openMat(path, start.starts_with("MATLAB"), progress);
    if (ending == ".dat" && start.find('\0') != std::string::npos && !start.starts_with("\xFF\xFE")) {
        throw Error(msg("%1 looks like a WFDB signal file. Put its .hea file in the same folder.", path));
    }
    return openTextOrJson(path, start, progress);
}

std::vector<std::string> recordingExtensions() {
    // Not .json, which in a folder of recordings is nearly always a sidecar.
    return {".hea",  ".edf", ".bdf", ".rec",  ".csv", ".tsv", ".txt",   ".gz",
            ".xlsx", ".mat", ".h5",  ".hdf5", ".npy", ".npz", ".vital", ".jsonl"};
}

}  // namespace p2evq
