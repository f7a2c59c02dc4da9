#pragma once

#include <algorithm>
#include <bit>
#include <cmath>
#include <cstddef>
#include <cstdint>

namespace p2evq {

/// The unsigned number in up to eight bytes, on a machine of either byte order.
inline std::uint64_t littleEndian(const char* bytes, std::size_t count) {
    std::uint64_t value = 0;
    for (std::size_t i = 0; i < count; ++i) value |= std::uint64_t{static_cast<unsigned char>(bytes[i])} << (8 * i);
    return value;
}

/// The two's-complement number in the lowest `bits` bits.
inline std::int64_t signExtended(std::uint64_t value, std::size_t bits) {
    return static_cast<std::int64_t>(value << (64 - bits)) >> (64 - bits);
}

enum class NumberKind { Signed, Unsigned, Float };

/// How a binary number is stored. A float has 2, 4 or 8 bytes.
struct NumberType {
    NumberKind kind = NumberKind::Float;
    std::size_t bytes = 8;
    bool bigEndian = false;

    double read(const char* at) const {
        std::uint64_t raw = bigEndian ? 0 : littleEndian(at, bytes);
        for (std::size_t i = 0; bigEndian && i < bytes; ++i) raw = raw << 8U | static_cast<unsigned char>(at[i]);
        if (kind == NumberKind::Signed) return static_cast<double>(signExtended(raw, 8 * bytes));
        if (kind == NumberKind::Unsigned) return static_cast<double>(raw);
        if (bytes == 8) return std::bit_cast<double>(raw);
        if (bytes == 4) return std::bit_cast<float>(static_cast<std::uint32_t>(raw));
        const int exponent = static_cast<int>(raw >> 10U & 31U);
        const auto mantissa = static_cast<double>((raw & 1023U) + (exponent > 0 ? 1024 : 0));
        const double size = exponent == 31 ? NAN : std::ldexp(mantissa, std::max(exponent, 1) - 25);
        return (raw & 0x8000U) != 0 ? -size : size;
    }
};

}  // namespace p2evq
