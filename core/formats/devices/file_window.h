#pragma once

#include <filesystem>
#include <fstream>
#include <string>

#include "core/formats/bytes.h"
#include "core/formats/source.h"

namespace p2evq {

/// Looks at any part of a binary file. It never holds more than the file has, whatever is asked for.
class FileWindow {
public:
    explicit FileWindow(const std::filesystem::path& path);

    std::uint64_t size() const { return size_; }
    /// Shorter than `count` where the file ends. Valid until the next call.
    std::string_view view(std::uint64_t offset, std::uint64_t count);
    /// Throws if the file ends before it.
    double number(std::uint64_t offset, const NumberType& type);

private:
    std::filesystem::path path_;
    std::ifstream file_;
    std::uint64_t size_ = 0;
    std::uint64_t start_ = 0;
    std::string bytes_;
};

enum class Deflated { Raw, Zlib };

/// What can be unpacked of `packed`, up to `maxBytes`.
std::string inflatedPart(std::string_view packed, Deflated kind, std::uint64_t maxBytes);

/// Adds a note if the channel has fewer values than its header promised.
void noteMissingEnd(StoredChannel& stored, double promised);

}  // namespace p2evq
