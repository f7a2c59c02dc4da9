#pragma once

#include "core/training/training.h"

namespace p2evq {

/// Settings that build the demo model from simulated subjects in a few seconds.
TrainOptions demoTraining(const std::filesystem::path& output);

/// A simulated recording, with ectopic and hidden beats and a run of fibrillation, of a subject that no simulated model
/// has seen.
Recording demoRecording();

/// The demo recording of release 0.1, to which the cases saved on it refer.
Recording firstDemoRecording();

}  // namespace p2evq
