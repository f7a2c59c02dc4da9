#pragma once

#include <map>

#include "core/evaluation/runs/run_history.h"

namespace p2evq {

/// The user's history, and the runs of this session that it could not take, which can then still be read and exported.
/// Copies are cheap, so each job takes its own.
class SessionHistory {
public:
    struct Listing {
        std::vector<Run> runs;  ///< Summaries, newest first.
        std::vector<Message> warnings;
    };

    /// For a run that RunHistory::add left without an id. Returns the one that it now has.
    std::string keepUnsaved(Run run);
    bool hasUnsaved() const { return !unsaved_.empty(); }

    Listing list(const Progress& progress) const;
    Run open(const std::string& id) const;
    void remove(const std::string& id);

private:
    std::map<std::string, std::shared_ptr<const Run>> unsaved_;
    int unsavedCount_ = 0;
};

}  // namespace p2evq
