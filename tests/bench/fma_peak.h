#pragma once

#include <algorithm>
#include <atomic>
#include <chrono>
#include <cstddef>

#include "core/base/parallel.h"

namespace p2evq::bench {
namespace detail {

using Floats4 = float __attribute__((vector_size(16)));
using Floats8 = float __attribute__((vector_size(32)));
using Floats16 = float __attribute__((vector_size(64)));

constexpr int peakChains = 12;  ///< Enough independent sums to hide the latency of two FMA units.
constexpr int peakRounds = 5000000;

/// Returns the multiply-adds done. The compiler contracts `sum * a + b` to one instruction where the target has it.
template <class Floats>
[[gnu::always_inline]] inline double spinMultiplyAdds() {
    constexpr int lanes = sizeof(Floats) / sizeof(float);
    volatile float opaque = 0.5F;
    Floats sums[peakChains];
    for (Floats& sum : sums) sum = Floats{} + opaque;
    const Floats factor = Floats{} + opaque;
    const Floats term = Floats{} + opaque;
    for (int round = 0; round < peakRounds; ++round) {
#pragma GCC unroll 12
        for (int i = 0; i < peakChains; ++i) sums[i] = sums[i] * factor + term;
    }
    Floats total{};
#pragma GCC unroll 12
    for (int i = 0; i < peakChains; ++i) total += sums[i];
    for (int lane = 0; lane < lanes; ++lane) opaque = total[lane];
    return 1.0 * peakRounds * peakChains * lanes;
}

#ifdef __x86_64__
[[gnu::target("avx512f")]] inline double spinAvx512() {
    return spinMultiplyAdds<Floats16>();
}
[[gnu::target("avx2,fma")]] inline double spinAvx2() {
    return spinMultiplyAdds<Floats8>();
}
#endif

inline double spinWidest() {
#ifdef __x86_64__
    if (__builtin_cpu_supports("avx512f")) return spinAvx512();
    if (__builtin_cpu_supports("avx2") && __builtin_cpu_supports("fma")) return spinAvx2();
#endif
    return spinMultiplyAdds<Floats4>();
}

}  // namespace detail

/// float32 multiply-adds per second (one is two FLOP) on threadCount() threads that touch only registers: the best of
/// 20 rounds of about 10 ms.
inline double fmaPeakPerSecond() {
    double best = 0;
    for (int trial = 0; trial < 20; ++trial) {
        std::atomic<double> done = 0;
        const auto start = std::chrono::steady_clock::now();
        parallelFor(static_cast<std::size_t>(threadCount()), [&](std::size_t) { done += detail::spinWidest(); });
        best = std::max(best, done / std::chrono::duration<double>(std::chrono::steady_clock::now() - start).count());
    }
    return best;
}

}  // namespace p2evq::bench
