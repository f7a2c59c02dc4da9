#include "app/downloads/download.h"

#include <QFile>
#include <QLockFile>
#include <QScopeGuard>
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
        : item_(item), options_(options), progress_(progress), quiet_(progress), files_(item.files) {}

    void run() {
        if (!item_.checksumList.name.empty()) settleLists();
        for (const WeightsFile& file : files_) totalBytes_ += file.bytes;
        for (const WeightsFile& file : files_) {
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

    /// Leaves a list of checksums that covers every file, and the list of records if there is one. Lists that are here
    /// already but will not do are replaced, and new ones that will not do are not kept.
    void settleLists() {
        const WeightsFile& first = item_.files.front();
        const fs::path sums = item_.folder / item_.checksumList.name;
        try {
            return readLists(sums, item_.folder / first.name);
        } catch (const Error&) {
            listed_.clear();
        }
        const fs::path newSums = isOffered(item_.checksumList) ? receive(item_.checksumList) : fs::path();
        fs::path newRecords;
        const auto discard = qScopeGuard([&] {
            std::error_code ignored;
            for (const fs::path& list : {newSums, newRecords}) fs::remove(list, ignored);
        });
        if (!item_.records.filesOfEach.empty()) newRecords = receive(first);
        readLists(newSums, newRecords);
        if (!newSums.empty()) installDownload(newSums, sums);
        if (!newRecords.empty()) installDownload(newRecords, item_.folder / first.name);
    }

    /// `sums` is empty for a local copy that came without checksums.
    void readLists(const fs::path& sums, const fs::path& recordList) {
        files_ = item_.allFiles(recordList);
        if (sums.empty()) return;
        std::istringstream lines(readFile(sums, 16 << 20));
        for (std::string line; std::getline(lines, line);) {
            std::string sha256;
            std::string name;
            if (!(std::istringstream(line) >> sha256 >> name) || sha256.size() != 64) continue;
            name.erase(0, name.starts_with('*') ? 1 : 0);
            name.erase(0, name.starts_with("./") ? 2 : 0);
            listed_[name] = QByteArray::fromStdString(sha256).toLower().toStdString();
        }
        if (!item_.records.filesOfEach.empty()) {
            // The list of records need have no checksum, since each name in it must.
            const auto own = listed_.find(files_.front().name);
            if (own != listed_.end() && own->second != sha256OfFile(recordList, quiet_)) {
                throw Error(msg("%1 is not a list of records. Try again later.", own->first));
            }
            files_.erase(files_.begin());
        }
        const auto isListed = [&](const WeightsFile& file) { return listed_.contains(file.name); };
        if (const auto missing = std::ranges::find_if_not(files_, isListed); missing != files_.end()) {
            throw Error(msg("%1 has no checksum for %2, so the files cannot be checked. Try again later.",
                            item_.checksumList.name, missing->name));
        }
        for (const WeightsFile& extra : item_.records.extras) {
            if (isListed(extra) && isOffered(extra)) files_.push_back(extra);
        }
    }

    bool isOffered(const WeightsFile& file) const {
        return options_.localCopy.empty() || isStoredFile(localSource(file));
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
            if (!client_) client_.emplace(options_.network, progress_);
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
    std::vector<WeightsFile> files_;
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
