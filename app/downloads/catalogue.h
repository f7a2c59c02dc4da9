#pragma once

#include <array>
#include <filesystem>

#include "core/weights/official_weights.h"

namespace p2evq {

/// The open paired recordings in the catalogue, the smallest set first.
inline constexpr std::array openDataNames{"bidmc", "challenge2015"};
inline constexpr const char* openDataName = openDataNames.front();

/// The files of a data set that names its records in a list.
struct ListedRecords {
    std::vector<WeightsFile> filesOfEach;  ///< Their names are endings, and their addresses the folder's.
    std::size_t published = 0;             ///< For the size, before the list is here.
    std::vector<WeightsFile> extras;       ///< Taken along if they have a checksum.
};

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
    ListedRecords records = {};    ///< If there are any, `files` holds only their list.

    bool isWeights() const { return officialWeightsOf(name) != nullptr; }
    /// Rounded up.
    std::uint64_t megabytes() const;
    /// The file's own address, or with a mirror, <mirror>/<item name>/<file name>.
    std::string urlOf(const WeightsFile& file, const std::string& mirror) const;
    /// The address of a single file, or of the folder of several.
    std::string source(const std::string& mirror) const;
    /// `files`, and those of the records that `recordList` names. Throws if that is needed and is no such list.
    std::vector<WeightsFile> allFiles(const std::filesystem::path& recordList) const;
    /// Whether the files are in `folder`, or the weights are in any known place. It checks none of them.
    bool present() const;
};

std::vector<DownloadItem> downloadCatalogue();

/// Throws an Error that lists the names.
DownloadItem downloadNamed(const std::string& name);

}  // namespace p2evq
