#pragma once

#include <QColor>
#include <vector>

#include "core/codebook/codebook.h"

namespace p2evq {

/// One colour per code, such that similar codes look alike. The colours are light enough to carry black text, in both
/// themes, and differ mostly in blue against orange and in lightness, which colour-blind people see too.
class TokenColors {
public:
    TokenColors() = default;
    explicit TokenColors(const Codebook& codebook) : TokenColors(codebook.principalCoordinates(3)) {}
    /// [K, up to 3]
    explicit TokenColors(const Matrix& coordinates);

    /// Grey for a token that the codebook lacks.
    QColor operator()(Token token) const;

private:
    std::vector<QColor> colors_;
};

}  // namespace p2evq
