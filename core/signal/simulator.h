#pragma once

#include <cstdint>
#include <optional>

#include "core/signal/recording.h"

namespace p2evq {

/// Half of the ectopic beats come too early to give a pulse. Paroxysmal is Ectopic, with fibrillation in the second
/// quarter of the recording.
enum class Rhythm { Sinus, Ectopic, AtrialFibrillation, Paroxysmal };

/// What is left empty is drawn from the seed, as are the wave shapes and the pulse delay.
struct SimulationOptions {
    std::uint64_t seed = 1;  ///< One seed is one simulated subject.
    double durationSeconds = 60;
    double rateHz = modelRateHz;
    std::optional<double> heartRateBpm = {};
    std::optional<Rhythm> rhythm = {};
    std::optional<double> noise = {};  ///< Relative to the pulse height; 0.01 is clean.
    /// Without it, all ECGs look much alike, and every heartbeat gives a pulse on time.
    bool lifelike = true;
};

struct Simulation {
    Recording recording;  ///< PPG and ECG, marked as simulated.
    std::vector<double> rPeakSeconds;
    std::vector<double> pulsePeakSeconds;
    std::vector<double> ectopicSeconds;    ///< Among the R peaks.
    std::vector<double> pulselessSeconds;  ///< Among the ectopic ones.
};

Simulation simulate(const SimulationOptions& options);

}  // namespace p2evq
