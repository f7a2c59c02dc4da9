#include "core/base/matrix.h"

#include <cblas.h>

#include <cassert>

namespace p2evq {

void multiply(const MatrixView& left, const MatrixView& right, Eigen::Ref<Matrix> out, Transpose transpose,
              float keep) {
    // Callers spread work with parallelFor; a second pool inside BLAS would oversubscribe the cores.
    [[maybe_unused]] static const bool singleThreaded = (openblas_set_num_threads(1), true);
    if (out.size() == 0) return;
    const Index depth = transpose == Transpose::Left ? left.rows() : left.cols();
    assert(depth == (transpose == Transpose::Right ? right.cols() : right.rows()));
    cblas_sgemm(CblasRowMajor, transpose == Transpose::Left ? CblasTrans : CblasNoTrans,
                transpose == Transpose::Right ? CblasTrans : CblasNoTrans, out.rows(), out.cols(), depth, 1,
                left.data(), left.outerStride(), right.data(), right.outerStride(), keep, out.data(),
                out.outerStride());
}

}  // namespace p2evq
