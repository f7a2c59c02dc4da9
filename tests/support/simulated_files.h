#pragma once

#include "core/base/csv.h"
#include "core/signal/simulator.h"
#include "tests/support/test.h"

namespace p2evq::test {

/// Saves a simulated subject as a CSV file with the columns time_s, PPG and ECG.
inline std::filesystem::path writeSimulatedCsv(const Scratch& scratch, const std::string& name,
                                               const SimulationOptions& options) {
    const Recording recording = simulate(options).recording;
    std::string text = "time_s,PPG,ECG\n";
    for (std::size_t i = 0; i < recording.ppg.signal.samples.size(); ++i) {
        text += csvNumber(static_cast<double>(i) / options.rateHz) + ',' + csvNumber(recording.ppg.signal.samples[i]) +
                ',' + csvNumber(recording.ecg->signal.samples[i]) + '\n';
    }
    return scratch.write(name, text);
}

}  // namespace p2evq::test
