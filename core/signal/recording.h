#pragma once

#include <filesystem>
#include <optional>
#include <string>

#include "core/base/message.h"
#include "core/signal/signal.h"

namespace p2evq {

struct Channel {
    std::string name;
    std::string unit;
    Signal signal;          ///< Upright: already negated if `inverted`.
    bool inverted = false;  ///< The file stores it upside down.
};

/// A date and a time of day.
struct CalendarTime {
    double seconds = 0;  ///< Since the start of 1970.
    bool utc = false;    ///< Otherwise by the recorder's own clock, in an unknown time zone.

    bool operator==(const CalendarTime&) const = default;
};

/// One continuous PPG and, if there is one, the ECG that starts at the same instant. Their rates may differ.
struct Recording {
    std::filesystem::path path;  ///< Empty for a simulated recording.
    std::string name;            ///< For titles and candidate lists, such as "bidmc07".
    std::string format;
    std::string subject;                    ///< Empty if the file names none.
    std::vector<std::string> channelNames;  ///< All of the file's channels.
    Channel ppg;
    std::optional<Channel> ecg;
    std::size_t segment = 0;  ///< Which of the file's separate segments this is.
    std::size_t segmentCount = 1;
    bool simulated = false;
    std::vector<Message> notes;         ///< What was inferred or corrected on import; always shown to the user.
    std::optional<CalendarTime> start;  ///< Of the first sample, if the file states it.
};

}  // namespace p2evq
