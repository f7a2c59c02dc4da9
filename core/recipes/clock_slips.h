#pragma once

#include "core/base/matrix.h"

namespace p2evq {

/// Some monitors let the PPG fall behind the ECG for a minute or two, and then catch up by about 32 ms at once (Bennis
/// et al., PLoS ONE 14(6):e0218784, 2019). In a steady rhythm, that shows as one short interval at a fixed period.
struct ClockSlips {
    Vector correctionSeconds;  ///< To add to each pulse's time: the expected value, so near 0 where in doubt.
    Vector probability;        ///< That the minutes around each pulse have such slips at all.
};

inline constexpr float slipSeconds = 0.032F;

/// `pulseSeconds` ascend. Only intervals between two usable pulses count.
ClockSlips findClockSlips(std::span<const double> pulseSeconds, const std::vector<bool>& usable);

}  // namespace p2evq
