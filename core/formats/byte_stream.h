#pragma once

#include <filesystem>
#include <memory>
#include <string>

#include "core/base/error.h"

struct gzFile_s;

namespace p2evq {

/// For a file that ends before its content does.
Error cutShort(const std::filesystem::path& path);
/// For one that opens nevertheless, and does not say how much is missing.
Message cutShortNote();

/// A file's bytes from start to end, unpacked if it is gzip.
class ByteStream {
public:
    /// With `mayBeCut`, packed data that ends early is read as far as it goes, and wasCut() tells.
    explicit ByteStream(const std::filesystem::path& path, bool mayBeCut = false);

    /// Adds up to `count` bytes to `bytes` and returns how many; fewer only at the end. Throws if the packed data is
    /// damaged, cut short or larger than the limit.
    std::size_t append(std::string& bytes, std::size_t count);
    double fractionRead() const;
    bool packed() const;
    bool wasCut() const { return cut_; }

private:
    std::filesystem::path path_;
    std::unique_ptr<gzFile_s, int (*)(gzFile_s*)> file_;
    std::uintmax_t fileBytes_ = 0;
    std::uintmax_t delivered_ = 0;
    bool mayBeCut_;
    bool cut_ = false;
};

}  // namespace p2evq
