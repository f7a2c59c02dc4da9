#pragma once

#include "core/evaluation/runs/run.h"

namespace p2evq {

/// Finished runs, one file each, so that the window and any number of commands can share the folder.
class RunHistory {
public:
    explicit RunHistory(std::filesystem::path folder) : folder_(std::move(folder)) {}

    /// Gives the run its id. If it cannot be saved, that is only a warning, since the result is still good.
    void add(Run& run, Progress& progress) const;
    /// Newest first. A damaged or newer file is left out with a warning, and left alone.
    std::vector<Run> summaries(Progress& progress) const;
    /// With the details.
    Run open(const std::string& id) const;
    void remove(const std::string& id) const;
    std::filesystem::path existingPath(const std::string& id) const;

private:
    std::filesystem::path folder_;
};

}  // namespace p2evq
