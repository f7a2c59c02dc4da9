#include "core/evaluation/runs/run_history.h"

#include <fmt/chrono.h>

#include <algorithm>
#include <fstream>
#include <random>

#include "core/base/files.h"
#include "core/evaluation/runs/run_json.h"

namespace p2evq {
namespace {

namespace fs = std::filesystem;

// A file has two lines of JSON: the summary, which is all that a listing reads, and the whole run.
constexpr const char* runExtension = ".jsonl";

Run readRunFile(const fs::path& path, RunDetail detail) {
    requireReadableFile(path);
    std::ifstream file(path, std::ios::binary);
    std::string line;
    if (detail == RunDetail::Full) file.ignore(std::numeric_limits<std::streamsize>::max(), '\n');
    std::getline(file, line);
    Run run = runFromJson(line, detail, path);
    run.id = path.stem().string();
    return run;
}

}  // namespace

void RunHistory::add(Run& run, Progress& progress) const {
    run.id =
        fmt::format("{:%Y%m%d-%H%M%S}-{:06x}", fmt::gmtime(static_cast<std::time_t>(run.setup.finishedUnixSeconds)),
                    std::random_device()() % 0x1000000);
    try {
        std::error_code reportedByTheWrite;
        fs::create_directories(folder_, reportedByTheWrite);
        writeFile(folder_ / (run.id + runExtension),
                  runToJson(run, RunDetail::Summary, true) + "\n" + runToJson(run, RunDetail::Full, true) + "\n");
    } catch (const Error& error) {
        run.id.clear();
        progress.warn(msg("The run could not be added to the history: %1", error.message()));
    }
}

std::vector<Run> RunHistory::summaries(Progress& progress) const {
    std::vector<Run> runs;
    std::error_code noFolderYet;
    for (const fs::directory_entry& file : fs::directory_iterator(folder_, noFolderYet)) {
        progress.checkCancelled();
        try {
            if (file.path().extension() == runExtension) runs.push_back(readRunFile(file.path(), RunDetail::Summary));
        } catch (const Error& error) {
            progress.warn(error.message());
        }
    }
    std::ranges::sort(runs, std::greater(),
                      [](const Run& run) { return std::tie(run.setup.finishedUnixSeconds, run.id); });
    return runs;
}

fs::path RunHistory::existingPath(const std::string& id) const {
    fs::path path = folder_ / (id + runExtension);
    if (std::error_code error; fs::path(id).has_parent_path() || !fs::exists(path, error)) {
        throw Error(msg("The history has no run %1.", id));
    }
    return path;
}

Run RunHistory::open(const std::string& id) const {
    return readRunFile(existingPath(id), RunDetail::Full);
}

void RunHistory::remove(const std::string& id) const {
    const fs::path path = existingPath(id);
    std::error_code error;
    fs::remove(path, error);
    if (error) throw Error(msg("%1 cannot be removed: %2.", path, error.message()));
}

}  // namespace p2evq
