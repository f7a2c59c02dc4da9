#pragma once

#include <cstdint>
#include <optional>

#include "core/signal/recording.h"

namespace p2evq {

enum class Rhythm { Sinus, Ectopic, AtrialFibrillation };

/// What is left empty is drawn from the seed, as are the wave shapes and the pulse delay.
struct SimulationOptions {
    std::uint64_t seed = 1;  ///< One seed is one simulated subject.
    double durationSeconds = 60;
    double rateHz = modelRateHz;
    std::optional<double> heartRateBpm = {};
    std::optional<Rhythm> rhythm = {};
    std::optional<double> noise = {};  ///< Relative to the pulse height; 0.01 is clean.
};

struct Simulation {
    Recording recording;  ///< PPG and ECG, marked as simulated.
    std::vector<double> rPeakSeconds;
    std::vector<double> pulsePeakSeconds;
};

Simulation simulate(const SimulationOptions& options);

}  // namespace p2evq
