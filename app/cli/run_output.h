#pragma once

#include "app/cli/command.h"
#include "core/evaluation/runs/run.h"

namespace p2evq::cli {

/// The flags that say where an experiment's result goes.
class RunOutput {
public:
    void declare(Arguments& arguments);
    bool json() const { return json_; }
    /// Throws now for an export, or one of `others`, that could not be written later or would replace one of `inputs`.
    /// Empty paths are passed over.
    void check(const std::vector<std::filesystem::path>& inputs, std::vector<std::filesystem::path> others = {}) const;
    /// Records the run in the history, prints it and exports it.
    void deliver(Run& run, Progress& progress) const;

private:
    bool json_ = false;
    bool noHistory_ = false;
    std::vector<std::filesystem::path> exports_;
};

}  // namespace p2evq::cli
