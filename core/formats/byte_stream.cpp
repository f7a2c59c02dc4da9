#include "core/formats/byte_stream.h"

#include <zlib.h>

#include "core/base/error.h"
#include "core/base/files.h"
#include "core/formats/limits.h"

namespace p2evq {

Error cutShort(const std::filesystem::path& path) {
    return Error(msg("%1 is truncated or damaged: it cannot be read to its end.", path));
}

Message cutShortNote() {
    return msg("The file was cut short. What is complete was read, and whatever followed is missing.");
}

ByteStream::ByteStream(const std::filesystem::path& path, bool mayBeCut)
    : path_(path), file_(nullptr, gzclose), mayBeCut_(mayBeCut) {
    requireReadableFile(path);
    fileBytes_ = std::filesystem::file_size(path);
    file_.reset(gzopen(path.string().c_str(), "rb"));
    if (!file_) throw Error(msg("%1 cannot be opened.", path));
}

std::size_t ByteStream::append(std::string& bytes, std::size_t count) {
    const std::size_t start = bytes.size();
    bytes.resize(start + count);
    const std::size_t read = gzfread(bytes.data() + start, 1, count, file_.get());
    bytes.resize(start + read);
    int status = Z_OK;
    gzerror(file_.get(), &status);
    cut_ = mayBeCut_ && status == Z_BUF_ERROR;
    if (status != Z_OK && !cut_) throw cutShort(path_);
    delivered_ += read;
    // Signals pack about 5 to 1, and a flat line that no one would call a recording about 1000 to 1.
    const bool bomb =
        delivered_ > 64 * limits::scale && delivered_ / 200 > static_cast<std::uintmax_t>(gzoffset(file_.get()));
    if (bomb || (packed() && delivered_ > limits::unpackedBytes)) {
        throw Error(msg("%1 unpacks to far more than a recording does. If it is one, unpack it first.", path_));
    }
    return read;
}

double ByteStream::fractionRead() const {
    return fileBytes_ == 0 ? 1 : static_cast<double>(gzoffset(file_.get())) / static_cast<double>(fileBytes_);
}

bool ByteStream::packed() const {
    return gzdirect(file_.get()) == 0;
}

}  // namespace p2evq
