#pragma once

#include <filesystem>
#include <map>
#include <optional>
#include <string>
#include <vector>

#include "core/base/error.h"
#include "core/base/files.h"
#include "core/base/hdf5_handle.h"
#include "core/base/matrix.h"

namespace p2evq {

using Shape = std::vector<std::size_t>;

enum class Hdf5Type { Float, Double, Int32, Int64, UInt8 };

template <class T>
consteval Hdf5Type hdf5TypeOf() {
    if constexpr (std::is_same_v<T, float>) return Hdf5Type::Float;
    if constexpr (std::is_same_v<T, double>) return Hdf5Type::Double;
    if constexpr (std::is_same_v<T, std::int32_t>) return Hdf5Type::Int32;
    if constexpr (std::is_same_v<T, std::int64_t>) return Hdf5Type::Int64;
    if constexpr (std::is_same_v<T, std::uint8_t>) return Hdf5Type::UInt8;
    throw "This element type has no HDF5 counterpart here.";
}

/// Reads datasets by path, from any thread. Whatever is missing or damaged throws an Error that names it.
class Hdf5Reader {
public:
    explicit Hdf5Reader(const std::filesystem::path& path);

    const std::filesystem::path& path() const { return path_; }
    /// The error to throw when `part` of the file is missing or makes no sense.
    Error damaged(const std::string& part) const;
    bool has(const std::string& name) const;
    Shape shape(const std::string& name) const;

    /// All elements in row-major order, converted to T.
    template <class T>
    std::vector<T> read(const std::string& name) const {
        std::vector<T> values(elementCount(name));
        readRaw(name, hdf5TypeOf<T>(), std::nullopt, values.data());
        return values;
    }
    /// `count` items along the first dimension; `out` has room for them.
    template <class T>
    void readRows(const std::string& name, std::size_t first, std::size_t count, T* out) const {
        readRaw(name, hdf5TypeOf<T>(), std::pair(first, count), out);
    }
    /// [first dimension, all the others]
    Matrix readMatrix(const std::string& name) const;
    std::vector<std::string> readStrings(const std::string& name) const;

    /// Attributes of the group or dataset `object` ("/" for the file); empty if absent or of another kind.
    std::optional<std::string> text(const std::string& object, const std::string& attribute) const;
    std::optional<double> number(const std::string& object, const std::string& attribute) const;

private:
    std::int64_t dataset(const std::string& name) const;
    std::size_t elementCount(const std::string& name) const;
    void readRaw(const std::string& name, Hdf5Type type, std::optional<std::pair<std::size_t, std::size_t>> rows,
                 void* out) const;

    std::filesystem::path path_;
    Hdf5Handle file_;
    mutable std::map<std::string, Hdf5Handle> datasets_;  ///< Kept open for their chunk caches; under the HDF5 lock.
};

/// Writes a new file through SafeWrite: nothing appears at `path` before commit(). Groups are made as needed, numeric
/// data carries checksums, and equal content gives equal bytes.
class Hdf5Writer {
public:
    explicit Hdf5Writer(const std::filesystem::path& path);

    template <class T>
    void create(const std::string& name, const Shape& shape) {
        createRaw(name, hdf5TypeOf<T>(), shape);
    }
    template <class T>
    void writeRows(const std::string& name, std::size_t first, std::size_t count, const T* values) {
        writeRaw(name, hdf5TypeOf<T>(), first, count, values);
    }
    template <class T>
    void write(const std::string& name, const std::vector<T>& values) {
        create<T>(name, {values.size()});
        writeRows(name, 0, values.size(), values.data());
    }
    void writeMatrix(const std::string& name, const Matrix& matrix);
    void writeVector(const std::string& name, const Vector& vector);
    void writeStrings(const std::string& name, const std::vector<std::string>& strings);

    /// `object` is an existing group or dataset, or "/".
    void setText(const std::string& object, const std::string& attribute, const std::string& text);
    /// Stores the text under a checksum. h5py hands it over as bytes, where setText gives str.
    void setCheckedText(const std::string& object, const std::string& attribute, const std::string& text);
    void setNumber(const std::string& object, const std::string& attribute, double number);
    void setInteger(const std::string& object, const std::string& attribute, std::int64_t number);

    void commit();

private:
    void createRaw(const std::string& name, Hdf5Type type, const Shape& shape);
    void writeRaw(const std::string& name, Hdf5Type type, std::size_t first, std::size_t count, const void* values);
    std::int64_t createDataset(const std::string& name, std::int64_t type, const Shape& shape);
    void setAttribute(const std::string& object, const std::string& attribute, std::int64_t type, const void* value);
    void require(bool succeeded) const;

    std::filesystem::path path_;
    SafeWrite target_;
    Hdf5Handle file_;
    std::map<std::string, Hdf5Handle> datasets_;
};

}  // namespace p2evq
