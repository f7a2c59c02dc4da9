#include "core/codebook/codebook.h"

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
    // Power iteration from a fixed start: only two or three axes are wanted, and their signs must not vary.
    Matrix axes(dimensions, codes.cols());
    for (int i = 0; i < dimensions; ++i) {
        Vector axis = Vector::LinSpaced(codes.cols(), 1, 2);
        for (int step = 0; step < 200; ++step) {
            axis = axis.lazyProduct(covariance).eval();
            for (int earlier = 0; earlier < i; ++earlier) axis -= axis.dot(axes.row(earlier)) * axes.row(earlier);
            axis.normalize();
        }
        axes.row(i) = axis;
    }
    Matrix coordinates(codes.rows(), dimensions);
    multiply(centred, axes, coordinates, Transpose::Right);
    return coordinates;
}

}  // namespace p2evq
