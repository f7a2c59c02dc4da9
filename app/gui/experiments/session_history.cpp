#include "app/gui/experiments/session_history.h"

#include "app/common/experiment_storage.h"

namespace p2evq {
namespace {

/// Keeps the warnings of an interactive job, which has no log to show them in.
class HistoryWarnings : public QuietProgress {
public:
    using QuietProgress::QuietProgress;
    void warn(const Message& text) override { warnings.push_back(text); }

    std::vector<Message> warnings;
};

}  // namespace

std::string SessionHistory::keepUnsaved(Run run) {
    std::string id = run.id = "unsaved-" + std::to_string(++unsavedCount_);
    unsaved_[id] = std::make_shared<const Run>(std::move(run));
    return id;
}

SessionHistory::Listing SessionHistory::list(const Progress& progress) const {
    HistoryWarnings collector(progress);
    std::vector<Run> runs = userRunHistory().summaries(collector);
    for (const auto& [id, run] : unsaved_) runs.insert(runs.begin(), *run);
    return {std::move(runs), std::move(collector.warnings)};
}

Run SessionHistory::open(const std::string& id) const {
    const auto unsaved = unsaved_.find(id);
    return unsaved == unsaved_.end() ? userRunHistory().open(id) : *unsaved->second;
}

void SessionHistory::remove(const std::string& id) {
    if (unsaved_.erase(id) == 0) userRunHistory().remove(id);
}

}  // namespace p2evq
