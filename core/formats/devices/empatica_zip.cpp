#include <algorithm>

#include "core/base/zip_archive.h"
#include "core/formats/format.h"
#include "core/formats/limits.h"
#include "core/formats/stated_rate.h"
#include "core/formats/strings.h"
#include "core/formats/text/text.h"

namespace p2evq {
namespace {

/// An archive that was packed again may hold several sessions, each in its folder.
std::vector<std::string> e4Sessions(const ZipArchive& archive) {
    std::vector<std::string> names = archive.names();
    std::erase_if(names, [](const std::string& name) {
        return lowerCase(name.substr(name.find_last_of("/\\") + 1)) != "bvp.csv";
    });
    std::ranges::sort(names);
    return names;
}

/// Each session is a segment, which the reader of text reads when it is asked for.
class E4Archive : public Source {
public:
    E4Archive(const std::filesystem::path& path, Progress& progress) : archive_(path), names_(e4Sessions(archive_)) {
        info_.path = path;
        if (names_.empty()) return;
        info_ = session(0, progress).info();
        info_.segmentCount = names_.size();
        if (names_.size() > 1) info_.start.reset();
    }

    StoredChannel read(std::size_t channel, std::size_t segment, Progress& progress) override {
        Source& source = session(segment, progress);
        if (channel >= source.info().channels.size() ||
            source.info().channels[channel].rateHz != info_.channels[channel].rateHz) {
            throw notE4(segment);
        }
        return source.read(channel, 0, progress);
    }

private:
    Error notE4(std::size_t segment) const {
        return Error(msg("%1: %2 is not as an Empatica E4 writes it. Unpack the archive and open that file.",
                         info_.path, excerptOf(names_[segment])));
    }

    Source& session(std::size_t segment, Progress& progress) {
        if (open_ && openSegment_ == segment) return *open_;
        SourceInfo info;
        info.path = info_.path;
        std::unique_ptr<Source> source =
            readTextInMemory(std::move(info), asUtf8(archive_.read(names_[segment], limits::sheetBytes)), progress);
        if (source->info().format != "Empatica E4") throw notE4(segment);
        openSegment_ = segment;
        open_ = std::move(source);
        return *open_;
    }

    ZipArchive archive_;
    std::vector<std::string> names_;
    std::unique_ptr<Source> open_;
    std::size_t openSegment_ = 0;
};

}  // namespace

/// A session of the Empatica E4, as it is downloaded.
const Format e4ZipFormat = {".zip",
                            [](const FileStart& file) {
                                return file.bytes.starts_with("PK\3\4") && !file.packed &&
                                       !e4Sessions(ZipArchive(file.path)).empty();
                            },
                            [](const FileStart& file, Progress& progress) -> std::unique_ptr<Source> {
                                return std::make_unique<E4Archive>(file.path, progress);
                            },
                            sidecarsOf};

}  // namespace p2evq
