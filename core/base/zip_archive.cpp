#include "core/base/zip_archive.h"

#include <zip.h>

#include "core/base/error.h"
#include "core/base/files.h"

namespace p2evq {

ZipArchive::ZipArchive(const std::filesystem::path& path) : path_(path), archive_(nullptr, zip_discard) {
    requireReadableFile(path);
    archive_.reset(zip_open(path.string().c_str(), ZIP_RDONLY, nullptr));
    if (!archive_) throw Error(msg("%1 is not a complete ZIP archive. It may be truncated or damaged.", path));
}

std::vector<std::string> ZipArchive::names() const {
    std::vector<std::string> names;
    for (zip_int64_t i = 0; i < zip_get_num_entries(archive_.get(), 0); ++i) {
        if (const char* name = zip_get_name(archive_.get(), i, 0)) names.emplace_back(name);
    }
    return names;
}

bool ZipArchive::has(const std::string& name) const {
    return zip_name_locate(archive_.get(), name.c_str(), 0) >= 0;
}

std::string ZipArchive::read(const std::string& name, std::uint64_t maxBytes) const {
    zip_stat_t entry;
    if (zip_stat(archive_.get(), name.c_str(), 0, &entry) != 0) throw Error(msg("%1 has no entry %2.", path_, name));
    if (entry.size > maxBytes) {
        throw Error(
            msg("%1: the entry %2 unpacks to %3 bytes, where the limit is %4.", path_, name, entry.size, maxBytes));
    }
    const auto damaged = [&] { return Error(msg("%1 is damaged: the entry %2 cannot be unpacked.", path_, name)); };
    // Deflate packs at most 1032 to 1, so a larger claim is a lie that must not be allocated.
    if (entry.size / 1100 > std::filesystem::file_size(path_)) throw damaged();
    const std::unique_ptr<zip_file_t, int (*)(zip_file_t*)> file(zip_fopen(archive_.get(), name.c_str(), 0),
                                                                 zip_fclose);
    if (!file) throw damaged();
    std::string bytes(entry.size, '\0');
    char beyond = 0;  // Reading past the end makes libzip check the CRC.
    if (zip_fread(file.get(), bytes.data(), bytes.size()) != static_cast<zip_int64_t>(bytes.size()) ||
        zip_fread(file.get(), &beyond, 1) != 0) {
        throw damaged();
    }
    return bytes;
}

}  // namespace p2evq
