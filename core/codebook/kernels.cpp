#include "core/codebook/kernels.h"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "core/codebook/kernels.cpp"
#include <hwy/foreach_target.h>

#include <hwy/aligned_allocator.h>
#include <hwy/highway.h>

HWY_BEFORE_NAMESPACE();
namespace p2evq::HWY_NAMESPACE {

namespace hn = hwy::HWY_NAMESPACE;
using Floats = hn::ScalableTag<float>;
using Lanes = hn::Vec<Floats>;

void halfNormsKernel(const float* rows, std::size_t count, std::size_t width, float* out) {
    const Floats d;
    for (std::size_t row = 0; row < count; ++row, rows += width) {
        Lanes sum = hn::Zero(d);
        std::size_t i = 0;
        for (; i + hn::Lanes(d) <= width; i += hn::Lanes(d)) {
            const Lanes x = hn::LoadU(d, rows + i);
            sum = hn::MulAdd(x, x, sum);
        }
        float total = hn::GetLane(hn::SumOfLanes(d, sum));
        for (; i < width; ++i) total += rows[i] * rows[i];
        out[row] = 0.5F * total;
    }
}

constexpr std::size_t tileItems = 6;     // 12 accumulators and 3 operands fit AVX2's 16 registers.
constexpr std::size_t cachedItems = 48;  // These stay in L1 while every group of queries passes.

/// The lowest score so far in each lane, and its owner's index as a float.
struct RunningBest {
    float* scores;
    float* indices;

    HWY_INLINE RunningBest at(std::size_t offset) const { return {scores + offset, indices + offset}; }

    void reset(std::size_t count) const {
        const Floats d;
        for (std::size_t i = 0; i < count; i += hn::Lanes(d)) {
            hn::Store(hn::Set(d, hwy::HighestValue<float>()), d, scores + i);
            hn::Store(hn::Zero(d), d, indices + i);
        }
    }

    /// The first of the lowest in one vector.
    HWY_INLINE std::int32_t overLanes() const {
        const Floats d;
        const Lanes all = hn::Load(d, scores);
        const auto higher = hn::Gt(all, hn::MinOfLanes(d, all));
        const Lanes tied = hn::IfThenElse(higher, hn::Set(d, hwy::HighestValue<float>()), hn::Load(d, indices));
        return static_cast<std::int32_t>(hn::GetLane(hn::MinOfLanes(d, tied)));
    }
};

HWY_INLINE void keepLower(Lanes score, Lanes index, Lanes& best, Lanes& bestIndex) {
    const auto better = hn::Lt(score, best);
    best = hn::IfThenElse(better, score, best);
    bestIndex = hn::IfThenElse(better, index, bestIndex);
}

/// Two vectors of queries. They lie across the lanes, so the items need no packing.
struct QueryGroup {
    const float* packed;  ///< [width, two vectors]
    const float* halfNorms;
    std::size_t first;
    RunningBest best;
};

/// Scores `Items` items against a group, as |item|²/2 - query·item. `bestOfItems` has one vector for each.
template <std::size_t Items, bool BothWays>
HWY_INLINE void scoreTile(const QueryGroup& group, const float* items, const float* halfNorms, std::size_t first,
                          std::size_t width, RunningBest bestOfItems) {
    const Floats d;
    const std::size_t lanes = hn::Lanes(d);
    Lanes scores[Items][2];
    HWY_UNROLL(6) for (std::size_t item = 0; item < Items; ++item) {
        scores[item][0] = scores[item][1] = hn::Set(d, halfNorms[first + item]);
    }
    items += first * width;
    HWY_UNROLL(2) for (std::size_t i = 0; i < width; ++i) {
        const Lanes low = hn::Load(d, group.packed + 2 * i * lanes);
        const Lanes high = hn::Load(d, group.packed + (2 * i + 1) * lanes);
        HWY_UNROLL(6) for (std::size_t item = 0; item < Items; ++item) {
            const Lanes value = hn::Set(d, items[item * width + i]);
            scores[item][0] = hn::NegMulAdd(value, low, scores[item][0]);
            scores[item][1] = hn::NegMulAdd(value, high, scores[item][1]);
        }
    }
    HWY_UNROLL(2) for (std::size_t half = 0; half < 2; ++half) {
        const RunningBest ofQueries = group.best.at(half * lanes);
        Lanes best = hn::Load(d, ofQueries.scores);
        Lanes bestItem = hn::Load(d, ofQueries.indices);
        HWY_UNROLL(6) for (std::size_t item = 0; item < Items; ++item) {
            keepLower(scores[item][half], hn::Set(d, static_cast<float>(static_cast<int>(first + item))), best,
                      bestItem);
        }
        hn::Store(best, d, ofQueries.scores);
        hn::Store(bestItem, d, ofQueries.indices);
    }
    if constexpr (BothWays) {
        const Lanes lowNorms = hn::Load(d, group.halfNorms);
        const Lanes highNorms = hn::Load(d, group.halfNorms + lanes);
        const Lanes lowQueries = hn::Iota(d, static_cast<float>(static_cast<int>(group.first)));
        const Lanes highQueries = hn::Add(lowQueries, hn::Set(d, static_cast<float>(lanes)));
        HWY_UNROLL(6) for (std::size_t item = 0; item < Items; ++item) {
            const RunningBest ofItem = bestOfItems.at(item * lanes);
            Lanes best = hn::Load(d, ofItem.scores);
            Lanes bestQuery = hn::Load(d, ofItem.indices);
            keepLower(hn::Add(scores[item][0], lowNorms), lowQueries, best, bestQuery);
            keepLower(hn::Add(scores[item][1], highNorms), highQueries, best, bestQuery);
            hn::Store(best, d, ofItem.scores);
            hn::Store(bestQuery, d, ofItem.indices);
        }
    }
}

template <bool BothWays>
void search(const float* queries, std::size_t queryCount, const float* items, const float* halfNorms,
            std::size_t itemCount, std::size_t width, const NearestPairs& out) {
    const std::size_t lanes = hn::Lanes(Floats());
    const std::size_t groupSize = 2 * lanes;
    const std::size_t padded = (queryCount + groupSize - 1) / groupSize * groupSize;
    const auto buffer = hwy::AllocateAligned<float>(padded * (width + 3) + cachedItems * groupSize);
    float* packed = buffer.get();
    float* queryNorms = packed + padded * width;
    const RunningBest bestOfQueries{queryNorms + padded, queryNorms + 2 * padded};
    const RunningBest bestOfItems{queryNorms + 3 * padded, queryNorms + 3 * padded + cachedItems * lanes};
    for (std::size_t query = 0; query < padded; ++query) {
        float* column = packed + (query - query % groupSize) * width + query % groupSize;
        for (std::size_t i = 0; i < width; ++i)
            column[i * groupSize] = query < queryCount ? queries[query * width + i] : 0;
        queryNorms[query] = hwy::HighestValue<float>();  // So that no item chooses the padding.
    }
    if constexpr (BothWays) halfNormsKernel(queries, queryCount, width, queryNorms);
    bestOfQueries.reset(padded);

    for (std::size_t begin = 0; begin < itemCount; begin += cachedItems) {
        const std::size_t end = HWY_MIN(itemCount, begin + cachedItems);
        if constexpr (BothWays) bestOfItems.reset(cachedItems * lanes);
        const auto bestOf = [&](std::size_t item) { return bestOfItems.at((item - begin) * lanes); };
        for (std::size_t query = 0; query < padded; query += groupSize) {
            const QueryGroup group{packed + query * width, queryNorms + query, query, bestOfQueries.at(query)};
            std::size_t item = begin;
            for (; item + tileItems <= end; item += tileItems)
                scoreTile<tileItems, BothWays>(group, items, halfNorms, item, width, bestOf(item));
            for (; item < end; ++item) scoreTile<1, BothWays>(group, items, halfNorms, item, width, bestOf(item));
        }
        if constexpr (BothWays) {
            for (std::size_t item = begin; item < end; ++item) out.queryOfItem[item] = bestOf(item).overLanes();
        }
    }
    for (std::size_t query = 0; query < queryCount; ++query) {
        out.itemOfQuery[query] = static_cast<std::int32_t>(bestOfQueries.indices[query]);
        if constexpr (BothWays) out.scoreOfQuery[query] = bestOfQueries.scores[query];
    }
}

void nearestKernel(const float* queries, std::size_t queryCount, const float* items, const float* halfNorms,
                   std::size_t itemCount, std::size_t width, const NearestPairs& out) {
    const auto chosen = out.queryOfItem == nullptr ? search<false> : search<true>;
    chosen(queries, queryCount, items, halfNorms, itemCount, width, out);
}

template <class Tag>
HWY_INLINE void adamWLanes(Tag d, AdamWCoefficients c, float* parameters, float* gradient, float* firstMoment,
                           float* secondMoment) {
    const auto g = hn::LoadU(d, gradient);
    auto m = hn::MulAdd(hn::Set(d, c.beta1), hn::LoadU(d, firstMoment), hn::Mul(hn::Set(d, 1 - c.beta1), g));
    auto v =
        hn::MulAdd(hn::Set(d, c.beta2), hn::LoadU(d, secondMoment), hn::Mul(hn::Set(d, 1 - c.beta2), hn::Mul(g, g)));
    // The moments of an idle code would decay into subnormal numbers, which some processors handle very slowly.
    const auto tiny = hn::Set(d, 1e-28F);
    m = hn::IfThenElseZero(hn::Gt(hn::Abs(m), tiny), m);
    v = hn::IfThenElseZero(hn::Gt(v, tiny), v);
    const auto change = hn::Div(hn::Mul(hn::Set(d, c.stepSize), m), hn::Add(hn::Sqrt(v), hn::Set(d, c.epsilon)));
    hn::StoreU(hn::MulSub(hn::Set(d, c.keep), hn::LoadU(d, parameters), change), d, parameters);
    hn::StoreU(m, d, firstMoment);
    hn::StoreU(v, d, secondMoment);
    hn::StoreU(hn::Zero(d), d, gradient);
}

void adamWKernel(AdamWCoefficients c, std::size_t count, float* parameters, float* gradient, float* firstMoment,
                 float* secondMoment) {
    const Floats d;
    std::size_t i = 0;
    for (; i + hn::Lanes(d) <= count; i += hn::Lanes(d)) {
        adamWLanes(d, c, parameters + i, gradient + i, firstMoment + i, secondMoment + i);
    }
    for (; i < count; ++i) {
        adamWLanes(hn::CappedTag<float, 1>(), c, parameters + i, gradient + i, firstMoment + i, secondMoment + i);
    }
}

}  // namespace p2evq::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace p2evq {

HWY_EXPORT(halfNormsKernel);
HWY_EXPORT(nearestKernel);
HWY_EXPORT(adamWKernel);

void halfSquaredNorms(const float* rows, std::size_t count, std::size_t width, float* out) {
    HWY_DYNAMIC_DISPATCH(halfNormsKernel)(rows, count, width, out);
}

void nearestItems(const float* queries, std::size_t queryCount, const float* items, const float* halfNorms,
                  std::size_t itemCount, std::size_t width, std::int32_t* out) {
    if (queryCount == 0) return;
    HWY_DYNAMIC_DISPATCH(nearestKernel)(queries, queryCount, items, halfNorms, itemCount, width,
                                        NearestPairs{out, nullptr, nullptr});
}

void nearestBothWays(const float* queries, std::size_t queryCount, const float* items, const float* halfNorms,
                     std::size_t itemCount, std::size_t width, const NearestPairs& out) {
    HWY_DYNAMIC_DISPATCH(nearestKernel)(queries, queryCount, items, halfNorms, itemCount, width, out);
}

void adamWUpdate(const AdamWCoefficients& coefficients, std::size_t count, float* parameters, float* gradient,
                 float* firstMoment, float* secondMoment) {
    HWY_DYNAMIC_DISPATCH(adamWKernel)(coefficients, count, parameters, gradient, firstMoment, secondMoment);
}

}  // namespace p2evq
#endif
