#pragma once

#include "core/formats/channel_evidence.h"

namespace p2evq {

/// Finds the PPG and the ECG of one segment: as the user named them, else by their names and how they look.
class ChannelChoice {
public:
    ChannelChoice(ChannelEvidence& evidence, const ImportOptions& options);

    /// Throws if there is none.
    std::size_t choosePpg();
    /// After choosePpg(), the lead that goes best with the PPG. Without it, the best lead of the file.
    std::optional<std::size_t> chooseEcg();
    /// For when chooseEcg() found none.
    Error whyNoEcg() const;
    /// The other colours of the PPG's sensor, if it is one of several.
    std::vector<std::size_t> otherColours() const;
    const std::vector<Message>& notes() const { return notes_; }

private:
    std::size_t named(const std::string& name, const char* flag) const;
    std::vector<std::size_t> ofKind(ChannelKind kind) const;
    bool isReading(std::size_t channel);
    std::optional<std::size_t> ppgByName();
    std::size_t clearestOf(const std::vector<std::size_t>& channels);
    std::size_t ppgByLook();
    ImportQuestion whyNoPpg();
    std::optional<std::size_t> ecgByName();
    std::optional<std::size_t> ecgByLook();

    ChannelEvidence& evidence_;
    const ImportOptions& options_;
    std::optional<std::size_t> ppg_;
    std::optional<std::size_t> ecg_;
    std::optional<std::size_t> flatLead_;
    std::vector<Message> notes_;
};

/// The question for a channel whose file gives no rate.
ImportQuestion rateQuestion(const SourceInfo& info, const ChannelInfo& channel);
/// The error for an ECG that never changes.
Error flatLeadError(const SourceInfo& info, const std::string& lead);

}  // namespace p2evq
