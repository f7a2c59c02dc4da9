#pragma once

#include <filesystem>

#include "core/weights/official_weights.h"

namespace p2evq {

/// The name of the open paired recordings in the catalogue.
inline constexpr const char* openDataName = "bidmc";

/// Something that can be downloaded: an encoder's weights, or recordings.
struct DownloadItem {
    std::string name;  ///< As on the command line.
    std::string title;
    Message licence;
    Message provenance;
    std::vector<WeightsFile> files;
    /// A list in sha256sum's format, published beside the files, for those without a checksum here. Its name is empty
    /// if there is none.
    WeightsFile checksumList;
    std::filesystem::path folder;  ///< Where the files go.

    bool isWeights() const { return officialWeightsOf(name) != nullptr; }
    /// Rounded up.
    std::uint64_t megabytes() const;
    /// The file's own address, or with a mirror, <mirror>/<item name>/<file name>.
    std::string urlOf(const WeightsFile& file, const std::string& mirror) const;
    /// The address of a single file, or of the folder of several.
    std::string source(const std::string& mirror) const;
    /// Whether the files are in `folder`, or the weights are in any known place. It reads none of them.
    bool present() const;
};

std::vector<DownloadItem> downloadCatalogue();

/// Throws an Error that lists the names.
DownloadItem downloadNamed(const std::string& name);

}  // namespace p2evq
