#pragma once

#include "core/formats/source.h"

namespace p2evq {

/// What a file is recognised by.
struct FileStart {
    explicit FileStart(const std::filesystem::path& file);

    std::filesystem::path path;
    std::string ending;   ///< In lower case, with the dot.
    std::string bytes;    ///< The first 4096, unpacked if `packed`.
    bool packed = false;  ///< With gzip.
};

struct Format {
    std::string_view endings;  ///< For folders and file dialogs, such as ".edf .bdf".
    bool (*recognises)(const FileStart&);
    std::unique_ptr<Source> (*open)(const FileStart&, Progress&);
    /// The other files that reading this one touches, even if it is damaged.
    std::vector<std::filesystem::path> (*companions)(const std::filesystem::path&) = nullptr;
    /// For a recording of a header and its parts: the header that a part, or a name without an ending, stands for.
    std::optional<std::filesystem::path> (*headerOf)(const std::filesystem::path&) = nullptr;
    bool readsPacked = false;
};

/// Each is defined beside its reader. The first that recognises a file reads it, and text takes what is left.
#define P2EVQ_FORMATS                                                                                             \
    wfdbFormat, hdf5Format, matFormat, npyFormat, npzFormat, e4ZipFormat, workbookFormat, vitalFormat, edfFormat, \
        brainVisionFormat, xdfFormat, embracePlusFormat, acqFormat, siemensFormat, appleWatchFormat, jsonFormat,  \
        textFormat
extern const Format P2EVQ_FORMATS;

}  // namespace p2evq
