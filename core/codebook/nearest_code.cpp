#include "core/codebook/nearest_code.h"

#include "core/base/parallel.h"
#include "core/codebook/kernels.h"

namespace p2evq {

std::vector<Assignment> nearestCodes(const Matrix& latents, const Matrix& codes) {
    constexpr std::size_t blockRows = 256;
    Vector halfNorms(codes.rows());
    halfSquaredNorms(codes.data(), codes.rows(), codes.cols(), halfNorms.data());
    std::vector<Assignment> assignments(latents.rows());
    parallelBlocks(assignments.size(), blockRows, [&](std::size_t first, std::size_t count) {
        std::array<Token, blockRows> tokens{};
        nearestItems(latents.row(first).data(), count, codes.data(), halfNorms.data(), codes.rows(), codes.cols(),
                     tokens.data());
        for (std::size_t i = 0; i < count; ++i) {
            assignments[first + i] = {tokens[i], (latents.row(first + i) - codes.row(tokens[i])).norm()};
        }
    });
    return assignments;
}

}  // namespace p2evq
