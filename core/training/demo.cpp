#include "core/training/demo.h"

#include "core/signal/simulator.h"

namespace p2evq {

TrainOptions demoTraining(const std::filesystem::path& output) {
    TrainOptions options;
    options.simulatedSubjects = 120;
    options.codes = 256;
    options.epochs = 20;
    options.output = output;
    return options;
}

Recording demoRecording() {
    return simulate({.seed = 7, .durationSeconds = 300, .heartRateBpm = 72, .rhythm = Rhythm::Ectopic, .noise = 0.008})
        .recording;
}

}  // namespace p2evq
