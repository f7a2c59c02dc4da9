#include "core/evaluation/probing/probing.h"

#include <algorithm>
#include <numeric>

#include "core/base/files.h"
#include "core/base/random.h"
#include "core/encoders/weights_search.h"
#include "core/evaluation/probing/cross_validation.h"
#include "core/evaluation/runs/run_recorder.h"
#include "core/evaluation/tasks/label_table.h"
#include "core/model/audit_file.h"

namespace p2evq {
namespace {

constexpr std::size_t fewScoredSubjects = 10;

/// Everything that is settled before a signal is read.
struct ProbingPlan {
    Task task;
    ProbingCounts counts;
    std::vector<Condition> conditions;
    FeatureRequest request;
};

/// Removes all files of each subject who has a matching one, and returns the number of subjects.
std::size_t dropSubjects(Task& task, const std::function<bool(const TaskFile&)>& matches) {
    std::set<std::string> subjects;
    for (const TaskFile& file : task.files) {
        if (matches(file)) subjects.insert(file.subject);
    }
    std::erase_if(task.files, [&](const TaskFile& file) { return subjects.contains(file.subject); });
    return subjects.size();
}

std::size_t dropMemorySubjects(Task& task, const ModelInfo& info) {
    const auto resolved = [](const std::filesystem::path& path) {
        std::error_code ignored;
        return std::filesystem::weakly_canonical(path, ignored);
    };
    std::set<std::string> subjects;
    for (const std::string& subject : info.subjects) subjects.insert(subjectKey(subject));
    std::set<std::filesystem::path> paths;
    for (const SourceRecord& record : info.records) {
        if (!record.path.empty()) paths.insert(resolved(record.path));
    }
    const auto known = [&](const std::string& name) { return subjects.contains(subjectKey(name)); };
    return dropSubjects(task, [&](const TaskFile& file) {
        return known(file.subject) || known(file.path.stem().string()) || std::ranges::any_of(file.aliases, known) ||
               paths.contains(resolved(file.path));
    });
}

void requireTwoClasses(const Task& task, const SplitOptions& split) {
    std::set<std::string> subjects;
    std::set<double> values;
    for (const TaskFile& file : task.files) {
        subjects.insert(file.subject);
        values.insert(file.values.begin(), file.values.end());
    }
    requireEnoughSubjects(split, subjects.size());
    if (values.size() < 2) throw Error(msg("The labels hold one class only. A probe needs examples of both."));
}

std::vector<Condition> conditionsOf(const ProbingOptions& options, Progress& progress) {
    if (options.experiment == Experiment::Controls) return controlConditions(options.candidates);
    if (options.experiment == Experiment::Candidates) return candidateConditions(options.candidateCounts);
    std::vector<std::shared_ptr<const Encoder>> baselines;
    std::set<std::string> names;
    for (const EncoderSpec& spec : options.baselines) {
        if (!names.insert(spec.name).second) continue;
        baselines.push_back(loadEncoder(spec, Modality::Ppg, options.encoderContext, progress));
    }
    return comparisonConditions(options.candidates, baselines);
}

ProbingPlan planProbing(const Model& model, const ProbingOptions& options, Progress& progress) {
    validate(options);
    progress.stage(msg("Reading the labels"));
    ProbingPlan plan;
    plan.task = openTask(options.task, progress);
    plan.counts.unlabelledFiles = plan.task.unlabelled;
    plan.counts.missingFiles = plan.task.missingFiles;
    plan.counts.subjectsInMemory = dropMemorySubjects(plan.task, model.info());
    if (plan.counts.subjectsInMemory > 0) {
        progress.warn(
            msg("Subjects left out because they are in the model's memory: %1.", plan.counts.subjectsInMemory));
    }
    if (options.split.kind == SplitKind::File) {
        const std::map<std::string, bool> listed = readSplitFile(options.split.file);
        plan.counts.subjectsNotInSplit =
            dropSubjects(plan.task, [&](const TaskFile& file) { return !listed.contains(subjectKey(file.subject)); });
        if (plan.task.files.empty()) throw Error(msg("%1 lists none of this task's subjects.", options.split.file));
    }
    requireTwoClasses(plan.task, options.split);

    plan.conditions = conditionsOf(options, progress);
    plan.request.retrieval = auditedRetrieval(model, progress);
    plan.request.retrieval.candidates = options.candidates;
    plan.request.cache = options.cache;
    std::vector<FeatureBlock>& blocks = plan.request.blocks;
    for (const Condition& condition : plan.conditions) {
        for (const FeatureBlock& block : condition.blocks) {
            if (std::ranges::count(blocks, block) == 0) blocks.push_back(block);
        }
    }
    blocks.push_back({BlockKind::Coverage});
    return plan;
}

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

const char* polarityName(Polarity polarity) {
    if (polarity == Polarity::Detect) return "detected";
    return polarity == Polarity::Upright ? "upright" : "inverted";
}

}  // namespace

void validate(const ProbingOptions& options) {
    const TaskOptions& task = options.task;
    if (task.folder.empty()) throw Error(msg("Choose the data set."));
    if (std::error_code error; !std::filesystem::exists(task.folder, error))
        throw Error(msg("%1 does not exist.", task.folder));
    if (!task.offsets.empty()) requireReadableFile(task.offsets);
    if (!(task.import.rateHz.value_or(1) >= 1))
        throw Error(msg("The sampling rate must be a number of at least 1 Hz."));
    if (options.split.kind == SplitKind::File) {
        if (options.split.file.empty()) throw Error(msg("Choose the split file."));
        requireReadableFile(options.split.file);
    }
    const std::vector<int>& counts = options.candidateCounts;
    if (counts.empty() || std::ranges::min(counts) < 0 || std::ranges::max(counts) == 0) {
        throw Error(
            msg("Give the numbers of candidates as whole numbers, such as 0, 20, 50, with at least one above 0."));
    }
}

std::vector<EncoderSpec> availableBaselines(const Model& model, const EncoderContext& context) {
    std::vector<EncoderSpec> specs;
    for (const EncoderDescription& encoder : encodersFor(Modality::Ppg)) {
        if (!encoder.needsWeights || encoder.name == model.info().ppgEncoder.name) continue;
        EncoderSpec spec;
        spec.name = encoder.name;
        if (weightsPresent(spec.name, context)) specs.push_back(std::move(spec));
    }
    return specs;
}

Run runProbing(const Model& model, const ProbingOptions& options, Progress& progress) {
    RunRecorder recorder(progress);
    const ProbingPlan plan = planProbing(model, options, recorder);
    TaskFeatures features = embedTask(model, plan.task, plan.request, recorder);
    EmbeddingCache(options.cache).trim();
    if (options.shuffleLabels) Random(options.seed, 1).shuffle(features.values);
    const CrossValidation validation(features, plan.request.blocks, plan.task.aboveTrainingMedian, options.split,
                                     options.seed);

    ProbingResult result;
    result.task = options.task.name;
    result.positiveClass = plan.task.positiveClass.english();
    result.polarity = polarityName(plan.task.polarity);
    result.split = describe(options.split).english();
    result.resampledRows = options.resampleRows;
    result.shuffledLabels = options.shuffleLabels;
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
