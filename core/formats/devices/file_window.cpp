#include "core/formats/devices/file_window.h"

#include <zlib.h>

#include <array>

#include "core/base/files.h"
#include "core/formats/byte_stream.h"

namespace p2evq {

FileWindow::FileWindow(const std::filesystem::path& path) : path_(path) {
    requireReadableFile(path);
    file_.open(path, std::ios::binary);
    size_ = std::filesystem::file_size(path);
}

std::string_view FileWindow::view(std::uint64_t offset, std::uint64_t count) {
    constexpr std::uint64_t blockBytes = 1 << 16;
    if (offset >= size_) return {};
    count = std::min(count, size_ - offset);
    if (offset < start_ || offset + count > start_ + bytes_.size()) {
        start_ = offset;
        bytes_.resize(std::min(std::max(count, blockBytes), size_ - offset));
        if (!file_.seekg(static_cast<std::streamoff>(offset)).read(bytes_.data(), std::ssize(bytes_))) {
            bytes_.clear();
            throw cutShort(path_);
        }
    }
    return std::string_view(bytes_).substr(offset - start_, count);
}

double FileWindow::number(std::uint64_t offset, const NumberType& type) {
    const std::string_view bytes = view(offset, type.bytes);
    if (bytes.size() < type.bytes) throw cutShort(path_);
    return type.read(&bytes.front());
}

std::string inflatedPart(std::string_view packed, Deflated kind, std::uint64_t maxBytes) {
    z_stream stream{};
    if (inflateInit2(&stream, kind == Deflated::Raw ? -MAX_WBITS : MAX_WBITS) != Z_OK) throw std::bad_alloc();
    const std::unique_ptr<z_stream, int (*)(z_stream*)> release(&stream, inflateEnd);
    stream.next_in = reinterpret_cast<Bytef*>(const_cast<char*>(packed.data()));  // zlib only reads it.
    stream.avail_in = static_cast<uInt>(std::min<std::size_t>(packed.size(), UINT32_MAX));
    std::string bytes;
    std::array<char, 1 << 14> block{};
    for (int status = Z_OK; status == Z_OK && bytes.size() <= maxBytes;) {
        stream.next_out = reinterpret_cast<Bytef*>(block.data());
        stream.avail_out = block.size();
        status = inflate(&stream, Z_NO_FLUSH);
        // Unlike a stream that merely ends, a damaged one may have been wrong long before it showed.
        if (status == Z_DATA_ERROR) return {};
        bytes.append(block.data(), block.size() - stream.avail_out);
    }
    bytes.resize(std::min<std::uint64_t>(bytes.size(), maxBytes));
    return bytes;
}

void noteMissingEnd(StoredChannel& stored, double promised) {
    if (static_cast<double>(stored.values.size()) >= promised) return;
    stored.notes.push_back(msg("The file ends early: it holds %1 of this channel's %2 samples.", stored.values.size(),
                               static_cast<std::uint64_t>(promised)));
}

}  // namespace p2evq
