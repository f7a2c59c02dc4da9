#pragma once

#include "core/training/training.h"

namespace p2evq {

/// Settings that build the demo model from simulated subjects in a few seconds.
TrainOptions demoTraining(const std::filesystem::path& output);

/// A simulated recording, with ectopic beats, of a subject that no simulated model has seen.
Recording demoRecording();

}  // namespace p2evq
