#pragma once

#include <mutex>

#include "core/formats/import.h"

namespace p2evq {

/// A few seconds of a file as the given answers would read it.
struct ImportPreview {
    Message problem;  ///< Why the file does not open with these answers; empty if it does.
    std::optional<ImportQuestion::Topic> question;
    std::string channel;  ///< Empty if none could be chosen, and then nothing below is set.
    std::string ecgChannel;
    std::optional<double> fileRateHz;
    std::optional<double> rateHz;  ///< Empty while it is unknown; times then count samples.
    bool inverted = false;
    double duration = 0;
    std::vector<double> times;
    std::vector<double> values;
    std::vector<double> pulseTimes;
    std::vector<double> pulseValues;
    std::optional<double> pulseRateBpm;  ///< Empty if there are too few usable pulses.
    std::vector<Message> notes;
};

/// An open file that is read again and again while the user settles how. Its methods may be called from any thread.
class ImportSession {
public:
    ImportSession(const std::filesystem::path& path, Progress& progress);

    const SourceInfo& info() const { return source_->info(); }
    const SourceInfo& infoOf(std::size_t segment) const {
        return segment < info().segmentCount ? source_->infoOf(segment) : info();
    }
    /// Equal for files that one device or script wrote: the same format, channels, rates and size of numbers.
    const std::string& shape() const { return shape_; }

    Recording read(const ImportOptions& options, Progress& progress);
    /// `position` runs from 0, the start of the recording, to 1.
    ImportPreview preview(const ImportOptions& options, double position, Progress& progress);

private:
    std::mutex mutex_;
    std::unique_ptr<Source> source_;
    std::string shape_;
};

}  // namespace p2evq
