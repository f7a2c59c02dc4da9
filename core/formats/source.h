#pragma once

#include <cmath>
#include <filesystem>
#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "core/base/progress.h"
#include "core/formats/channel_names.h"
#include "core/formats/timeline.h"

namespace p2evq {

struct ChannelInfo {
    std::string name;  ///< Unique within the file.
    std::string unit;
    ChannelRole role;
    std::optional<double> rateHz;  ///< Empty if the file gives none.
    Message rateOrigin;            ///< Where the rate comes from, unless that is a field of the format.
};

/// Infinities, and the huge numbers that some devices write for none, count as missing.
inline float storedValue(double value) {
    return std::abs(value) < 1e30 ? static_cast<float>(value) : NAN;
}

/// A channel's values as the file stores them, in physical units. NaN is a missing one.
struct StoredChannel {
    std::vector<float> values;
    double firstValue = NAN;                   ///< At the file's own precision.
    std::shared_ptr<const Timeline> timeline;  ///< Null if the values are evenly spaced from the recording's start.
    std::vector<Message> notes = {};           ///< Shown if the channel is used.

    void add(double value) {
        if (values.empty()) firstValue = value;
        values.push_back(storedValue(value));
    }
};

/// What a file says about itself.
struct SourceInfo {
    std::filesystem::path path;
    std::string format;
    std::string subject;  ///< Empty if the file names none.
    std::vector<ChannelInfo> channels;
    std::size_t segmentCount = 1;  ///< Separate stretches that must not be joined.
    bool upright = false;          ///< The format fixes the polarity.
    std::optional<CalendarTime> start;
    std::vector<Message> notes;

    /// Adds a channel under a name that no other has, in the role that the name suggests.
    ChannelInfo& addChannel(const std::string& name, const std::string& unit, std::optional<double> rateHz);
    std::vector<std::string> channelNames() const;
};

/// The one interface behind which each file format is read. A source reports what is stored; choosing channels,
/// regridding and flipping are the same for all formats and happen in import.cpp. For one thread at a time.
class Source {
public:
    virtual ~Source() = default;

    const SourceInfo& info() const { return info_; }
    /// Differs from info() where segments have channels or rates of their own.
    virtual const SourceInfo& infoOf(std::size_t /*segment*/) const { return info_; }
    virtual StoredChannel read(std::size_t channel, std::size_t segment, Progress& progress) = 0;
    virtual std::string subjectOf(std::size_t /*segment*/) { return info_.subject; }

protected:
    SourceInfo info_;
};

/// A file that was read as a whole.
class MemorySource : public Source {
public:
    /// `data` holds each segment's channels, one segment after another.
    MemorySource(SourceInfo info, std::vector<StoredChannel> data) : data_(std::move(data)) { info_ = std::move(info); }

    StoredChannel read(std::size_t channel, std::size_t segment, Progress& /*progress*/) override {
        return data_[segment * info_.channels.size() + channel];
    }

private:
    std::vector<StoredChannel> data_;
};

}  // namespace p2evq
