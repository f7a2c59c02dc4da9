#pragma once

#include <cstddef>
#include <filesystem>

/// What a reader refuses before it allocates. docs/input-formats.md lists them.
namespace p2evq::limits {

// A fuzzer stops at the first large allocation, so it runs the same checks against smaller numbers.
#ifdef FUZZING_BUILD_MODE_UNSAFE_FOR_PRODUCTION
inline constexpr std::size_t scale = 1'000;
#else
inline constexpr std::size_t scale = 1'000'000;
#endif

inline constexpr std::size_t channelSamples = 1'300 * scale;  ///< A week at 2 kHz.
inline constexpr double gridPoints = 1e15;  ///< Samples and gaps together, which a double still counts exactly.
inline constexpr std::size_t heldValues = 2'000 * scale;  ///< All channels of a file that is read as a whole.
inline constexpr std::size_t lineBytes = 1'000 * scale;
inline constexpr std::size_t sheetBytes = 1'000 * scale;  ///< One unpacked part of a workbook, or a table of labels.
inline constexpr std::size_t headerBytes = 16'000'000;    ///< A WFDB header or a JSON sidecar.
inline constexpr std::size_t unpackedBytes = 32'000 * scale;
inline constexpr std::size_t channels = 4'096;
inline constexpr std::size_t hdf5Objects = 100'000;
inline constexpr int nesting = 32;
inline constexpr double lowestRateHz = 8;  ///< Below this a pulse has no shape left.
inline constexpr double highestRateHz = 100'000;

/// Each throws an Error past its limit. Counts are doubles so that a lying header cannot overflow them.
void requireSamples(const std::filesystem::path& path, double count);
void requireGrid(const std::filesystem::path& path, double points);
void requireHeldValues(const std::filesystem::path& path, double count);
void requireChannels(const std::filesystem::path& path, double count);
void requireNesting(const std::filesystem::path& path, int depth);

}  // namespace p2evq::limits
