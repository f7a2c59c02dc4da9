#include "core/evaluation/runs/report_setup.h"

#include <fmt/chrono.h>

#include <algorithm>

namespace p2evq {
namespace {

std::string withWeights(const std::string& encoder, const std::string& sha256) {
    return sha256.empty() ? encoder : fmt::format("{} ({:.12})", encoder, sha256);
}

Message countInMemory(const RunSetup& from, std::size_t subjects) {
    return from.subjectsWithheld.value_or(false) ? msg("unknown") : Message(subjects);
}

void addFacts(ReportSetup& setup, const RunSetup& from, const ProbingResult& result) {
    const ProbingCounts& counts = result.counts;
    auto& facts = setup.facts;
    for (const ConditionResult& condition : result.conditions) {
        if (!condition.weights.empty())
            facts.emplace_back(msg("Baseline"), withWeights(condition.name, condition.weights));
    }
    facts.emplace_back(msg("Positive class"), result.positiveClass);
    facts.emplace_back(msg("PPG polarity"), result.polarity);
    facts.emplace_back(msg("Split"), result.split);
    if (result.shuffledLabels) {
        facts.emplace_back(msg("Labels"), result.shuffledRows.value_or(true) ? msg("Shuffled between rows")
                                                                             : msg("Shuffled between subjects"));
    }
    if (result.mostWindows)
        facts.emplace_back(msg("Windows"), msg("at most %1 of each span or file", *result.mostWindows));
    facts.emplace_back(msg("Scored"), msg("rows: %1 of %2; positive: %3; subjects: %4 of %5", counts.scoredRows,
                                          counts.rows, counts.scoredPositives, counts.scoredSubjects, counts.subjects));
    facts.emplace_back(
        msg("Left out"),
        msg("subjects in the memory: %1; not in the split: %2; unlabelled: %3; files missing: %4; unusable: %5",
            countInMemory(from, counts.subjectsInMemory), counts.subjectsNotInSplit, counts.unlabelledFiles,
            counts.missingFiles, counts.unusableFiles));
    facts.emplace_back(msg("Signal with a pseudo-ECG"), fmt::format("{:.0f}%", 100 * result.pseudoEcgCoverage));
    facts.emplace_back(msg("Bootstrap"), result.resampledRows ? msg("%1 draws of rows", result.draws)
                                                              : msg("%1 draws of subjects", result.draws));
}

void addFacts(ReportSetup& setup, const RunSetup& from, const auto& pairedResult) {
    const CorpusCounts& counts = pairedResult.counts;
    setup.facts.emplace_back(msg("Measured"),
                             msg("recordings: %1; R peaks: %2; training subjects: %3", counts.recordings, counts.rPeaks,
                                 countInMemory(from, counts.trainingSubjects)));
    setup.facts.emplace_back(msg("Left out"),
                             msg("training subjects: %1; unusable files: %2",
                                 countInMemory(from, counts.trainingSubjectsLeftOut), counts.skippedFiles));
}

std::string candidateCounts(const Run& run) {
    if (run.experiment != Experiment::Candidates) return std::to_string(run.setup.candidates);
    std::vector<std::string> counts;
    for (const ConditionResult& condition : run.probing()->conditions)
        counts.push_back(std::to_string(condition.candidates));
    return joined(counts);
}

}  // namespace

ReportSetup setupOf(const Run& run, const Message& title) {
    const RunSetup& from = run.setup;
    const Message model = msg("%1, %2 recipe", withWeights(from.modelName, from.modelId), from.recipe);
    ReportSetup setup{msg("%1: %2", describe(run.experiment), title), {}, run.warnings};
    setup.facts = {{msg("Model"), from.simulated ? msg("%1, with a simulated memory", model) : model},
                   {msg("Encoders"), msg("PPG: %1; ECG: %2", withWeights(from.ppgEncoder, from.ppgWeights),
                                         withWeights(from.ecgEncoder, from.ecgWeights))},
                   {msg("Retrieval"), msg("C = %1; excluded codes: %2; excluded patches: %3", candidateCounts(run),
                                          from.excludedCodes, from.excludedPatches)},
                   {msg("Data"), Message(from.data)}};
    std::visit([&](const auto& result) { addFacts(setup, from, result); }, run.result);
    setup.facts.emplace_back(msg("Seed"), from.seed);
    constexpr std::int64_t year9999 = 253'402'214'400;
    const std::time_t finished = std::clamp<std::int64_t>(from.finishedUnixSeconds, 0, year9999);
    setup.facts.emplace_back(
        msg("Finished"),
        msg("%1 UTC, version %2", fmt::format("{:%Y-%m-%d %H:%M}", fmt::gmtime(finished)), from.productVersion));
    return setup;
}

}  // namespace p2evq
