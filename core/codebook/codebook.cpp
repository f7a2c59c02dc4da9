#include "core/codebook/codebook.h"

#include <Eigen/Eigenvalues>
#include <algorithm>

#include "core/base/parallel.h"
#include "core/codebook/nearest_code.h"
#include "core/signal/signal.h"

namespace p2evq {

Matrix Mlp::apply(const MatrixView& rows) const {
    Matrix out = bias2.replicate(rows.rows(), 1);
    parallelBlocks(rows.rows(), 512, [&](std::size_t first, std::size_t count) {
        Matrix hidden = bias1.replicate(count, 1);
        multiply(rows.middleRows(first, count), weight1, hidden, Transpose::Right, 1);
        hidden = hidden.cwiseMax(0.0F);
        multiply(hidden, weight2, out.middleRows(first, count), Transpose::Right, 1);
    });
    return out;
}

std::vector<Assignment> Codebook::assign(const MatrixView& keys) const {
    return nearestCodes(head.apply(keys), codes);
}

Vector Codebook::prototype(Token token) const {
    return decoder.apply(codes.middleRows(token, 1)).row(0).head(patchSamples);
}

std::vector<Assignment> Codebook::neighbours(Token token) const {
    std::vector<Assignment> others;
    others.reserve(size());
    for (Token other = 0; other < size(); ++other) {
        if (other != token) others.push_back({other, (codes.row(other) - codes.row(token)).norm()});
    }
    std::ranges::sort(others, {}, [](const Assignment& other) { return std::pair(other.distance, other.token); });
    return others;
}

Matrix Codebook::principalCoordinates(int dimensions) const {
    const Matrix centred = codes.rowwise() - codes.colwise().mean();
    Matrix covariance(codes.cols(), codes.cols());
    multiply(centred, centred, covariance, Transpose::Left);
    const Eigen::SelfAdjointEigenSolver<Eigen::MatrixXf> solver(covariance);  // By rising variance.
    Matrix axes = Matrix::Zero(dimensions, codes.cols());
    for (Index i = 0; i < std::min<Index>(dimensions, codes.cols()); ++i) {
        axes.row(i) = solver.eigenvectors().col(codes.cols() - 1 - i).transpose();
        // The solver may give either sign, and a model must keep its map and its colours.
        if (axes.row(i).dot(Vector::LinSpaced(codes.cols(), 1, 2)) < 0) axes.row(i) *= -1;
    }
    Matrix coordinates(codes.rows(), dimensions);
    multiply(centred, axes, coordinates, Transpose::Right);
    return coordinates;
}

}  // namespace p2evq
