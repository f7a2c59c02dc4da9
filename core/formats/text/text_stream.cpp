#include "core/formats/text/text_stream.h"

#include <algorithm>
#include <array>

#include "core/base/error.h"
#include "core/formats/limits.h"
#include "core/formats/strings.h"

namespace p2evq {
namespace {

constexpr std::size_t textBlockBytes = limits::scale;

/// A binary file may start with a long header of text, so all of the first block is looked at, piece by piece.
bool holdsBinaryData(std::string_view text) {
    constexpr std::size_t piece = 4096;
    std::size_t binaryPieces = 0;
    for (std::size_t at = 0; at < text.size(); at += piece) {
        const std::string_view part = text.substr(at, piece);
        const auto control = std::ranges::count_if(part, [](char c) { return c > 0 && c < '\t'; });
        binaryPieces += control * 100 > std::ssize(part) ? 1 : 0;
    }
    return binaryPieces * piece * 4 > text.size();
}

}  // namespace

std::string narrowed(std::string bytes) {
    std::erase(bytes, '\0');
    return bytes.erase(0, bytes.find_first_not_of("\xEF\xBB\xBF\xFE\xFF"));
}

TextStream::TextStream(const std::filesystem::path& path, bool mayBeCut) : path_(path), bytes_(path, mayBeCut) {
    bytes_.append(raw_, textBlockBytes);
    detectEncoding();
    decode();
    // A logger that lost power leaves zeros at the end, which are no sign of a binary file.
    const std::string_view start =
        std::string_view(text_).substr(0, std::min<std::size_t>(text_.find_last_not_of('\0') + 1, 4096));
    const auto control = std::ranges::count_if(start, [](char c) { return static_cast<unsigned char>(c) < '\t'; });
    if (control * 100 > std::ssize(start) || holdsBinaryData(text_)) {
        throw Error(msg("%1 is neither text nor in a format that this program reads. Export it as CSV or EDF.", path));
    }
}

void TextStream::detectEncoding() {
    using namespace std::string_view_literals;
    struct Mark {
        std::string_view bytes;
        std::size_t unitBytes;
        bool bigEndian;
    };
    for (const Mark& mark : {Mark{"\xEF\xBB\xBF", 1, false}, Mark{"\xFF\xFE\0\0"sv, 4, false},
                             Mark{"\0\0\xFE\xFF"sv, 4, true}, Mark{"\xFF\xFE", 2, false}, Mark{"\xFE\xFF", 2, true}}) {
        if (!raw_.starts_with(mark.bytes)) continue;
        raw_.erase(0, mark.bytes.size());
        unitBytes_ = mark.unitBytes;
        bigEndian_ = mark.bigEndian;
        return;
    }
    // Without a mark, UTF-16 shows in the zero half of each digit.
    const std::size_t count = std::min<std::size_t>(raw_.size(), 4096);
    std::array<std::size_t, 2> zeros = {};
    for (std::size_t i = 0; i < count; ++i) zeros[i % 2] += raw_[i] == '\0' ? 1 : 0;
    if (std::max(zeros[0], zeros[1]) * 5 > count * 2 && std::min(zeros[0], zeros[1]) * 50 <= count) {
        unitBytes_ = 2;
        bigEndian_ = zeros[0] > zeros[1];
    }
}

void TextStream::decode() {
    const std::size_t start = text_.size();
    std::size_t used = 0;
    if (unitBytes_ == 1) {
        text_ += raw_;
        used = raw_.size();
    }
    const auto unitAt = [&](std::size_t at) {
        char32_t unit = 0;
        for (std::size_t i = 0; i < unitBytes_; ++i) {
            unit = unit << 8U | static_cast<unsigned char>(raw_[at + (bigEndian_ ? i : unitBytes_ - 1 - i)]);
        }
        return unit;
    };
    while (used + unitBytes_ <= raw_.size()) {
        char32_t character = unitAt(used);
        if (unitBytes_ == 2 && character >= 0xD800 && character < 0xDC00) {
            if (used + 4 > raw_.size()) break;
            if (const char32_t low = unitAt(used + 2); low >= 0xDC00 && low < 0xE000) {
                character = 0x10000 + ((character - 0xD800) << 10U) + (low - 0xDC00);
                used += 2;
            }
        }
        appendUtf8(text_, character);
        used += unitBytes_;
    }
    raw_.erase(0, used);

    if (!afterReturn_ && text_.find('\r', start) == std::string::npos) return;
    // CR CR LF, which Python's csv module writes on Windows, is one ending too.
    std::size_t kept = start;
    for (std::size_t i = start; i < text_.size(); ++i) {
        const char c = text_[i];
        if (!afterReturn_ || (c != '\n' && c != '\r')) text_[kept++] = c == '\r' ? '\n' : c;
        afterReturn_ = c == '\r';
    }
    text_.resize(kept);
}

std::string_view TextStream::next() {
    text_.erase(0, handedOut_);
    for (std::size_t searched = 0;;) {
        const bool more = bytes_.append(raw_, textBlockBytes) > 0;
        decode();
        if (!more) {
            if (wasCut()) text_.erase(text_.rfind('\n') + 1);
            // Zeros from a power cut, or the end-of-file mark of DOS.
            while (text_.ends_with('\0') || text_.ends_with('\x1A')) text_.pop_back();
            if (!text_.empty() && !text_.ends_with('\n')) text_ += '\n';
            handedOut_ = text_.size();
            return text_;
        }
        const std::size_t end = std::string_view(text_).substr(searched).rfind('\n');
        if (end != std::string_view::npos) {
            handedOut_ = searched + end + 1;
            return std::string_view(text_).substr(0, handedOut_);
        }
        searched = text_.size();
        if (searched > limits::lineBytes)
            throw Error(msg("%1 has a line of more than %2 bytes.", path_, limits::lineBytes));
    }
}

}  // namespace p2evq
