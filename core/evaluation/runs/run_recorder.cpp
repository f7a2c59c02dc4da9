#include "core/evaluation/runs/run_recorder.h"

#include <chrono>

#include "core/audit/memory_subjects.h"
#include "core/base/version.h"

namespace p2evq {
namespace {

constexpr std::size_t mostKeptWarnings = 20;
constexpr std::size_t mostNamedPaths = 3;

}  // namespace

void RunRecorder::warn(const Message& text) {
    parent_.warn(text);
    const std::lock_guard lock(mutex_);
    warnings_.push_back(text.english());
}

Run RunRecorder::finish(Experiment experiment, const Model& model, const RetrievalOptions& retrieval,
                        const std::vector<std::filesystem::path>& data, std::uint64_t seed) {
    // Names only: exports get passed around, and folders tell of users and sites.
    std::vector<std::string> names;
    for (const std::filesystem::path& path : std::span(data).first(data.size() > mostNamedPaths ? 1 : data.size())) {
        const std::filesystem::path full = std::filesystem::absolute(path).lexically_normal();
        names.push_back((full.has_filename() ? full : full.parent_path()).filename().string());
    }
    if (data.size() > names.size()) names[0] = msg("%1 and %2 more", names[0], data.size() - 1).english();

    const ModelInfo& info = model.info();
    Run run;
    run.experiment = experiment;
    run.setup = {.productVersion = productVersion(),
                 .finishedUnixSeconds = std::chrono::system_clock::to_time_t(std::chrono::system_clock::now()),
                 .modelName = model.path().filename().string(),
                 .modelId = info.id,
                 .recipe = info.recipe.name,
                 .simulated = info.simulated,
                 .ppgEncoder = info.ppgEncoder.name,
                 .ppgWeights = info.ppgEncoder.sha256,
                 .ecgEncoder = info.ecgEncoder.name,
                 .ecgWeights = info.ecgEncoder.sha256,
                 .data = joined(names),
                 .seed = seed,
                 .candidates = retrieval.candidates,
                 .excludedCodes = retrieval.excluded.codes.size(),
                 .excludedPatches = retrieval.excluded.patches.size(),
                 .subjectsWithheld = withholdsSubjects(info) ? std::optional(true) : std::nullopt};
    const std::lock_guard lock(mutex_);
    run.warnings = warnings_;
    // Warnings about single files come before those about the result, which matter more.
    if (run.warnings.size() > mostKeptWarnings) {
        const std::size_t dropped = run.warnings.size() - mostKeptWarnings;
        const auto middle = run.warnings.begin() + mostKeptWarnings / 2;
        run.warnings.insert(run.warnings.erase(middle, middle + static_cast<std::ptrdiff_t>(dropped)),
                            msg("Warnings not kept here: %1.", dropped).english());
    }
    return run;
}

}  // namespace p2evq
