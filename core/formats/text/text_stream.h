#pragma once

#include <filesystem>
#include <string>

#include "core/formats/byte_stream.h"

namespace p2evq {

/// The start of a text without its byte-order mark and the zeros of UTF-16 or UTF-32, for recognising ASCII in it.
std::string narrowed(std::string bytes);

/// A text file in blocks of whole lines. It unpacks gzip, turns UTF-16 and UTF-32 into UTF-8 and each line ending into
/// LF. Other bytes pass as they are, so text that is kept goes through asUtf8().
class TextStream {
public:
    /// Throws unless the file starts like text. For `mayBeCut`, see ByteStream; a line that was cut is left out.
    explicit TextStream(const std::filesystem::path& path, bool mayBeCut = false);

    /// About a megabyte that ends in LF, valid until the next call; empty at the end.
    std::string_view next();
    double fractionRead() const { return bytes_.fractionRead(); }
    bool wasCut() const { return bytes_.wasCut(); }

private:
    void detectEncoding();
    void decode();

    std::filesystem::path path_;
    ByteStream bytes_;
    std::string raw_;   ///< Read and not yet decoded.
    std::string text_;  ///< The last block, and the start of the line after it.
    std::size_t handedOut_ = 0;
    std::size_t unitBytes_ = 1;
    bool bigEndian_ = false;
    bool afterReturn_ = false;
};

}  // namespace p2evq
