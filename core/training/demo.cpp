#include "core/training/demo.h"

#include "core/signal/simulator.h"

namespace p2evq {

TrainOptions demoTraining(const std::filesystem::path& output) {
    TrainOptions options;
    options.simulatedSubjects = 120;
    options.output = output;
    return options;
}

Recording demoRecording() {
    // This subject is as unlike the mean beat as real people are, so that the demo does not flatter the method.
    return simulate(
               {.seed = 17, .durationSeconds = 300, .heartRateBpm = 72, .rhythm = Rhythm::Paroxysmal, .noise = 0.008})
        .recording;
}

Recording firstDemoRecording() {
    return simulate({.seed = 7,
                     .durationSeconds = 300,
                     .heartRateBpm = 72,
                     .rhythm = Rhythm::Ectopic,
                     .noise = 0.008,
                     .lifelike = false})
        .recording;
}

}  // namespace p2evq
