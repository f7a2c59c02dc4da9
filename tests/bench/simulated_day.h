#pragma once

#include "core/signal/simulator.h"

namespace p2evq::bench {

/// 24 h of PPG. Each hour is another simulated subject, so that the day visits many codes.
inline Recording simulatedDay() {
    Recording day;
    std::vector<float>& samples = day.ppg.signal.samples;
    day.ppg.signal.rateHz = modelRateHz;
    for (std::uint64_t hour = 0; hour < 24; ++hour) {
        const Signal ppg = simulate({.seed = hour, .durationSeconds = 3600}).recording.ppg.signal;
        samples.insert(samples.end(), ppg.samples.begin(), ppg.samples.end());
    }
    return day;
}

}  // namespace p2evq::bench
