#pragma once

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

}  // namespace p2evq
