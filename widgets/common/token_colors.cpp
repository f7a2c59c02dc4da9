#include "widgets/common/token_colors.h"

#include <algorithm>
#include <cmath>

namespace p2evq {
namespace {

/// Björn Ottosson's Oklab, in which equal steps look equal.
QColor colorFromOklab(float lightness, float greenRed, float blueYellow) {
    const auto cube = [](float value) { return value * value * value; };
    const float l = cube(lightness + 0.39634F * greenRed + 0.21580F * blueYellow);
    const float m = cube(lightness - 0.10556F * greenRed - 0.06385F * blueYellow);
    const float s = cube(lightness - 0.08948F * greenRed - 1.29149F * blueYellow);
    const auto gamma = [](float linear) { return std::pow(std::clamp(linear, 0.0F, 1.0F), 1 / 2.2F); };
    return QColor::fromRgbF(gamma(4.07674F * l - 3.30771F * m + 0.23097F * s),
                            gamma(-1.26844F * l + 2.60976F * m - 0.34132F * s),
                            gamma(-0.00420F * l - 0.70342F * m + 1.70761F * s));
}

}  // namespace

TokenColors::TokenColors(const Matrix& coordinates) {
    Matrix unit = Matrix::Zero(coordinates.rows(), 3);
    for (Index axis = 0; axis < std::min<Index>(3, coordinates.cols()) && unit.rows() > 0; ++axis) {
        const Eigen::ArrayXf centred = coordinates.col(axis).array() - coordinates.col(axis).mean();
        const float deviation = std::sqrt(centred.square().mean());
        if (deviation > 0) unit.col(axis) = (centred / deviation).tanh();
    }
    for (Index code = 0; code < unit.rows(); ++code) {
        colors_.push_back(colorFromOklab(0.79F + 0.11F * unit(code, 1), 0.06F * unit(code, 2), 0.12F * unit(code, 0)));
    }
}

QColor TokenColors::operator()(Token token) const {
    return static_cast<std::size_t>(token) < colors_.size() ? colors_[token] : QColor(Qt::lightGray);
}

}  // namespace p2evq
