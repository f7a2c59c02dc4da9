#pragma once

#include <filesystem>
#include <memory>
#include <string>

#include "core/base/error.h"

struct gzFile_s;

namespace p2evq {

/// For a file that ends before its content does.
Error cutShort(const std::filesystem::path& path);

/// A file's bytes from start to end, unpacked if it is gzip.
class ByteStream {
public:
    explicit ByteStream(const std::filesystem::path& path);

    /// Adds up to `count` bytes to `bytes` and returns how many; fewer only at the end. Throws if the packed data is
    /// damaged, cut short or larger than the limit.
    std::size_t append(std::string& bytes, std::size_t count);
    double fractionRead() const;
    bool packed() const;

private:
    std::filesystem::path path_;
    std::unique_ptr<gzFile_s, int (*)(gzFile_s*)> file_;
    std::uintmax_t fileBytes_ = 0;
    std::uintmax_t delivered_ = 0;
};

}  // namespace p2evq
