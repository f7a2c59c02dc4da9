#pragma once

#include "app/cli/command.h"
#include "core/base/files.h"
#include "core/evaluation/runs/run.h"

namespace p2evq::cli {

/// The flags that say where an experiment's result goes.
class RunOutput {
public:
    void declare(Arguments& arguments);
    bool json() const { return json_; }
    /// The files that deliver() will write. Throws for an ending that cannot be exported.
    Paths files() const;
    /// Records the run in the history, prints it and exports it.
    void deliver(Run& run, Progress& progress) const;

private:
    bool json_ = false;
    bool noHistory_ = false;
    std::vector<std::filesystem::path> exports_;
};

}  // namespace p2evq::cli
