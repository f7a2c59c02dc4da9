#pragma once

#include <cmath>
#include <cstdint>
#include <utility>

namespace p2evq {

/// SplitMix64. The standard distributions differ between libraries; these are the same everywhere.
class Random {
public:
    explicit Random(std::uint64_t seed) : state_(seed) {}
    /// One of many independent streams of a seed, such as one per token.
    Random(std::uint64_t seed, std::uint64_t stream) : state_(Random(Random(seed).next() + stream).next()) {}

    std::uint64_t next() {
        std::uint64_t z = state_ += 0x9E3779B97F4A7C15ULL;
        z = (z ^ (z >> 30U)) * 0xBF58476D1CE4E5B9ULL;
        z = (z ^ (z >> 27U)) * 0x94D049BB133111EBULL;
        return z ^ (z >> 31U);
    }
    /// In [0, 1).
    double uniform() { return static_cast<double>(next() >> 11U) * 0x1p-53; }
    double uniform(double low, double high) { return low + (high - low) * uniform(); }
    double normal() {
        constexpr double fullTurn = 6.283185307179586;  // Not from <numbers>, which Qt 6.4's moc cannot parse.
        const double radius = std::sqrt(-2 * std::log(1 - uniform()));
        return radius * std::cos(fullTurn * uniform());
    }
    /// In [0, count).
    std::size_t below(std::size_t count) { return static_cast<std::size_t>(uniform() * static_cast<double>(count)); }

    template <class Range>
    void shuffle(Range& range) {
        for (std::size_t left = range.size(); left > 1; --left) std::swap(range[left - 1], range[below(left)]);
    }

private:
    std::uint64_t state_;
};

}  // namespace p2evq
