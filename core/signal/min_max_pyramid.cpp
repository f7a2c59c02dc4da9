#include "core/signal/min_max_pyramid.h"

#include "core/base/statistics.h"

namespace p2evq {
namespace {

constexpr std::ptrdiff_t pyramidFan = 4;

/// Whole blocks only: a query takes the remainder from the level below.
template <class Items>
std::vector<Extent> blockExtents(const Items& items) {
    std::vector<Extent> blocks(items.size() / pyramidFan);
    for (std::size_t i = 0; i < blocks.size() * pyramidFan; ++i) blocks[i / pyramidFan].add(items[i]);
    return blocks;
}

/// Adds the items at both ends that fill no block, and leaves the range of the blocks between them.
template <class Items>
void addRaggedEnds(const Items& items, std::ptrdiff_t& begin, std::ptrdiff_t& end, Extent& extent) {
    while (begin < end && begin % pyramidFan != 0) extent.add(items[begin++]);
    while (begin < end && end % pyramidFan != 0) extent.add(items[--end]);
    begin /= pyramidFan;
    end /= pyramidFan;
}

}  // namespace

MinMaxPyramid::MinMaxPyramid(std::span<const float> values) : values_(values) {
    for (std::vector<Extent> level = blockExtents(values_); !level.empty(); level = blockExtents(levels_.back())) {
        levels_.push_back(std::move(level));
    }
}

Extent MinMaxPyramid::extent(std::ptrdiff_t begin, std::ptrdiff_t end) const {
    begin = std::max<std::ptrdiff_t>(begin, 0);
    end = std::min(end, std::ssize(values_));
    Extent result;
    addRaggedEnds(values_, begin, end, result);
    for (std::size_t level = 0; begin < end; ++level) addRaggedEnds(levels_[level], begin, end, result);
    return result;
}

Extent MinMaxPyramid::typicalExtent(std::ptrdiff_t blockSize) const {
    std::vector<double> lows;
    std::vector<double> highs;
    for (std::ptrdiff_t begin = 0; begin < std::ssize(values_); begin += blockSize) {
        const Extent block = extent(begin, begin + blockSize);
        if (block.empty()) continue;
        lows.push_back(block.low);
        highs.push_back(block.high);
    }
    if (lows.empty()) return {};
    return {static_cast<float>(median(std::move(lows))), static_cast<float>(median(std::move(highs)))};
}

}  // namespace p2evq
