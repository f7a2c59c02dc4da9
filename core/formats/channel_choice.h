#pragma once

#include <map>

#include "core/formats/import.h"

namespace p2evq {

/// Finds the PPG and the ECG of one segment: as the user named them, else by their names, else by how they look.
class ChannelChoice {
public:
    ChannelChoice(Source& source, const ImportOptions& options, Progress& progress);

    std::size_t ppg() const { return ppg_; }
    std::optional<std::size_t> ecg() const { return ecg_; }
    const std::vector<Message>& notes() const { return notes_; }
    /// The values of ppg() or ecg(), once.
    StoredChannel take(std::size_t channel);

private:
    const StoredChannel& stored(std::size_t channel);
    std::size_t named(const std::string& name, const char* flag) const;
    std::vector<std::size_t> ofKind(ChannelKind kind) const;
    std::optional<std::size_t> bestNamed(ChannelKind kind);
    std::optional<Signal> excerpt(std::size_t channel);
    std::size_t confirmedByLook(std::size_t named);
    std::size_t ppgByLook();
    std::optional<std::size_t> ecgByLook();

    Source& source_;
    const ImportOptions& options_;
    Progress& progress_;
    std::map<std::size_t, StoredChannel> read_;
    std::size_t ppg_ = SIZE_MAX;
    std::optional<std::size_t> ecg_;
    std::vector<Message> notes_;
};

/// The question for a channel whose file gives no rate.
ImportQuestion rateQuestion(const SourceInfo& info, const ChannelInfo& channel);

}  // namespace p2evq
