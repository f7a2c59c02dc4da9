#pragma once

#include <Eigen/Core>
#include <span>

namespace p2evq {

using Index = Eigen::Index;
/// One item (patch, code, window) per row, contiguous as in HDF5 and LibTorch.
using Matrix = Eigen::Matrix<float, Eigen::Dynamic, Eigen::Dynamic, Eigen::RowMajor>;
using Vector = Eigen::RowVectorXf;
using MatrixView = Eigen::Ref<const Matrix>;

inline std::span<const float> spanOf(const Vector& vector) {
    return {vector.data(), static_cast<std::size_t>(vector.size())};
}
inline std::span<const float> rowOf(const Matrix& matrix, Index row) {
    return {matrix.data() + row * matrix.cols(), static_cast<std::size_t>(matrix.cols())};
}

enum class Transpose { None, Left, Right };

/// out = left · right + keep · out, on the calling thread, by BLAS, which picks its kernels at run time (Eigen's own
/// products are limited to SSE2 in a portable build). `out` must have the right size.
void multiply(const MatrixView& left, const MatrixView& right, Eigen::Ref<Matrix> out,
              Transpose transpose = Transpose::None, float keep = 0);

}  // namespace p2evq
