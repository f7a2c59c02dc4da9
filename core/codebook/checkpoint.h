#pragma once

#include <filesystem>
#include <string>

#include "core/codebook/training_step.h"

namespace p2evq {

/// A run at the boundary between two steps. The order of the batches follows from the seed and the step count.
struct TrainingCheckpoint {
    TrainingState state;
    TrainingCurves curves;
    double epochLoss = 0;                   ///< Summed over the examples of the unfinished epoch.
    std::vector<std::int64_t> epochCounts;  ///< Per code, likewise.
};

/// `fingerprint` stands for the data and the settings.
void saveTrainingCheckpoint(const std::filesystem::path& path, const std::string& fingerprint,
                            const TrainingCheckpoint& checkpoint);

/// Throws if the file is damaged or was written under another fingerprint.
TrainingCheckpoint loadTrainingCheckpoint(const std::filesystem::path& path, const std::string& fingerprint);

}  // namespace p2evq
