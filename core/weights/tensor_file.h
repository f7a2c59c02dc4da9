#pragma once

#include <filesystem>
#include <functional>
#include <map>
#include <string>
#include <vector>

#include "core/base/matrix.h"
#include "core/base/progress.h"

namespace p2evq {

using Dimensions = std::vector<Index>;
/// In an expected shape, any size of at least 1.
inline constexpr Index anySize = -1;

enum class ElementType { Float32, Float64, Float16, BFloat16, Other };

/// A view into little-endian storage, as PyTorch describes one. Nothing in it is trusted before it is read.
struct StoredTensor {
    Dimensions shape;
    Dimensions strides;  ///< In elements; empty for row-major order.
    Index offset = 0;    ///< In elements.
    ElementType type = ElementType::Float32;
    std::function<std::string()> readStorage;
};

/// The named tensors of a weights file. Each is read only when it is asked for, and then as float32. One that is
/// missing, of another shape, out of bounds or not finite throws an Error that names it.
class TensorFile {
public:
    /// `progress` must outlive the object, and gets the share of `fileBytes` read so far.
    TensorFile(std::filesystem::path path, std::uint64_t fileBytes, std::map<std::string, StoredTensor> tensors,
               Progress& progress);

    const std::filesystem::path& path() const { return path_; }
    bool has(const std::string& name) const { return tensors_.contains(name); }
    const Dimensions& shape(const std::string& name, const Dimensions& expected) const;
    /// [first dimension, all the others]
    Matrix matrix(const std::string& name, const Dimensions& expected);
    Vector vector(const std::string& name, Index size) { return matrix(name, {size}).transpose(); }

    /// For a tensor whose shape contradicts the rest of the network.
    Error unexpectedShape(const std::string& name) const;

private:
    std::filesystem::path path_;
    double fileBytes_;
    double valuesRead_ = 0;
    std::map<std::string, StoredTensor> tensors_;
    Progress& progress_;
};

/// The first bytes of a weights file. Throws for what failed downloads leave in its place: nothing, a web page or a
/// Git LFS pointer.
std::string startOfWeightsFile(const std::filesystem::path& path);

}  // namespace p2evq
