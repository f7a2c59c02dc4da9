#pragma once

#include <algorithm>
#include <limits>
#include <span>
#include <vector>

namespace p2evq {

/// The least and the greatest of some values. It is empty if all of them are NaN.
struct Extent {
    float low = std::numeric_limits<float>::infinity();
    float high = -std::numeric_limits<float>::infinity();

    bool empty() const { return low > high; }
    /// NaN fails both comparisons, and so is left out.
    void add(float value) { add(Extent{value, value}); }
    void add(const Extent& other) {
        low = other.low < low ? other.low : low;
        high = other.high > high ? other.high : high;
    }
};

/// The extents of a series' blocks of 4, 16, 64... values, so that drawing costs the same at any zoom. The values must
/// outlive it.
class MinMaxPyramid {
public:
    MinMaxPyramid() = default;
    explicit MinMaxPyramid(std::span<const float> values);

    std::span<const float> values() const { return values_; }
    /// Of the values [begin, end), exactly and in logarithmic time. The range may reach past either end.
    Extent extent(std::ptrdiff_t begin, std::ptrdiff_t end) const;
    /// The median low and the median high of consecutive blocks: a scale that a few artefacts do not move.
    Extent typicalExtent(std::ptrdiff_t blockSize) const;

private:
    std::span<const float> values_;
    std::vector<std::vector<Extent>> levels_;
};

}  // namespace p2evq
