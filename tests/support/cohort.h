#pragma once

#include "core/signal/simulator.h"
#include "tests/support/test.h"

namespace p2evq::test {

/// A simulated subject as CSV, with the columns time, ppg and ecg.
inline std::string simulatedCsv(const SimulationOptions& options) {
    const Recording recording = simulate(options).recording;
    const Signal& ppg = recording.ppg.signal;
    QByteArray text = "time,ppg,ecg\n";
    for (std::size_t i = 0; i < ppg.samples.size(); ++i) {
        text += QByteArray::number(static_cast<double>(i) / ppg.rateHz) + ',' + QByteArray::number(ppg.samples[i]) +
                ',' + QByteArray::number(recording.ecg->signal.samples[i]) + '\n';
    }
    return text.toStdString();
}

/// Writes cohort/p0.csv, p1.csv ... and cohort/labels.csv, and returns the folder. Odd subjects have a fast pulse and
/// the label 1. No simulated model has seen any of them.
inline std::filesystem::path writeCohort(const Scratch& scratch, int subjects = 16) {
    std::string labels = "file,subject,label\n";
    for (int subject = 0; subject < subjects; ++subject) {
        const std::string name = "p" + std::to_string(subject);
        scratch.write("cohort/" + name + ".csv",
                      simulatedCsv({.seed = 7000U + subject,
                                    .durationSeconds = 21,
                                    .heartRateBpm = (subject % 2 == 1 ? 105 : 55) + subject % 7,
                                    .rhythm = Rhythm::Sinus,
                                    .noise = 0.01}));
        labels.append(name).append(".csv,").append(name).append(subject % 2 == 1 ? ",1\n" : ",0\n");
    }
    return scratch.write("cohort/labels.csv", labels).parent_path();
}

}  // namespace p2evq::test
