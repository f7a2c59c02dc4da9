#include "core/formats/arrays/mat_check.h"

#include <zlib.h>

#include <array>
#include <fstream>

#include "core/formats/bytes.h"
#include "core/formats/limits.h"

namespace p2evq {
namespace {

constexpr double miMatrix = 14;
constexpr double miCompressed = 15;

/// The bytes of one variable, unpacked if they are compressed.
class MatVariableStream {
public:
    MatVariableStream(const std::filesystem::path& path, std::istream& file, std::size_t bytes, bool compressed)
        : path_(path), file_(file), left_(bytes), compressed_(compressed) {
        if (inflateInit(&zlib_) != Z_OK) throw std::bad_alloc();
    }
    MatVariableStream(const MatVariableStream&) = delete;
    MatVariableStream& operator=(const MatVariableStream&) = delete;
    ~MatVariableStream() { inflateEnd(&zlib_); }

    /// At most 64 kB, valid until the next call.
    const char* take(std::size_t count) {
        position_ += count;
        if (!compressed_) {
            if (count > left_ || !file_.read(out_.data(), static_cast<std::streamsize>(count))) throw damagedMat(path_);
            left_ -= count;
            return out_.data();
        }
        zlib_.next_out = reinterpret_cast<Bytef*>(out_.data());
        zlib_.avail_out = static_cast<uInt>(count);
        while (zlib_.avail_out > 0) {
            if (zlib_.avail_in == 0 && left_ > 0) {
                zlib_.next_in = reinterpret_cast<Bytef*>(in_.data());
                zlib_.avail_in = static_cast<uInt>(std::min(left_, in_.size()));
                file_.read(in_.data(), zlib_.avail_in);
                left_ -= zlib_.avail_in;
            }
            const int status = inflate(&zlib_, Z_NO_FLUSH);
            if (status != Z_OK && (status != Z_STREAM_END || zlib_.avail_out > 0)) throw damagedMat(path_);
        }
        return out_.data();
    }

    void skipTo(std::size_t position, const Progress& progress) {
        while (position_ < position) {
            progress.checkCancelled();
            take(std::min(position - position_, out_.size()));
        }
    }
    std::size_t position() const { return position_; }

private:
    const std::filesystem::path& path_;
    std::istream& file_;
    std::size_t left_;
    bool compressed_;
    std::size_t position_ = 0;
    z_stream zlib_ = {};
    std::string in_ = std::string(65536, '\0');
    std::string out_ = std::string(65536, '\0');
};

class Mat5Checker {
public:
    Mat5Checker(const std::filesystem::path& path, bool bigEndian, const Progress& progress)
        : path_(path), word_{NumberKind::Unsigned, 4, bigEndian}, progress_(progress) {}

    /// An array is its flags, its dimensions, its name, and then values or further arrays.
    void checkArray(MatVariableStream& stream, std::size_t bytes, int depth) {
        limits::requireNesting(path_, depth);
        // matio keeps a few hundred bytes for each array.
        limits::requireHeldValues(path_, held_ += 100);
        const std::size_t end = stream.position() + bytes;
        std::size_t kind = 0;
        double elements = 0;
        std::size_t children = 0;
        for (int part = 0; stream.position() < end; ++part) {
            const char* const tag = stream.take(8);
            const auto type = static_cast<std::size_t>(word_.read(tag));
            if (type > 0xFFFF) continue;  // Up to four bytes, packed into the tag.
            const auto size = static_cast<std::size_t>(word_.read(tag + 4));
            if (stream.position() + size > end) throw damagedMat(path_);
            const std::size_t next = std::min(end, stream.position() + (size + 7) / 8 * 8);
            if (type == static_cast<std::size_t>(miMatrix)) {
                checkArray(stream, size, depth + 1);
                ++children;
            } else if (part == 0 && size >= 4) {
                kind = static_cast<std::size_t>(word_.read(stream.take(4))) & 0xFFU;
            } else if (part == 1 && kind != opaque) {
                if (size > 128) throw damagedMat(path_);
                elements = 1;
                for (std::size_t i = 0; i < size / 4; ++i) elements *= word_.read(stream.take(4));
                if (kind != sparse && elements > static_cast<double>(bytes)) throw damagedMat(path_);
                if (kind != sparse) limits::requireHeldValues(path_, held_ += elements);
            }
            stream.skipTo(next, progress_);
        }
        if (kind == cell && elements != static_cast<double>(children)) throw damagedMat(path_);
    }

private:
    static constexpr std::size_t cell = 1;
    static constexpr std::size_t sparse = 5;
    static constexpr std::size_t opaque = 17;

    const std::filesystem::path& path_;
    NumberType word_;
    const Progress& progress_;
    double held_ = 0;
};

void checkMat5(const std::filesystem::path& path, std::istream& file, std::size_t fileBytes, Progress& progress) {
    std::array<char, 128> header = {};
    if (!file.read(header.data(), header.size())) throw damagedMat(path);
    const NumberType word{NumberKind::Unsigned, 4, header[126] == 'M'};
    Mat5Checker checker(path, word.bigEndian, progress);
    for (std::size_t at = header.size(); at + 8 <= fileBytes;) {
        progress.report(static_cast<double>(at), 2 * static_cast<double>(fileBytes));
        file.seekg(static_cast<std::streamoff>(at));
        file.read(header.data(), 8);
        const double type = word.read(header.data());
        std::size_t bytes = static_cast<std::size_t>(word.read(header.data() + 4));
        at += 8 + bytes;
        if (at > fileBytes || (type != miMatrix && type != miCompressed)) throw damagedMat(path);
        MatVariableStream stream(path, file, bytes, type == miCompressed);
        if (type == miCompressed) bytes = static_cast<std::size_t>(word.read(stream.take(8) + 4));
        checker.checkArray(stream, bytes, 0);
    }
}

/// Each variable starts with its type, rows, columns, whether it is complex, and the length of its name.
void checkMat4(const std::filesystem::path& path, std::istream& file, std::size_t fileBytes) {
    constexpr std::array<double, 6> elementBytes = {8, 4, 4, 2, 2, 1};
    std::array<char, 20> header = {};
    for (std::size_t at = 0; at < fileBytes;) {
        file.seekg(static_cast<std::streamoff>(at));
        if (!file.read(header.data(), header.size())) throw damagedMat(path);
        const NumberType word{NumberKind::Unsigned, 4, littleEndian(header.data(), 4) >= 1000};
        const auto field = [&](std::size_t index) { return word.read(header.data() + 4 * index); };
        const auto precision = static_cast<std::size_t>(field(0)) / 10 % 10;
        // A sparse matrix, the type that ends in 2, states its real size among its values.
        if (field(0) >= 2000 || precision >= elementBytes.size() || std::fmod(field(0), 10) > 1) throw damagedMat(path);
        const double bytes = 20 + field(4) + field(1) * field(2) * elementBytes[precision] * (field(3) != 0 ? 2 : 1);
        if (bytes > static_cast<double>(fileBytes - at)) throw damagedMat(path);
        limits::requireHeldValues(path, field(1) * field(2));
        at += static_cast<std::size_t>(bytes);
    }
}

}  // namespace

Error damagedMat(const std::filesystem::path& path) {
    return Error(msg("%1 is truncated or damaged, or is not a MAT file. Save or copy it again.", path));
}

void checkMatStructure(const std::filesystem::path& path, bool version5, Progress& progress) {
    std::ifstream file(path, std::ios::binary);
    const std::size_t fileBytes = std::filesystem::file_size(path);
    version5 ? checkMat5(path, file, fileBytes, progress) : checkMat4(path, file, fileBytes);
}

}  // namespace p2evq
