#pragma once

#include "core/base/csv.h"
#include "core/signal/simulator.h"

namespace p2evq::test {

/// The text of a CSV file with one simulated subject's PPG and ECG.
inline std::string pairedCsv(std::uint64_t seed, double seconds = 60) {
    const Recording recording = simulate({.seed = seed, .durationSeconds = seconds, .noise = 0.01}).recording;
    std::string text = "time_s,PPG,ECG\n";
    for (std::size_t i = 0; i < recording.ppg.signal.samples.size(); ++i) {
        text += csvNumber(static_cast<double>(i) / modelRateHz) + ',' + csvNumber(recording.ppg.signal.samples[i]) +
                ',' + csvNumber(recording.ecg->signal.samples[i]) + '\n';
    }
    return text;
}

}  // namespace p2evq::test
