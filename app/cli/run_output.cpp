#include "app/cli/run_output.h"

#include <algorithm>
#include <iostream>
#include <set>

#include "app/common/experiment_storage.h"
#include "core/evaluation/runs/report_text.h"
#include "core/evaluation/runs/run_export.h"
#include "core/evaluation/runs/run_json.h"

namespace p2evq::cli {

void RunOutput::declare(Arguments& arguments) {
    arguments.flag("--json", &json_, "Print the result as JSON");
    arguments.add("-o,--output", &exports_, "Also save the result as .csv, .json or .tex; repeatable");
    arguments.flag("--no-history", &noHistory_, "Keep the run out of the history");
}

Paths RunOutput::files() const {
    std::ranges::for_each(exports_, requireRunExportPath);
    const std::set distinct(exports_.begin(), exports_.end());
    return {distinct.begin(), distinct.end()};
}

void RunOutput::deliver(Run& run, Progress& progress) const {
    if (!noHistory_) userRunHistory().add(run, progress);
    const std::span<const Run> runs(&run, 1);
    std::cout << (json_ ? runToJson(run, RunDetail::Summary) + "\n" : reportText(reportOf(runs)));
    for (const std::filesystem::path& path : exports_) exportRuns(path, runs);
}

}  // namespace p2evq::cli
