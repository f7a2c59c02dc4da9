#include "core/evaluation/probing/probing.h"

#include <algorithm>

#include "core/base/files.h"
#include "core/base/random.h"
#include "core/evaluation/probing/cross_validation.h"
#include "core/evaluation/probing/label_shuffle.h"
#include "core/evaluation/probing/probing_plan.h"
#include "core/evaluation/runs/run_recorder.h"

namespace p2evq {
namespace {

constexpr std::size_t fewScoredSubjects = 10;

/// Each condition against PPG only, and fused against the rest.
std::vector<std::pair<std::size_t, std::size_t>> comparedPairs(const std::vector<ConditionResult>& conditions) {
    std::vector<std::pair<std::size_t, std::size_t>> pairs;
    for (std::size_t other = 1; other < conditions.size(); ++other) pairs.emplace_back(other, 0);
    const std::size_t fused = std::ranges::find(conditions, "fused", &ConditionResult::name) - conditions.begin();
    for (std::size_t other = 1; fused < conditions.size() && other < conditions.size(); ++other) {
        if (other != fused) pairs.emplace_back(fused, other);
    }
    return pairs;
}

void addStatistics(ProbingResult& result, std::uint64_t seed, Progress& progress) {
    std::map<std::string, int> subjects;
    std::vector<int> units;
    for (const ScoredRow& row : result.rows) {
        const int subject = subjects.try_emplace(row.subject, subjects.size()).first->second;
        units.push_back(result.resampledRows ? static_cast<int>(units.size()) : subject);
        result.counts.scoredPositives += row.label;
    }
    result.counts.scoredRows = result.rows.size();
    result.counts.scoredSubjects = subjects.size();
    if (subjects.size() < fewScoredSubjects) {
        progress.warn(msg("Intervals and p-values are unreliable with so few test subjects: %1.", subjects.size()));
    }

    std::vector<Ranking> rankings;
    rankings.reserve(result.conditions.size());
    for (const ConditionResult& condition : result.conditions) rankings.push_back(result.ranking(condition));
    progress.stage(msg("Bootstrapping"));
    const Bootstrap bootstrap(rankings, units, result.draws, seed, progress);
    for (std::size_t index = 0; index < rankings.size(); ++index) {
        ConditionResult& condition = result.conditions[index];
        condition.metrics = rankings[index].metrics();
        condition.aurocInterval = bootstrap.interval(index, &Metrics::auroc);
        condition.f1Interval = bootstrap.interval(index, &Metrics::f1);
        condition.auprcInterval = bootstrap.interval(index, &Metrics::auprc);
    }
    for (const auto& [index, referenceIndex] : comparedPairs(result.conditions)) {
        const ConditionResult& condition = result.conditions[index];
        const ConditionResult& reference = result.conditions[referenceIndex];
        result.differences.push_back({condition.name, reference.name, condition.metrics.auroc - reference.metrics.auroc,
                                      bootstrap.difference(index, referenceIndex)});
    }
}

void warnOfConstantPredictions(const ProbingResult& result, Progress& progress) {
    for (const ConditionResult& condition : result.conditions) {
        // Folds differ in their intercepts, so constant means constant within each.
        std::set<std::pair<int, double>> distinct;
        std::set<int> folds;
        for (std::size_t row = 0; row < result.rows.size(); ++row) {
            distinct.emplace(result.rows[row].fold, condition.scores[row]);
            folds.insert(result.rows[row].fold);
        }
        const auto [lowest, highest] = std::ranges::minmax(condition.scores);
        if (lowest == highest || (distinct.size() == folds.size() && folds.size() < result.rows.size())) {
            progress.warn(msg("%1: the predictions are constant. Check that the recordings differ and hold a pulse.",
                              conditionTitle(condition)));
        } else if (lowest > 0.5 || highest <= 0.5) {
            progress.warn(msg("%1: every row gets the same class at a threshold of 0.5, so read AUROC rather than F1.",
                              conditionTitle(condition)));
        }
    }
}

/// Whether the files hold an ECG shows only once they are read.
void dropAbsentTrueEcg(ProbingPlan& plan, const TaskFeatures& features, const ProbingOptions& options,
                       Progress& progress) {
    const std::vector<FeatureBlock>& blocks = plan.request.blocks;
    const std::size_t block = std::ranges::find(blocks, BlockKind::TrueEcg, &FeatureBlock::kind) - blocks.begin();
    if (block < blocks.size() && features.blocks[block].cols() > 0) return;
    std::erase_if(plan.conditions, [](const Condition& condition) { return condition.name == "fused_true_ecg"; });
    if (std::ranges::count(options.controls, "fused_true_ecg") > 0)
        progress.warn(msg("The recordings hold no ECG, so the control with the true ECG is left out."));
}

}  // namespace

void validateCandidateCounts(const std::vector<int>& counts) {
    if (counts.empty() || std::ranges::min(counts) < 0 || std::ranges::max(counts) == 0) {
        throw Error(
            msg("Give the numbers of candidates as whole numbers, such as 0, 20, 50, with at least one above 0."));
    }
}

void validate(const ProbingOptions& options) {
    const TaskOptions& task = options.task;
    if (task.folder.empty()) throw Error(msg("Choose the data set."));
    if (std::error_code error; !std::filesystem::exists(task.folder, error))
        throw Error(msg("%1 does not exist.", task.folder));
    if (!task.offsets.empty()) requireReadableFile(task.offsets);
    if (!task.subjectTable.empty()) requireReadableFile(task.subjectTable);
    if (!(task.import.rateHz.value_or(1) >= 1))
        throw Error(msg("The sampling rate must be a number of at least 1 Hz."));
    if (options.split.kind == SplitKind::File) {
        if (options.split.file.empty()) throw Error(msg("Choose the split file."));
        requireReadableFile(options.split.file);
    }
    validateCandidateCounts(options.candidateCounts);
}

Paths filesOf(const ProbingOptions& options) {
    validate(options);
    Progress unreported;
    Paths files{options.task.offsets, options.task.subjectTable, options.split.file};
    for (const std::filesystem::path& source : openTask(options.task, unreported).sources) {
        std::ranges::copy(filesOfRecording(source), std::back_inserter(files));
    }
    for (const EncoderSpec& spec : options.baselines) {
        std::ranges::copy(filesOf(spec.reference(), options.encoderContext.searchPaths), std::back_inserter(files));
    }
    return files;
}

std::vector<EncoderSpec> availableBaselines(const Model& model, const EncoderContext& context) {
    std::vector<EncoderSpec> specs;
    for (const EncoderDescription& encoder : encodersFor(Modality::Ppg)) {
        if (!encoder.needsWeights || encoder.name == model.info().ppgEncoder.name) continue;
        EncoderSpec spec;
        spec.name = encoder.name;
        if (weightsPresent(spec.name, context.searchPaths)) specs.push_back(std::move(spec));
    }
    return specs;
}

Run runProbing(const Model& model, const ProbingOptions& options, Progress& progress) {
    validate(options);
    RunRecorder recorder(progress);
    ProbingPlan plan = planProbing(model, options, recorder);
    TaskFeatures features = embedTask(model, plan.task, plan.request, recorder);
    EmbeddingCache(options.cache).trim();
    dropAbsentTrueEcg(plan, features, options, recorder);
    if (options.shuffleLabels && options.shuffleRows) {
        Random(options.seed, 1).shuffle(features.values);
    } else if (options.shuffleLabels) {
        features.values = shuffledBetweenSubjects(features.values, features.subjectOfRow, options.seed);
    }
    const CrossValidation validation(features, plan.request.blocks, plan.task.aboveTrainingMedian, options.split,
                                     options.seed);

    ProbingResult result;
    result.task = options.task.name;
    result.positiveClass = plan.task.positiveClass.english();
    result.polarity = plan.task.polarity == Polarity::Detect ? "detected" : nameOf(plan.task.polarity);
    result.split = describe(options.split).english();
    result.resampledRows = options.resampleRows;
    result.shuffledLabels = options.shuffleLabels;
    if (options.shuffleLabels) result.shuffledRows = options.shuffleRows;
    if (options.task.mostWindows > 0) result.mostWindows = options.task.mostWindows;
    result.draws = options.draws;
    result.pseudoEcgCoverage = features.blocks.back().mean();
    result.counts = plan.counts;
    result.counts.subjects = features.subjects.size();
    result.counts.rows = features.values.size();
    result.counts.unusableFiles = features.unusableFiles;
    result.rows = validation.scoredRows();

    std::set<std::string> saveable;
    if (options.experiment == Experiment::Comparison && !options.shuffleLabels) saveable = {"ppg", "fused"};
    std::vector<CrossValidation::Outcome> outcomes = validation.run(plan.conditions, saveable, recorder);
    for (const CrossValidation::Outcome& outcome : outcomes) result.conditions.push_back(outcome.result);
    addStatistics(result, options.seed, recorder);
    warnOfConstantPredictions(result, recorder);
    for (std::size_t index = 0; index < outcomes.size(); ++index) {
        const ConditionResult& condition = result.conditions[index];
        if (!saveable.contains(condition.name)) continue;
        result.probes.push_back({condition.name, result.task, result.positiveClass, model.path().filename().string(),
                                 model.info().id, plan.request.retrieval, condition.metrics.auroc,
                                 std::move(outcomes[index].classifier)});
    }

    Run run = recorder.finish(options.experiment, model, plan.request.retrieval, {options.task.folder}, options.seed);
    run.result = std::move(result);
    return run;
}

ShardOutcome embedShard(const Model& model, const ProbingOptions& options, const Shard& shard, Progress& progress) {
    validate(options);
    ProbingPlan plan = planProbing(model, options, progress);
    plan.request.requireCache = true;
    std::vector<TaskFile> owned;
    for (std::size_t file = 0; file < plan.task.files.size(); ++file) {
        if (shard.owns(file)) owned.push_back(std::move(plan.task.files[file]));
    }
    plan.task.files = std::move(owned);
    return {plan.task.files.size(), cacheTask(model, plan.task, plan.request, progress)};
}

}  // namespace p2evq
