#pragma once

#include <cstdint>
#include <filesystem>
#include <memory>
#include <string>
#include <vector>

struct zip;

namespace p2evq {

/// A ZIP file opened for reading, by one thread at a time.
class ZipArchive {
public:
    explicit ZipArchive(const std::filesystem::path& path);

    std::vector<std::string> names() const;
    bool has(const std::string& name) const;
    /// One entry, checked against its CRC. One that unpacks to more than `maxBytes` is refused before it is read.
    std::string read(const std::string& name, std::uint64_t maxBytes) const;

private:
    std::filesystem::path path_;
    std::unique_ptr<zip, void (*)(zip*)> archive_;
};

}  // namespace p2evq
