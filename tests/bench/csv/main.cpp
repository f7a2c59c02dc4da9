// Opens one recording and prints the seconds that took and its number of samples. compare.py runs it beside pandas.

#include <fmt/format.h>

#include <chrono>

#include "core/formats/import.h"

int main(int argc, char** argv) try {
    if (argc != 2) throw std::runtime_error("Usage: bench_csv FILE");
    p2evq::Progress progress;
    const auto start = std::chrono::steady_clock::now();
    const p2evq::Recording recording = p2evq::openRecording(argv[1], {}, progress);
    const std::chrono::duration<double> elapsed = std::chrono::steady_clock::now() - start;
    fmt::print("{} {}\n", elapsed.count(), recording.ppg.signal.samples.size());
    return 0;
} catch (const std::exception& error) {
    std::fputs(error.what(), stderr);
    return 1;
}
