#include "core/evaluation/probing/probing_plan.h"

#include <algorithm>

#include "core/audit/audit_file.h"
#include "core/audit/memory_subjects.h"
#include "core/formats/subject_ids.h"

namespace p2evq {
namespace {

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
    const MemorySubjects memory(info);
    const auto known = [&](const std::string& name) { return memory.hasSpelling(name); };
    // A name that several files share, such as data.csv, tells of nobody.
    std::map<std::filesystem::path, int> usesOfName;
    for (const TaskFile& file : task.files) ++usesOfName[file.path.filename()];
    return dropSubjects(task, [&](const TaskFile& file) {
        return memory.hasSubject(file.subject) || memory.hasSubject(file.path.stem().string()) ||
               std::ranges::any_of(file.aliases, known) || memory.hasFile(file.path) ||
               (usesOfName.at(file.path.filename()) == 1 && memory.hasFileName(file.path));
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

std::vector<Condition> chosenControls(const ProbingOptions& options, const Task& task) {
    const std::vector<std::string> optional = controlNames();
    const bool mayHaveEcg = std::ranges::any_of(task.files, [](const TaskFile& file) { return bool(file.readEcg); });
    std::vector<Condition> conditions = controlConditions(options.candidates);
    std::erase_if(conditions, [&](const Condition& condition) {
        if (condition.blocks.back().kind == BlockKind::TrueEcg && !mayHaveEcg) return true;
        return !options.controls.empty() && std::ranges::count(optional, condition.name) > 0 &&
               std::ranges::count(options.controls, condition.name) == 0;
    });
    return conditions;
}

std::vector<Condition> conditionsOf(const ProbingOptions& options, const Task& task, Progress& progress) {
    if (options.experiment == Experiment::Controls) return chosenControls(options, task);
    if (options.experiment == Experiment::Candidates) return candidateConditions(options.candidateCounts);
    std::vector<std::shared_ptr<const Encoder>> baselines;
    std::set<std::string> names;
    for (const EncoderSpec& spec : options.baselines) {
        if (!names.insert(spec.name + spec.sha256).second) continue;
        baselines.push_back(loadEncoder(spec, Modality::Ppg, options.encoderContext, progress));
    }
    return comparisonConditions(options.candidates, baselines);
}

}  // namespace

ProbingPlan planProbing(const Model& model, const ProbingOptions& options, Progress& progress) {
    progress.stage(msg("Reading the labels"));
    ProbingPlan plan;
    plan.task = openTask(options.task, progress);
    plan.counts.unlabelledFiles = plan.task.unlabelled;
    plan.counts.missingFiles = plan.task.missingFiles;
    plan.counts.subjectsInMemory = dropMemorySubjects(plan.task, model.info());
    if (withholdsSubjects(model.info())) progress.warn(unrecognisableNotice());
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

    plan.conditions = conditionsOf(options, plan.task, progress);
    if (!plan.task.covariatesName.empty() && options.experiment != Experiment::Candidates)
        plan.conditions.push_back({plan.task.covariatesName, {{BlockKind::Covariates}}});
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

}  // namespace p2evq
