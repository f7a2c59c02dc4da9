#pragma once

#include <set>

#include "app/downloads/catalogue.h"
#include "app/downloads/network_settings.h"
#include "core/base/progress.h"

namespace p2evq {

struct DownloadOptions {
    NetworkSettings network;
    /// A file or folder that the user has. It is checked and copied in, and the network is not used.
    std::filesystem::path localCopy;
    /// The SHA-256 of each file that the user keeps although it is not the expected one.
    std::set<std::string> keep;
};

/// A file is complete but is not the expected one. It waits aside, unused, so that keeping it needs no second download.
class ChecksumMismatch : public Error {
public:
    ChecksumMismatch(Message message, std::string sha256, std::filesystem::path heldFile)
        : Error(std::move(message)), sha256_(std::move(sha256)), heldFile_(std::move(heldFile)) {}

    /// For DownloadOptions::keep.
    const std::string& sha256() const { return sha256_; }
    const std::filesystem::path& heldFile() const { return heldFile_; }

private:
    std::string sha256_;
    std::filesystem::path heldFile_;
};

/// Brings the item's files into its folder. Each gets its name only when it is complete and checked. Files that are
/// right already are not fetched again, and one that was interrupted is continued.
void download(const DownloadItem& item, const DownloadOptions& options, Progress& progress);

}  // namespace p2evq
