#pragma once

#include <filesystem>

namespace p2evq::bench {

inline constexpr std::size_t segmentsPerSubject = 360;

/// Writes a file in the layout of PulseDB's subsets. Each subject is two simulated minutes, repeated 30 times.
void writeSubsetFile(const std::filesystem::path& path, std::size_t subjects);

}  // namespace p2evq::bench
