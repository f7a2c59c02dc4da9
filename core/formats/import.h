#pragma once

#include <array>
#include <filesystem>
#include <optional>
#include <string>

#include "core/base/progress.h"
#include "core/formats/source.h"
#include "core/signal/recording.h"

namespace p2evq {

enum class Polarity { Detect, Upright, Inverted };
/// As files and settings store them, in the same order.
inline constexpr std::array<std::string_view, 3> polarityNames = {"detect", "upright", "inverted"};

inline std::string nameOf(Polarity polarity) {
    return std::string(polarityNames.at(static_cast<std::size_t>(polarity)));
}
std::optional<Polarity> polarityNamed(std::string_view name);

/// As ImportOptions::ecgChannel: read no ECG.
inline constexpr std::string_view noChannel = "none";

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

/// The file can be read once the user has answered. The message names the flag that does so.
class ImportQuestion : public Error {
public:
    enum class Topic { Channel, Rate };

    ImportQuestion(Topic topic, Message message) : Error(std::move(message)), topic_(topic) {}
    Topic topic() const { return topic_; }

private:
    Topic topic_;
};

/// Picks the reader by the file's content, and by its name where the content does not tell.
std::unique_ptr<Source> openSource(const std::filesystem::path& path, Progress& progress);

/// The PPG channel as the file stores it, before any regridding or flipping.
struct StoredSummary {
    std::size_t samples = 0;
    std::size_t missing = 0;
    double firstValue = 0;  ///< NaN if the first sample is missing.
};

struct Import {
    Recording recording;
    StoredSummary storedPpg;
};

/// Chooses the channels, puts them on an even grid and turns them upright.
Import importRecording(Source& source, const ImportOptions& options, Progress& progress);

/// Reads a file of any supported format.
Recording openRecording(const std::filesystem::path& path, const ImportOptions& options, Progress& progress);

/// The file that stands for a recording: the header that names `path` as a part, or else `path`.
std::filesystem::path mainFileOf(const std::filesystem::path& path);
/// None unless `path` is a header.
std::vector<std::filesystem::path> partsOfHeader(const std::filesystem::path& path);
/// Every file that reading the recording touches: the main file, then signal files, segments and sidecars.
std::vector<std::filesystem::path> filesOfRecording(const std::filesystem::path& path);

/// "*.hea *.edf …", for file dialogs and folder scans.
std::string recordingPatterns();

}  // namespace p2evq
