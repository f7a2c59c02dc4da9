#pragma once

#include <cstddef>
#include <cstdint>

// The codebook's inner loops, compiled for several instruction sets and chosen at run time. They take plain pointers to
// row-major data, so that no inline code from another header is built for an instruction set that the machine may lack.

namespace p2evq {

/// out[i] = |rows[i]|² / 2
void halfSquaredNorms(const float* rows, std::size_t count, std::size_t width, float* out);

/// For each query, the index of the nearest item; the first of equals. `halfNorms` are the items'.
void nearestItems(const float* queries, std::size_t queryCount, const float* items, const float* halfNorms,
                  std::size_t itemCount, std::size_t width, std::int32_t* out);

/// Where nearestBothWays() writes.
struct NearestPairs {
    std::int32_t* itemOfQuery;
    float* scoreOfQuery;  ///< |item|²/2 - query·item, by which searches of different items can be compared.
    std::int32_t* queryOfItem;
};

/// nearestItems(), and from the same products the nearest query of each item. There is at least one query.
void nearestBothWays(const float* queries, std::size_t queryCount, const float* items, const float* halfNorms,
                     std::size_t itemCount, std::size_t width, const NearestPairs& out);

/// One AdamW step's constants, with the bias corrections folded in.
struct AdamWCoefficients {
    float beta1;
    float beta2;
    float keep;  ///< 1 - learning rate · weight decay
    float stepSize;
    float epsilon;
};

/// Updates the parameters and both moments, and sets the gradient to zero.
void adamWUpdate(const AdamWCoefficients& coefficients, std::size_t count, float* parameters, float* gradient,
                 float* firstMoment, float* secondMoment);

}  // namespace p2evq
