#pragma once

#include <cstdint>
#include <vector>

#include "core/base/matrix.h"

namespace p2evq {

/// The index of a code, from 0.
using Token = std::int32_t;

/// Two linear layers with a ReLU between them. Weights are [outputs, inputs].
struct Mlp {
    Matrix weight1;
    Vector bias1;
    Matrix weight2;
    Vector bias2;

    Index inputs() const { return weight1.cols(); }
    Index outputs() const { return weight2.rows(); }
    /// [n, inputs] to [n, outputs].
    Matrix apply(const MatrixView& rows) const;
};

struct Assignment {
    Token token = 0;
    float distance = 0;  ///< Euclidean, in the latent space.
};

/// What phase 1 learns.
struct Codebook {
    Mlp head;      ///< Key to latent.
    Matrix codes;  ///< [K, latent width]
    Mlp decoder;   ///< Code to the z-scored PPG patch, followed by whatever else the recipe has it predict.

    Token size() const { return static_cast<Token>(codes.rows()); }
    /// The nearest code for each row of `keys`.
    std::vector<Assignment> assign(const MatrixView& keys) const;
    /// The decoded PPG patch of a code: patchSamples values.
    Vector prototype(Token token) const;
    /// All the other codes, nearest first.
    std::vector<Assignment> neighbours(Token token) const;
    /// The codes on their first `dimensions` principal axes: [K, dimensions]. Near codes get near coordinates, for maps
    /// and colours.
    Matrix principalCoordinates(int dimensions) const;
};

/// One value per epoch.
struct TrainingCurves {
    std::vector<float> loss;
    std::vector<float> perplexity;
    std::vector<float> codeUse;  ///< The share of codes chosen at least once.
};

}  // namespace p2evq
