#include "app/downloads/download.h"

#include <QFile>
#include <QLockFile>
#include <algorithm>
#include <fstream>
#include <map>
#include <optional>
#include <sstream>

#include "app/common/folders.h"
#include "app/downloads/http_client.h"
#include "core/base/files.h"
#include "core/base/sha256.h"

namespace p2evq {
namespace {

namespace fs = std::filesystem;

bool isStoredFile(const fs::path& path) {
    std::error_code ignored;
    return fs::is_regular_file(path, ignored);
}

void installDownload(const fs::path& complete, const fs::path& target) {
    SafeWrite write(target);
    fs::rename(complete, write.temporaryPath());
    write.commit();
}

class ItemDownload {
public:
    ItemDownload(const DownloadItem& item, const DownloadOptions& options, Progress& progress)
        : item_(item), options_(options), progress_(progress), quiet_(progress) {
        for (const WeightsFile& file : item.files) totalBytes_ += file.bytes;
    }

    void run() {
        if (!item_.checksumList.name.empty()) readChecksumList();
        for (const WeightsFile& file : item_.files) {
            const std::string& expected = file.sha256.empty() ? listed_[file.name] : file.sha256;
            const fs::path target = item_.folder / file.name;
            // With nothing to check it by, a file that is here stays, unless the user names its replacement.
            const bool replace = expected.empty() && !options_.localCopy.empty();
            if (replace || !isStoredFile(target) || !isAcceptable(sha256OfFile(target, quiet_), expected)) {
                obtain(file, expected);
            }
            doneBytes_ += file.bytes;
            progress_.report(doneBytes_, totalBytes_);
        }
        if (unchecked_) progress_.warn(msg("No checksum is known for %1, so it was not checked.", item_.title));
    }

private:
    bool isAcceptable(const std::string& sha256, const std::string& expected) const {
        return expected.empty() || sha256 == expected || options_.keep.contains(sha256);
    }

    void readChecksumList() {
        const fs::path list = item_.folder / item_.checksumList.name;
        const bool offered = options_.localCopy.empty() || isStoredFile(localSource(item_.checksumList));
        if (!isStoredFile(list) && offered) installDownload(receive(item_.checksumList), list);
        if (!isStoredFile(list)) return;
        std::istringstream lines(readFile(list, 16 << 20));
        for (std::string sha256, name; lines >> sha256 >> name;) {
            if (sha256.size() == 64) listed_[name.substr(name.starts_with('*') ? 1 : 0)] = sha256;
        }
        if (listed_.empty()) {
            fs::remove(list);
            throw Error(msg("%1 is not a list of checksums. Try again later.", item_.checksumList.name));
        }
    }

    void obtain(const WeightsFile& file, const std::string& expected) {
        const fs::path held = item_.folder / (file.name + ".unverified");
        if (!isStoredFile(held) || !options_.keep.contains(sha256OfFile(held, quiet_))) fs::rename(receive(file), held);
        const std::string sha256 = sha256OfFile(held, quiet_);
        if (!isAcceptable(sha256, expected)) {
            throw ChecksumMismatch(
                msg("%1 is not the expected file: its SHA-256 is %2 instead of %3. It may be damaged or altered, its "
                    "authors may have replaced it, or the expected checksum may be wrong. %4",
                    file.name, sha256, expected, item_.provenance),
                sha256, held);
        }
        unchecked_ = unchecked_ || expected.empty();
        if (!expected.empty() && sha256 != expected) {
            progress_.warn(msg("%1 was kept although its checksum differs.", file.name));
        }
        installDownload(held, item_.folder / file.name);
    }

    /// Returns the complete, unchecked file.
    fs::path receive(const WeightsFile& file) {
        const bool local = !options_.localCopy.empty();
        fs::path partial = item_.folder / (file.name + (local ? ".copy" : ".part"));
        const std::uint64_t have = isStoredFile(partial) ? fs::file_size(partial) : 0;
        requireFreeSpace(item_.folder, file.bytes - std::min(have, file.bytes));
        const auto tick = [&](std::uint64_t bytes) {
            progress_.report(doneBytes_ + std::min(bytes, file.bytes), totalBytes_);
        };
        if (local) {
            copyLocalFile(localSource(file), partial, tick);
        } else {
            if (!client_) client_.emplace(options_.network);
            // Sizes are second-hand, so the limit only guards the disk against an endless answer.
            const std::uint64_t maxBytes = 4 * file.bytes + (16 << 20);
            client_->fetch(item_.urlOf(file, options_.network.mirror), partial, maxBytes, tick);
            if (!isStoredFile(partial)) throw Error(msg("The server sent an empty %1. Try again later.", file.name));
        }
        return partial;
    }

    /// A file that the user names stands for the weights, whatever it is called; its companions lie beside it.
    fs::path localSource(const WeightsFile& file) const {
        const fs::path& given = options_.localCopy;
        if (fs::is_directory(given)) return given / file.name;
        const bool companion = std::ranges::count(item_.files, given.filename().string(), &WeightsFile::name) > 0;
        const bool isFirst = item_.checksumList.name.empty() && file.name == item_.files.front().name;
        return isFirst && !companion ? given : given.parent_path() / file.name;
    }

    static void copyLocalFile(const fs::path& from, const fs::path& to,
                              const std::function<void(std::uint64_t)>& tick) {
        requireReadableFile(from);
        SafeWrite write(to);
        std::ifstream in(from, std::ios::binary);
        std::ofstream out(write.temporaryPath(), std::ios::binary);
        std::vector<char> block(1 << 20);
        for (std::uint64_t copied = 0; in && out; tick(copied)) {
            in.read(block.data(), std::ssize(block));
            out.write(block.data(), in.gcount());
            copied += in.gcount();
        }
        out.close();
        if (in.bad() || !out)
            throw Error(msg("%1 cannot be copied to %2. The disk may be full.", from, to.parent_path()));
        write.commit();
    }

    const DownloadItem& item_;
    const DownloadOptions& options_;
    Progress& progress_;
    QuietProgress quiet_;
    std::optional<HttpClient> client_;
    std::map<std::string, std::string> listed_;
    std::uint64_t totalBytes_ = 0;
    std::uint64_t doneBytes_ = 0;
    bool unchecked_ = false;
};

}  // namespace

void download(const DownloadItem& item, const DownloadOptions& options, Progress& progress) {
    progress.stage(options.localCopy.empty() ? msg("Downloading %1", item.title) : msg("Copying %1", item.title));
    createFolder(item.folder);
    QLockFile lock(QFile(item.folder / ".lock").fileName());
    lock.setStaleLockTime(0);  // Only the lock of a process that has ended is stale.
    if (!lock.tryLock() && lock.error() == QLockFile::LockFailedError) {
        throw Error(msg("Another program is downloading into %1. Wait until it has finished.", item.folder));
    }
    ItemDownload(item, options, progress).run();
    progress.note(msg("%1 is in %2.", item.title, item.folder));
}

}  // namespace p2evq
