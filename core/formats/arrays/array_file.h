#pragma once

#include <functional>

#include "core/formats/bytes.h"
#include "core/formats/source.h"
#include "core/signal/signal.h"

namespace p2evq {

/// A vector or a matrix of numbers; dimensions of 1 do not count. A vector has one column.
struct StoredArray {
    std::string name;  ///< Its path. An element of a cell or struct array ends in its number: "data(2)/ppg".
    std::size_t rows = 0;
    std::size_t columns = 1;
    std::string sensor;  ///< What an attribute calls it.
    std::string unit;
    /// A block of the array, row after row.
    std::function<std::vector<double>(SampleRange rows, SampleRange columns)> read;
};

/// A number, vector or matrix within an array of any shape.
struct ArrayPlane {
    std::string name;
    std::vector<std::size_t> axes;    ///< Those of its rows and columns, as far as it has them.
    std::vector<std::size_t> origin;  ///< Where it starts on each axis of the array.
};

/// The array itself, or for one such as [segment, channel, sample] a matrix for each channel. None for other shapes.
std::vector<ArrayPlane> planesOf(const std::string& name, const std::vector<std::size_t>& shape);

/// What MAT, HDF5, NumPy and JSON files have in common: named arrays, numbers and texts. Attributes are named like
/// members.
struct ArrayFile {
    std::filesystem::path path;
    std::string format;
    std::vector<StoredArray> arrays;
    std::vector<std::pair<std::string, double>> numbers;
    std::vector<std::pair<std::string, std::vector<std::string>>> texts;
    std::vector<Message> notes = {};

    /// Adds an array or a number whose elements are at `data`, which `owner` keeps alive.
    void addInMemory(const std::string& name, const std::vector<std::size_t>& shape, bool columnMajor, NumberType type,
                     const char* data, const std::shared_ptr<const void>& owner);
};

/// Works out which arrays are channels, times and segments, and which numbers are their rates.
std::unique_ptr<Source> sourceOfArrays(ArrayFile file, Progress& progress);

}  // namespace p2evq
