#pragma once

#include <algorithm>
#include <vector>

#include "core/signal/pulses.h"

namespace p2evq::test {

/// F1 of two sorted lists of times, each matched at most once within the tolerance.
inline double eventF1(const std::vector<double>& found, const std::vector<double>& truth, double toleranceSeconds) {
    std::size_t matches = 0;
    for (std::size_t f = 0, t = 0; f < found.size() && t < truth.size();) {
        if (std::abs(found[f] - truth[t]) <= toleranceSeconds) {
            ++matches, ++f, ++t;
        } else {
            ++(found[f] < truth[t] ? f : t);
        }
    }
    return 2.0 * static_cast<double>(matches) / static_cast<double>(found.size() + truth.size());
}

inline std::vector<double> timesBetween(std::vector<double> times, double fromSeconds, double toSeconds) {
    std::erase_if(times, [&](double time) { return time < fromSeconds || time >= toSeconds; });
    return times;
}

inline std::vector<double> peakTimes(const PulseTrack& track) {
    std::vector<double> times(track.beats.size());
    std::ranges::transform(track.beats, times.begin(), &Beat::peakSeconds);
    return times;
}

inline double usableShare(const PulseTrack& track) {
    return static_cast<double>(std::ranges::count_if(track.beats, &Beat::usable)) /
           static_cast<double>(std::max<std::size_t>(1, track.beats.size()));
}

}  // namespace p2evq::test
