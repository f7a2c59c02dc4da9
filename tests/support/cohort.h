#pragma once

#include "tests/support/simulated_files.h"

namespace p2evq::test {

/// Writes cohort/p0.csv, p1.csv ... and cohort/labels.csv, and returns the folder. Odd subjects have a fast pulse and
/// the label 1. No simulated model has seen any of them.
inline std::filesystem::path writeCohort(const Scratch& scratch, int subjects = 16) {
    std::string labels = "file,subject,label\n";
    for (int subject = 0; subject < subjects; ++subject) {
        const std::string name = "p" + std::to_string(subject);
        writeSimulatedCsv(scratch, "cohort/" + name + ".csv",
                          {.seed = 7000U + subject,
                           .durationSeconds = 21,
                           .heartRateBpm = (subject % 2 == 1 ? 105 : 55) + subject % 7,
                           .rhythm = Rhythm::Sinus,
                           .noise = 0.01});
        labels.append(name).append(".csv,").append(name).append(subject % 2 == 1 ? ",1\n" : ",0\n");
    }
    return scratch.write("cohort/labels.csv", labels).parent_path();
}

}  // namespace p2evq::test
