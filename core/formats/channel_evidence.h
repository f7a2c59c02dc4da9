#pragma once

#include <map>

#include "core/formats/import.h"

namespace p2evq {

/// Whether the values are neither all missing nor all the same.
bool varies(std::span<const float> values);

/// What the names and the samples of one segment's channels say about them. It holds only a few channels at a time.
class ChannelEvidence {
public:
    /// `rateHz` is the user's, and overrides the file's.
    ChannelEvidence(Source& source, std::size_t segment, std::optional<double> rateHz, Progress& progress);

    const SourceInfo& info() const { return info_; }
    const std::string& name(std::size_t channel) const { return info_.channels[channel].name; }
    /// By its name among the others: "G" is a colour beside "R" and "B", and "C3" an electrode beside "Cz".
    ChannelRole role(std::size_t channel) const { return roles_[channel]; }
    /// 0 if it is unknown.
    double rateHz(std::size_t channel) const;
    bool tooSlow(std::size_t channel) const;

    /// Valid until another channel is read, unless it is kept. A channel that cannot be read has no values.
    const StoredChannel& stored(std::size_t channel);
    void keep(std::size_t channel) { kept_.push_back(channel); }
    /// Hands the values over. Throws if they cannot be read.
    StoredChannel take(std::size_t channel);
    /// Why the channels that were looked at could not be read.
    const std::map<std::size_t, Message>& failures() const { return failures_; }

    /// Empty for a channel that cannot be a waveform.
    std::optional<Signal> excerpt(std::size_t channel);
    /// From several segments if one sensor recorded them, so that each segment comes to the same conclusion.
    Signal excerptOfFile(std::size_t channel);
    /// The whole seconds, in order, in which the channel is neither missing nor flat.
    std::vector<std::int64_t> liveSeconds(std::size_t channel);

private:
    Source& source_;
    const SourceInfo& info_;
    std::size_t segment_;
    std::optional<double> rateHz_;
    Progress& progress_;
    std::vector<ChannelRole> roles_;
    std::map<std::size_t, StoredChannel> read_;
    std::map<std::size_t, Message> failures_;
    std::vector<std::size_t> kept_;
};

}  // namespace p2evq
