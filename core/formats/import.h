#pragma once

#include <filesystem>
#include <optional>
#include <string>

#include "core/base/progress.h"
#include "core/signal/recording.h"

namespace p2evq {

enum class Polarity { Detect, Upright, Inverted };

/// The user's answers. Whatever is left empty is inferred from the file.
struct ImportOptions {
    std::string channel;  ///< The PPG channel's name.
    std::string ecgChannel;
    std::optional<double> rateHz;
    Polarity polarity = Polarity::Detect;
    Polarity ecgPolarity = Polarity::Detect;
    std::size_t segment = 0;  ///< For files of separate segments, such as PulseDB's.

    bool operator==(const ImportOptions&) const = default;
};

/// Reads a file of any supported format.
Recording openRecording(const std::filesystem::path& path, const ImportOptions& options, Progress& progress);

/// Lower-case endings, with the dot, for file dialogs and folder scans.
std::vector<std::string> recordingExtensions();

}  // namespace p2evq
