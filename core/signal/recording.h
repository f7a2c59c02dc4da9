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
    std::vector<Message> notes;  ///< What was inferred or corrected on import; always shown to the user.
};

}  // namespace p2evq
