#include "core/base/hdf5_file.h"

#include <hdf5.h>

#include <algorithm>

#include "core/base/error.h"

namespace p2evq {
namespace {

constexpr std::size_t maxElementsAtOnce = std::size_t{1} << 31U;
constexpr std::size_t chunkElements = 4096;  // Small, because candidates are read as scattered rows.

hid_t nativeType(Hdf5Type type) {
    switch (type) {
        case Hdf5Type::Float:
            return H5T_NATIVE_FLOAT;
        case Hdf5Type::Double:
            return H5T_NATIVE_DOUBLE;
        case Hdf5Type::Int32:
            return H5T_NATIVE_INT32;
        case Hdf5Type::Int64:
            return H5T_NATIVE_INT64;
        case Hdf5Type::UInt8:
            return H5T_NATIVE_UINT8;
    }
    return -1;
}

std::vector<hsize_t> extentOf(hid_t space) {
    std::vector<hsize_t> extent(std::max(0, H5Sget_simple_extent_ndims(space)));
    H5Sget_simple_extent_dims(space, extent.data(), nullptr);
    return extent;
}

/// Selects rows in `space` and returns the matching space in memory, which is false if they are out of range.
Hdf5Handle selectRows(hid_t space, std::size_t first, std::size_t count) {
    std::vector<hsize_t> extent = extentOf(space);
    if (extent.empty() || first + count > extent[0]) return Hdf5Handle();
    std::vector<hsize_t> start(extent.size());
    start[0] = first;
    extent[0] = count;
    H5Sselect_hyperslab(space, H5S_SELECT_SET, start.data(), nullptr, extent.data(), nullptr);
    return Hdf5Handle(H5Screate_simple(static_cast<int>(extent.size()), extent.data(), nullptr));
}

/// Fixed-length strings live inside checksummed blocks; variable-length ones would sit in a heap without a checksum.
Hdf5Handle fixedStringType(std::size_t length) {
    Hdf5Handle type(H5Tcopy(H5T_C_S1));
    H5Tset_size(type.id(), std::max<std::size_t>(1, length));
    H5Tset_strpad(type.id(), H5T_STR_NULLPAD);
    H5Tset_cset(type.id(), H5T_CSET_UTF8);
    return type;
}

/// Decodes `count` strings of either kind, which `read` delivers in the file's own type.
template <class Read>
std::optional<std::vector<std::string>> decodeStrings(hid_t type, std::size_t count, const Read& read) {
    if (H5Tget_class(type) != H5T_STRING) return std::nullopt;
    std::vector<std::string> strings;
    if (count == 0) return strings;
    if (H5Tis_variable_str(type) > 0) {
        std::vector<char*> pointers(count);
        if (read(static_cast<void*>(pointers.data())) < 0) return std::nullopt;
        for (char* pointer : pointers) {
            strings.emplace_back(pointer != nullptr ? pointer : "");
            H5free_memory(pointer);
        }
        return strings;
    }
    const std::size_t length = H5Tget_size(type);
    if (length > maxElementsAtOnce / count) return std::nullopt;
    std::string bytes(length * count, '\0');
    if (read(bytes.data()) < 0) return std::nullopt;
    for (std::size_t i = 0; i < count; ++i) {
        const std::string_view field(&bytes[i * length], length);
        strings.emplace_back(field.substr(0, field.find('\0')));
    }
    return strings;
}

Hdf5Handle scalarAttribute(hid_t file, const std::string& object, const std::string& name) {
    Hdf5Handle attribute(H5Aopen_by_name(file, object.c_str(), name.c_str(), H5P_DEFAULT, H5P_DEFAULT));
    if (!attribute || H5Sget_simple_extent_npoints(Hdf5Handle(H5Aget_space(attribute.id())).id()) != 1) {
        return Hdf5Handle();
    }
    return attribute;
}

/// File locks add nothing to files that are replaced by renaming, and network disks often refuse them.
Hdf5Handle accessWithoutLocks() {
    Hdf5Handle access(H5Pcreate(H5P_FILE_ACCESS));
    H5Pset_file_locking(access.id(), false, true);
    return access;
}

}  // namespace

Error Hdf5Reader::damaged(const std::string& part) const {
    return Error(msg("%1 is damaged or incomplete: %2 cannot be read.", path_, part));
}

Hdf5Reader::Hdf5Reader(const std::filesystem::path& path) : path_(path) {
    requireReadableFile(path);
    const auto lock = lockHdf5();
    if (H5Fis_hdf5(path.string().c_str()) <= 0) throw Error(msg("%1 is not an HDF5 file.", path));
    file_ = Hdf5Handle(H5Fopen(path.string().c_str(), H5F_ACC_RDONLY, accessWithoutLocks().id()));
    if (!file_) throw Error(msg("%1 is a damaged or truncated HDF5 file. Copy or create it again.", path));
}

bool Hdf5Reader::has(const std::string& name) const {
    const auto lock = lockHdf5();
    return static_cast<bool>(Hdf5Handle(H5Oopen(file_.id(), name.c_str(), H5P_DEFAULT)));
}

std::int64_t Hdf5Reader::dataset(const std::string& name) const {
    Hdf5Handle& handle = datasets_[name];
    if (!handle) handle = Hdf5Handle(H5Dopen2(file_.id(), name.c_str(), H5P_DEFAULT));
    if (!handle) throw damaged(name);
    return handle.id();
}

Shape Hdf5Reader::shape(const std::string& name) const {
    const auto lock = lockHdf5();
    const std::vector<hsize_t> extent = extentOf(Hdf5Handle(H5Dget_space(dataset(name))).id());
    return {extent.begin(), extent.end()};
}

std::size_t Hdf5Reader::elementCount(const std::string& name) const {
    double count = 1;
    for (const std::size_t length : shape(name)) count *= static_cast<double>(length);
    if (count > maxElementsAtOnce) throw Error(msg("%1: %2 is too large to read at once.", path_, name));
    return static_cast<std::size_t>(count);
}

void Hdf5Reader::readRaw(const std::string& name, Hdf5Type type,
                         std::optional<std::pair<std::size_t, std::size_t>> rows, void* out) const {
    if (rows && rows->second == 0) return;
    const auto lock = lockHdf5();
    const Hdf5Handle inFile(H5Dget_space(dataset(name)));
    const Hdf5Handle inMemory =
        rows ? selectRows(inFile.id(), rows->first, rows->second) : Hdf5Handle(H5Scopy(inFile.id()));
    if (!inMemory || H5Dread(dataset(name), nativeType(type), inMemory.id(), inFile.id(), H5P_DEFAULT, out) < 0) {
        throw damaged(name);
    }
}

Matrix Hdf5Reader::readMatrix(const std::string& name) const {
    const Shape extent = shape(name);
    if (extent.empty()) throw damaged(name);
    if (extent[0] == 0) return Matrix(0, extent.size() == 2 ? extent[1] : 0);
    Matrix matrix(extent[0], elementCount(name) / extent[0]);
    readRaw(name, Hdf5Type::Float, std::nullopt, matrix.data());
    return matrix;
}

std::vector<std::string> Hdf5Reader::readStrings(const std::string& name) const {
    const auto lock = lockHdf5();
    const Hdf5Handle type(H5Dget_type(dataset(name)));
    auto strings = decodeStrings(type.id(), elementCount(name), [&](void* out) {
        return H5Dread(dataset(name), type.id(), H5S_ALL, H5S_ALL, H5P_DEFAULT, out);
    });
    if (!strings) throw damaged(name);
    return std::move(*strings);
}

std::optional<std::string> Hdf5Reader::text(const std::string& object, const std::string& attribute) const {
    const auto lock = lockHdf5();
    const Hdf5Handle handle = scalarAttribute(file_.id(), object, attribute);
    if (!handle) return std::nullopt;
    const Hdf5Handle type(H5Aget_type(handle.id()));
    const auto strings = decodeStrings(type.id(), 1, [&](void* out) { return H5Aread(handle.id(), type.id(), out); });
    return strings ? std::optional(strings->front()) : std::nullopt;
}

std::optional<double> Hdf5Reader::number(const std::string& object, const std::string& attribute) const {
    const auto lock = lockHdf5();
    const Hdf5Handle handle = scalarAttribute(file_.id(), object, attribute);
    double value = 0;
    if (!handle || H5Aread(handle.id(), H5T_NATIVE_DOUBLE, &value) < 0) return std::nullopt;
    return value;
}

Hdf5Writer::Hdf5Writer(const std::filesystem::path& path) : path_(path), target_(path) {
    const auto lock = lockHdf5();
    const Hdf5Handle access = accessWithoutLocks();
    H5Pset_libver_bounds(access.id(), H5F_LIBVER_V110, H5F_LIBVER_V110);  // This layout checksums its metadata.
    // With no chunk cache, a full disk fails a write and not a dataset's close, after which HDF5 1.14 crashes.
    H5Pset_cache(access.id(), 0, 1, 0, 1);
    const Hdf5Handle creation(H5Pcreate(H5P_FILE_CREATE));
    H5Pset_obj_track_times(creation.id(), false);
    // The file's attributes stay near its start, where desktops look for the name of the format.
    H5Pset_attr_phase_change(creation.id(), 64, 48);
    file_ = Hdf5Handle(H5Fcreate(target_.temporaryPath().string().c_str(), H5F_ACC_TRUNC, creation.id(), access.id()));
    require(static_cast<bool>(file_));
}

void Hdf5Writer::require(bool succeeded) const {
    if (succeeded) return;
    throw Error(msg("%1 cannot be saved. Check that the disk is not full.", path_));
}

std::int64_t Hdf5Writer::createDataset(const std::string& name, std::int64_t type, const Shape& shape) {
    const Hdf5Handle groupCreation(H5Pcreate(H5P_GROUP_CREATE));
    H5Pset_obj_track_times(groupCreation.id(), false);
    for (std::size_t end = name.find('/', 1); end != std::string::npos; end = name.find('/', end + 1)) {
        const std::string group = name.substr(0, end);
        if (H5Lexists(file_.id(), group.c_str(), H5P_DEFAULT) > 0) continue;
        require(static_cast<bool>(
            Hdf5Handle(H5Gcreate2(file_.id(), group.c_str(), H5P_DEFAULT, groupCreation.id(), H5P_DEFAULT))));
    }

    const std::vector<hsize_t> extent(shape.begin(), shape.end());
    const auto rank = static_cast<int>(extent.size());
    const Hdf5Handle space(H5Screate_simple(rank, extent.data(), nullptr));
    const Hdf5Handle creation(H5Pcreate(H5P_DATASET_CREATE));
    H5Pset_obj_track_times(creation.id(), false);
    if (const auto elements = static_cast<hsize_t>(H5Sget_simple_extent_npoints(space.id())); elements > 0) {
        std::vector<hsize_t> chunk = extent;
        chunk[0] = std::clamp<hsize_t>(chunkElements / (elements / extent[0]), 1, extent[0]);
        H5Pset_chunk(creation.id(), rank, chunk.data());
        H5Pset_fletcher32(creation.id());
    }
    Hdf5Handle& handle = datasets_[name];
    handle =
        Hdf5Handle(H5Dcreate2(file_.id(), name.c_str(), type, space.id(), H5P_DEFAULT, creation.id(), H5P_DEFAULT));
    require(static_cast<bool>(handle));
    return handle.id();
}

void Hdf5Writer::createRaw(const std::string& name, Hdf5Type type, const Shape& shape) {
    const auto lock = lockHdf5();
    createDataset(name, nativeType(type), shape);
}

void Hdf5Writer::writeRaw(const std::string& name, Hdf5Type type, std::size_t first, std::size_t count,
                          const void* values) {
    if (count == 0) return;
    const auto lock = lockHdf5();
    const hid_t dataset = datasets_.at(name).id();
    const Hdf5Handle inFile(H5Dget_space(dataset));
    const Hdf5Handle inMemory = selectRows(inFile.id(), first, count);
    require(inMemory && H5Dwrite(dataset, nativeType(type), inMemory.id(), inFile.id(), H5P_DEFAULT, values) >= 0);
}

void Hdf5Writer::writeMatrix(const std::string& name, const Matrix& matrix) {
    create<float>(name, {static_cast<std::size_t>(matrix.rows()), static_cast<std::size_t>(matrix.cols())});
    if (matrix.size() > 0) writeRows(name, 0, matrix.rows(), matrix.data());
}

void Hdf5Writer::writeVector(const std::string& name, const Vector& vector) {
    write(name, std::vector<float>(vector.begin(), vector.end()));
}

void Hdf5Writer::writeStrings(const std::string& name, const std::vector<std::string>& strings) {
    std::size_t length = 1;
    for (const std::string& string : strings) length = std::max(length, string.size());
    std::string bytes(length * strings.size(), '\0');
    for (std::size_t i = 0; i < strings.size(); ++i) strings[i].copy(&bytes[i * length], length);
    const auto lock = lockHdf5();
    const Hdf5Handle type = fixedStringType(length);
    const hid_t dataset = createDataset(name, type.id(), {strings.size()});
    require(strings.empty() || H5Dwrite(dataset, type.id(), H5S_ALL, H5S_ALL, H5P_DEFAULT, bytes.data()) >= 0);
}

void Hdf5Writer::setAttribute(const std::string& object, const std::string& attribute, std::int64_t type,
                              const void* value) {
    const Hdf5Handle space(H5Screate(H5S_SCALAR));
    const Hdf5Handle owner(H5Oopen(file_.id(), object.c_str(), H5P_DEFAULT));
    const Hdf5Handle handle(H5Acreate2(owner.id(), attribute.c_str(), type, space.id(), H5P_DEFAULT, H5P_DEFAULT));
    require(handle && H5Awrite(handle.id(), type, value) >= 0);
}

void Hdf5Writer::setText(const std::string& object, const std::string& attribute, const std::string& text) {
    // Variable length, so that h5py hands it over as str.
    const auto lock = lockHdf5();
    const Hdf5Handle type(H5Tcopy(H5T_C_S1));
    H5Tset_size(type.id(), H5T_VARIABLE);
    H5Tset_cset(type.id(), H5T_CSET_UTF8);
    const char* characters = text.c_str();
    setAttribute(object, attribute, type.id(), static_cast<const void*>(&characters));
}

void Hdf5Writer::setCheckedText(const std::string& object, const std::string& attribute, const std::string& text) {
    const auto lock = lockHdf5();
    setAttribute(object, attribute, fixedStringType(text.size()).id(), text.c_str());
}

void Hdf5Writer::setNumber(const std::string& object, const std::string& attribute, double number) {
    const auto lock = lockHdf5();
    setAttribute(object, attribute, H5T_NATIVE_DOUBLE, &number);
}

void Hdf5Writer::setInteger(const std::string& object, const std::string& attribute, std::int64_t number) {
    const auto lock = lockHdf5();
    setAttribute(object, attribute, H5T_NATIVE_INT64, &number);
}

void Hdf5Writer::commit() {
    {
        const auto lock = lockHdf5();
        require(H5Fflush(file_.id(), H5F_SCOPE_LOCAL) >= 0);
        datasets_.clear();
        require(H5Fclose(file_.release()) >= 0);
    }
    target_.commit();
}

}  // namespace p2evq
