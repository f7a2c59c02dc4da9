#pragma once

#include <string_view>

namespace p2evq {

enum class ChannelKind {
    Unknown,  ///< The name says nothing, like "column 2".
    Ppg,
    Ecg,
    Time,
    Counter,
    Reading,  ///< A monitor's number, such as heart rate or SpO2. People also give these names to a raw PPG.
    Other,    ///< Another signal, such as pressure, breathing or motion.
};

struct ChannelRole {
    ChannelKind kind = ChannelKind::Unknown;
    int rank = 0;  ///< Among channels of one kind, the highest is preferred: lead II, or infrared over red.
    bool standardLead = false;  ///< Such as II or V1, whose name fixes which way is up.
};

/// What a channel's name says about it. In a path such as "ppg/time", the last part that says anything decides.
ChannelRole roleOfName(std::string_view name);

}  // namespace p2evq
