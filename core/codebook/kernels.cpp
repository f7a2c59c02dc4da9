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

/// Scores `Items` items against two vectors of queries, as |item|²/2 - query·item, and keeps the running minimum.
/// Queries lie across the lanes, so the items need no packing and the minimum no horizontal step.
template <std::size_t Items>
HWY_INLINE void scoreTile(const float* packedQueries, const float* items, const float* halfNorms, std::size_t first,
                          std::size_t width, float* bestScores, float* bestItems) {
    const Floats d;
    const std::size_t lanes = hn::Lanes(d);
    Lanes scores[Items][2];
    HWY_UNROLL(6) for (std::size_t item = 0; item < Items; ++item) {
        scores[item][0] = scores[item][1] = hn::Set(d, halfNorms[first + item]);
    }
    items += first * width;
    HWY_UNROLL(2) for (std::size_t i = 0; i < width; ++i) {
        const Lanes low = hn::Load(d, packedQueries + 2 * i * lanes);
        const Lanes high = hn::Load(d, packedQueries + (2 * i + 1) * lanes);
        HWY_UNROLL(6) for (std::size_t item = 0; item < Items; ++item) {
            const Lanes value = hn::Set(d, items[item * width + i]);
            scores[item][0] = hn::NegMulAdd(value, low, scores[item][0]);
            scores[item][1] = hn::NegMulAdd(value, high, scores[item][1]);
        }
    }
    HWY_UNROLL(2) for (std::size_t half = 0; half < 2; ++half) {
        Lanes best = hn::Load(d, bestScores + half * lanes);
        Lanes bestItem = hn::Load(d, bestItems + half * lanes);
        HWY_UNROLL(6) for (std::size_t item = 0; item < Items; ++item) {
            const auto better = hn::Lt(scores[item][half], best);
            best = hn::IfThenElse(better, scores[item][half], best);
            bestItem = hn::IfThenElse(better, hn::Set(d, static_cast<float>(static_cast<int>(first + item))), bestItem);
        }
        hn::Store(best, d, bestScores + half * lanes);
        hn::Store(bestItem, d, bestItems + half * lanes);
    }
}

void nearestKernel(const float* queries, std::size_t queryCount, const float* items, const float* halfNorms,
                   std::size_t itemCount, std::size_t width, std::int32_t* out) {
    constexpr std::size_t tileItems = 6;     // 12 accumulators and 3 operands fit AVX2's 16 registers.
    constexpr std::size_t cachedItems = 48;  // These stay in L1 while every group of queries passes.
    const std::size_t group = 2 * hn::Lanes(Floats());
    const std::size_t padded = (queryCount + group - 1) / group * group;
    const auto buffer = hwy::AllocateAligned<float>(padded * (width + 2));
    float* packed = buffer.get();
    float* bestScores = packed + padded * width;
    float* bestItems = bestScores + padded;
    for (std::size_t query = 0; query < padded; ++query) {
        float* column = packed + (query - query % group) * width + query % group;
        for (std::size_t i = 0; i < width; ++i) column[i * group] = query < queryCount ? queries[query * width + i] : 0;
        bestScores[query] = hwy::HighestValue<float>();
        bestItems[query] = 0;
    }

    for (std::size_t begin = 0; begin < itemCount; begin += cachedItems) {
        const std::size_t end = HWY_MIN(itemCount, begin + cachedItems);
        for (std::size_t query = 0; query < padded; query += group) {
            std::size_t item = begin;
            for (; item + tileItems <= end; item += tileItems) {
                scoreTile<tileItems>(packed + query * width, items, halfNorms, item, width, bestScores + query,
                                     bestItems + query);
            }
            for (; item < end; ++item) {
                scoreTile<1>(packed + query * width, items, halfNorms, item, width, bestScores + query,
                             bestItems + query);
            }
        }
    }
    for (std::size_t query = 0; query < queryCount; ++query) out[query] = static_cast<std::int32_t>(bestItems[query]);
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
    HWY_DYNAMIC_DISPATCH(nearestKernel)(queries, queryCount, items, halfNorms, itemCount, width, out);
}

void adamWUpdate(const AdamWCoefficients& coefficients, std::size_t count, float* parameters, float* gradient,
                 float* firstMoment, float* secondMoment) {
    HWY_DYNAMIC_DISPATCH(adamWKernel)(coefficients, count, parameters, gradient, firstMoment, secondMoment);
}

}  // namespace p2evq
#endif
