#include "core/base/zip_archive.h"
#include "core/formats/arrays/array_file.h"
#include "core/formats/byte_stream.h"
#include "core/formats/format.h"
#include "core/formats/limits.h"
#include "core/formats/stated_rate.h"
#include "core/formats/strings.h"

namespace p2evq {
namespace {

struct NpyHeader {
    std::optional<NumberType> type;  ///< Empty for text, records and pickled objects.
    std::vector<std::size_t> shape;
    bool columnMajor = false;
    std::size_t dataOffset = 0;
    double values = 1;

    double fileBytes() const { return static_cast<double>(dataOffset) + values * static_cast<double>(type->bytes); }
};

Error damagedNpy(const std::filesystem::path& path) {
    return Error(msg("%1 is truncated or damaged: its size does not fit its NumPy header.", path));
}

/// Such as '<f8'.
std::optional<NumberType> npyType(std::string_view text) {
    if (text.size() < 5 || text[4] != text[0] || !isOneOf(text.substr(2, 2), "f2 f4 f8 i1 i2 i4 i8 u1 u2 u4 u8"))
        return std::nullopt;
    const NumberKind kind =
        text[2] == 'f' ? NumberKind::Float : (text[2] == 'i' ? NumberKind::Signed : NumberKind::Unsigned);
    return NumberType{kind, static_cast<std::size_t>(text[3] - '0'), text[1] == '>'};
}

/// The header is a Python dictionary: {'descr': '<f8', 'fortran_order': False, 'shape': (1250, 2), }
NpyHeader readNpyHeader(const std::filesystem::path& path, std::string_view bytes) {
    if (bytes.size() < 12 || !bytes.starts_with("\x93NUMPY")) throw damagedNpy(path);
    const std::size_t lengthBytes = bytes[6] == 1 ? 2 : 4;
    NpyHeader header;
    header.dataOffset = 8 + lengthBytes + littleEndian(bytes.data() + 8, lengthBytes);
    if (header.dataOffset > bytes.size()) throw damagedNpy(path);
    const std::string_view text = bytes.substr(0, header.dataOffset);
    const auto entry = [&](std::string_view key) {
        const std::size_t colon = text.find(':', text.find(key));
        if (colon == std::string_view::npos) throw damagedNpy(path);
        return trimmed(text.substr(colon + 1));
    };
    header.type = npyType(entry("descr"));
    header.columnMajor = entry("fortran_order").starts_with("True");
    const std::string_view shape = entry("shape");
    if (!shape.starts_with('(') || shape.find('-') < shape.find(')')) throw damagedNpy(path);
    for (const std::string& word : wordsOf(shape.substr(0, shape.find(')')))) {
        if (word == "l") continue;  // Python 2 wrote 1250L.
        const auto side = integerFrom(word);
        if (!side || header.shape.size() == 32) throw damagedNpy(path);
        header.shape.push_back(*side);
        header.values *= static_cast<double>(*side);
    }
    return header;
}

/// A file that was cut short still holds the start of its slowest axis.
Message shortenToFit(const std::filesystem::path& path, NpyHeader& header, double fileBytes) {
    if (header.shape.empty()) throw damagedNpy(path);
    if (header.columnMajor) std::ranges::reverse(header.shape);
    const auto slowest = std::ranges::find_if(header.shape, [](std::size_t side) { return side > 1; });
    if (slowest == header.shape.end()) throw damagedNpy(path);
    const std::size_t stated = *slowest;
    const double perEntry = header.values / static_cast<double>(stated);
    const double entries = std::floor((fileBytes - static_cast<double>(header.dataOffset)) /
                                      static_cast<double>(header.type->bytes) / perEntry);
    if (!(entries >= 1)) throw damagedNpy(path);
    *slowest = static_cast<std::size_t>(entries);
    header.values = entries * perEntry;
    if (header.columnMajor) std::ranges::reverse(header.shape);
    return msg("The file was cut short: it holds %1 of the %2 rows that its header states.",
               static_cast<std::size_t>(entries), stated);
}

std::unique_ptr<Source> openNpy(const FileStart& start, Progress& progress) {
    const std::filesystem::path& path = start.path;
    const auto bytes = std::make_shared<std::string>();
    ByteStream stream(path);
    stream.append(*bytes, 100'000);
    NpyHeader header = readNpyHeader(path, *bytes);
    if (!header.type || (header.values > 0 && planesOf("", header.shape).empty())) {
        throw Error(msg("%1 does not hold a vector or a matrix of plain numbers. Save the samples as one.", path));
    }
    ArrayFile file{path, "NumPy", {}, {}, {}};
    if (const auto present = static_cast<double>(std::filesystem::file_size(path)); !(header.fileBytes() <= present))
        file.notes.push_back(shortenToFit(path, header, present));
    limits::requireHeldValues(path, header.values);
    const auto size = static_cast<std::size_t>(header.fileBytes());
    bytes->reserve(size);
    while (bytes->size() < size) {
        progress.report(stream.fractionRead(), 1);
        if (stream.append(*bytes, std::min(size - bytes->size(), 16 * limits::scale)) == 0) throw damagedNpy(path);
    }
    file.addInMemory("", header.shape, header.columnMajor, *header.type, bytes->data() + header.dataOffset, bytes);
    return sourceOfArrays(std::move(file), progress);
}

bool isNpz(const FileStart& file) {
    if (file.packed || !file.bytes.starts_with("PK\3\4")) return false;
    const std::vector<std::string> names = ZipArchive(file.path).names();
    return !names.empty() && std::ranges::all_of(names, [](const auto& name) { return name.ends_with(".npy"); });
}

std::unique_ptr<Source> openNpz(const FileStart& start, Progress& progress) {
    const std::filesystem::path& path = start.path;
    const ZipArchive archive(path);
    const std::vector<std::string> names = archive.names();
    limits::requireChannels(path, static_cast<double>(names.size()));
    ArrayFile file{path, "NumPy", {}, {}, {}};
    std::size_t room = 2 * limits::heldValues;
    for (const std::string& name : names) {
        progress.checkCancelled();
        const auto bytes = std::make_shared<const std::string>(archive.read(name, room));
        room -= bytes->size();
        const NpyHeader header = readNpyHeader(path, *bytes);
        if (!header.type) continue;
        if (!(header.fileBytes() <= static_cast<double>(bytes->size()))) throw damagedNpy(path);
        file.addInMemory(name.substr(0, name.size() - 4), header.shape, header.columnMajor, *header.type,
                         bytes->data() + header.dataOffset, bytes);
    }
    return sourceOfArrays(std::move(file), progress);
}

}  // namespace

const Format npyFormat = {".npy", [](const FileStart& file) { return file.bytes.starts_with("\x93NUMPY"); }, openNpy,
                          sidecarsOf};
const Format npzFormat = {".npz", isNpz, openNpz, sidecarsOf};

}  // namespace p2evq
