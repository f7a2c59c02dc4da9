#include "core/weights/tensor_file.h"

#include <fmt/ranges.h>

#include <algorithm>
#include <bit>
#include <cstring>
#include <fstream>

#include "core/base/files.h"

namespace p2evq {
namespace {

static_assert(std::endian::native == std::endian::little, "Weights files are little-endian.");

Dimensions rowMajorStrides(const Dimensions& shape) {
    Dimensions strides(shape.size(), 1);
    for (std::size_t axis = shape.size(); axis-- > 1;) strides[axis - 1] = strides[axis] * shape[axis];
    return strides;
}

/// False if the view reaches outside its storage.
template <class Element>
bool gatherTensor(const StoredTensor& tensor, std::span<float> out) {
    const Dimensions rowMajor = rowMajorStrides(tensor.shape);
    const Dimensions& strides = tensor.strides.empty() ? rowMajor : tensor.strides;
    if (tensor.offset < 0 || strides.size() != rowMajor.size() || std::ranges::min(strides) < 0) return false;
    auto last = static_cast<double>(tensor.offset);
    for (std::size_t axis = 0; axis < strides.size(); ++axis) {
        last += static_cast<double>(tensor.shape[axis] - 1) * static_cast<double>(strides[axis]);
    }
    const std::string storage = tensor.readStorage();
    if ((last + 1) * sizeof(Element) > static_cast<double>(storage.size())) return false;

    const bool contiguous = strides == rowMajor;
    for (Index i = 0; i < std::ssize(out); ++i) {
        Index at = contiguous ? i : 0;
        for (std::size_t axis = 0; !contiguous && axis < strides.size(); ++axis) {
            at += i / rowMajor[axis] % tensor.shape[axis] * strides[axis];
        }
        Element element{};
        std::memcpy(static_cast<void*>(&element), storage.data() + (tensor.offset + at) * sizeof element,
                    sizeof element);
        out[i] = static_cast<float>(element);
    }
    return true;
}

bool gatherAsFloat(const StoredTensor& tensor, std::span<float> out) {
    switch (tensor.type) {
        case ElementType::Float32:
            return gatherTensor<float>(tensor, out);
        case ElementType::Float64:
            return gatherTensor<double>(tensor, out);
        case ElementType::Float16:
            return gatherTensor<Eigen::half>(tensor, out);
        case ElementType::BFloat16:
            return gatherTensor<Eigen::bfloat16>(tensor, out);
        case ElementType::Other:
            break;
    }
    return false;
}

}  // namespace

TensorFile::TensorFile(std::filesystem::path path, std::uint64_t fileBytes, std::map<std::string, StoredTensor> tensors,
                       Progress& progress)
    : path_(std::move(path)),
      fileBytes_(static_cast<double>(fileBytes)),
      tensors_(std::move(tensors)),
      progress_(progress) {}

const Dimensions& TensorFile::shape(const std::string& name, const Dimensions& expected) const {
    const auto found = tensors_.find(name);
    if (found == tensors_.end()) {
        throw Error(msg("%1 lacks the tensor %2, so it does not hold the weights of this encoder.", path_, name));
    }
    const auto fits = [](Index size, Index wanted) { return size > 0 && (wanted == anySize || size == wanted); };
    if (!std::ranges::equal(found->second.shape, expected, fits)) throw unexpectedShape(name);
    return found->second.shape;
}

Matrix TensorFile::matrix(const std::string& name, const Dimensions& expected) {
    const Dimensions& sizes = shape(name, expected);
    const auto damaged = [&] {
        return Error(msg("%1 is damaged: the tensor %2 is incomplete, or does not hold finite floating-point numbers.",
                         path_, name));
    };
    double count = 1;
    for (const Index size : sizes) count *= static_cast<double>(size);
    // Views can repeat their storage without end, so the file's size bounds what is allocated.
    valuesRead_ += count;
    if (valuesRead_ > fileBytes_) throw damaged();

    Matrix values(sizes.front(), static_cast<Index>(count) / sizes.front());
    if (!gatherAsFloat(tensors_.at(name), {values.data(), static_cast<std::size_t>(values.size())}) ||
        !std::isfinite((values * 0.0F).sum())) {
        throw damaged();
    }
    progress_.report(std::min(valuesRead_ * sizeof(float), fileBytes_), fileBytes_);
    return values;
}

Error TensorFile::unexpectedShape(const std::string& name) const {
    return Error(msg("%1: the tensor %2 has the shape %3, which does not fit this encoder.", path_, name,
                     fmt::format("{}", tensors_.at(name).shape)));
}

std::string startOfWeightsFile(const std::filesystem::path& path) {
    requireReadableFile(path);
    std::ifstream file(path, std::ios::binary);
    std::string start(32, '\0');
    start.resize(static_cast<std::size_t>(file.read(start.data(), std::ssize(start)).gcount()));
    if (start.empty()) throw Error(msg("%1 is empty. Download it again.", path));
    const std::string_view text =
        std::string_view(start).substr(std::min(start.find_first_not_of(" \r\n"), start.size()));
    for (const char* opening : {"<!DOCTYPE", "<!doctype", "<html", "version https://git-lfs"}) {
        if (text.starts_with(opening)) {
            throw Error(msg("%1 is a web page or a Git LFS pointer, not the weights. Download the file itself.", path));
        }
    }
    return start;
}

}  // namespace p2evq
