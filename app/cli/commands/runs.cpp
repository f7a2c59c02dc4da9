#include <fmt/ranges.h>

#include "app/cli/command.h"
#include "app/common/experiment_storage.h"
#include "core/base/files.h"
#include "core/evaluation/runs/report_text.h"
#include "core/evaluation/runs/run_export.h"
#include "core/evaluation/runs/run_json.h"

namespace p2evq::cli {
namespace {

class RunsCommand : public Command {
public:
    void declare(Arguments& arguments) override {
        arguments.add("ID", &ids_, "Runs to show in shared tables; with none, the history is listed");
        arguments.flag("--json", &json_, "Print a JSON list");
        arguments.add("-o,--output", &exports_, "Save the named runs as .csv, .json or .tex; repeatable");
    }

    void run(Progress& progress) override {
        if (ids_.empty() && !exports_.empty()) throw UsageError(msg("Name the runs to save."));
        const RunHistory history = userRunHistory();
        std::vector<Run> runs = ids_.empty() ? history.summaries(progress) : std::vector<Run>();
        for (const std::string& id : ids_) {
            requireSafeOutputs(exports_, {{history.existingPath(id)}});
            runs.push_back(history.open(id));
        }
        for (const std::filesystem::path& path : exports_) exportRuns(path, runs);

        if (json_) {
            std::vector<std::string> objects;
            objects.reserve(runs.size());
            for (const Run& run : runs) objects.push_back(runToJson(run, RunDetail::Summary));
            fmt::print("[{}]\n", fmt::join(objects, ",\n"));
        } else if (!ids_.empty()) {
            fmt::print("{}", reportText(reportOf(runs)));
        } else {
            for (const Run& run : runs) {
                fmt::print("{}  {:10}  {}  {}  {}\n", run.id, nameOf(run.experiment), run.setup.modelName,
                           runTitle(run).english(), runHeadline(run).english());
            }
        }
    }

private:
    std::vector<std::string> ids_;
    bool json_ = false;
    std::vector<std::filesystem::path> exports_;
};

const bool runsRegistered =
    registerCommand<RunsCommand>("runs", "List past experiments, or show and export some together");

}  // namespace
}  // namespace p2evq::cli
