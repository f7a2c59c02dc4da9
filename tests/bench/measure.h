#pragma once

#include <sys/resource.h>

#include <algorithm>
#include <chrono>
#include <cstdio>
#include <filesystem>
#include <optional>
#include <string>

namespace p2evq::bench {

template <class Work>
double secondsOf(const Work& work) {
    const auto start = std::chrono::steady_clock::now();
    work();
    return std::chrono::duration<double>(std::chrono::steady_clock::now() - start).count();
}

/// The best of several runs, which is the one least disturbed by other processes.
template <class Work>
double bestSecondsOf(int runs, const Work& work) {
    double best = secondsOf(work);
    for (int run = 1; run < runs; ++run) best = std::min(best, secondsOf(work));
    return best;
}

inline double peakMemoryGb() {
    rusage usage{};
    getrusage(RUSAGE_SELF, &usage);
    return static_cast<double>(usage.ru_maxrss) * 1024 / 1e9;
}

/// The number that a shell command prints. Empty if it fails.
inline std::optional<double> numberFrom(const std::string& command) {
    FILE* output = popen(command.c_str(), "r");
    if (output == nullptr) return std::nullopt;
    double value = 0;
    const bool read = std::fscanf(output, "%lf", &value) == 1;
    return pclose(output) == 0 && read ? std::optional(value) : std::nullopt;
}

/// Runs a Python script that lies beside `source` (pass __FILE__). Empty if its package is not installed.
inline std::optional<double> askPeer(const std::filesystem::path& source, const std::string& script,
                                     const std::string& arguments) {
    const std::filesystem::path folder = std::filesystem::path(P2EVQ_BENCH_DIR) / source.parent_path().filename();
    return numberFrom("python3 '" + (folder / script).string() + "' " + arguments);
}

}  // namespace p2evq::bench
