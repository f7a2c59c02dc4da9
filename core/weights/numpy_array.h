#pragma once

#include "core/weights/pickle.h"

namespace p2evq {

struct NumpyArray {
    std::vector<std::size_t> shape;
    std::vector<double> values;  ///< Row-major, whatever the order, type and endianness in the file.
};

/// The array of numbers or booleans under `keys`, such as {"signal", "wrist", "BVP"}. Only its own bytes are read.
NumpyArray readNumpyArray(const Pickle& pickle, const std::vector<std::string>& keys);

}  // namespace p2evq
