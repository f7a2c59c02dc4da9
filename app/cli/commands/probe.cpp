#include <fmt/format.h>

#include <algorithm>

#include "app/cli/encoder_flags.h"
#include "app/cli/import_flags.h"
#include "app/cli/run_output.h"
#include "app/common/experiment_storage.h"
#include "core/audit/audit_file.h"
#include "core/evaluation/probing/conditions.h"
#include "core/evaluation/probing/probing.h"
#include "core/evaluation/runs/run_csv.h"
#include "core/evaluation/runs/run_json.h"
#include "core/model/model_file.h"

namespace p2evq::cli {
namespace {

/// `probe`, `controls` and `candidates` differ only in the features that they compare.
class ProbingCommand : public Command {
public:
    explicit ProbingCommand(Experiment experiment) { options_.experiment = experiment; }

    void declare(Arguments& arguments) override {
        arguments.add("MODEL", &model_, "The model").required();
        declareTask(arguments);
        declareSplit(arguments);
        declareFeatures(arguments);
        arguments.add("--seed", &options_.seed, "For the split, the shuffles and the bootstrap");
        arguments.add("--draws", &options_.draws, "Bootstrap draws").between(100, 1'000'000);
        arguments.add("--resample", &resample_, "What the bootstrap draws; the paper draws rows")
            .oneOf({"subjects", "rows"});
        arguments.flag("--shuffle-labels", &options_.shuffleLabels, "A check: the results should fall to chance");
        arguments
            .add("--shuffle-between", &shuffleBetween_,
                 "Where that moves labels; only subjects, the default, can show a leak")
            .oneOf({"subjects", "rows"});
        const Option noCache = arguments.flag("--no-cache", &noCache_, "Neither read nor write cached embeddings");
        arguments.add("--shard", &shard_, "Only put share I of N of the embeddings into the cache; I counts from 0")
            .valueName("I/N")
            .excludes(noCache);
        arguments.add("--predictions", &predictions_, "Save each scored row's label and probabilities as CSV");
        output_.declare(arguments);
        encoders_.declare(arguments);
    }

    void run(Progress& progress) override {
        const std::optional<Shard> shard = settleOptions();
        for (EncoderSpec& baseline : options_.baselines) encoders_.choose(baseline, progress);
        options_.encoderContext = encoders_.context();
        const ModelPtr model = openModel(model_, options_.encoderContext);
        if (options_.experiment == Experiment::Comparison && baselines_.empty() && !noBaselines_) {
            options_.baselines = availableBaselines(*model, options_.encoderContext);
        }
        Paths outputs = output_.files();
        outputs.insert(outputs.end(), {predictions_, probeFile_});
        requireSafeOutputs(outputs, {filesOf(*model), filesOf(options_)});
        if (shard) {
            printShard(*shard, embedShard(*model, options_, *shard, progress));
            return;
        }
        Run run = runProbing(*model, options_, progress);
        output_.deliver(run, progress);
        if (!predictions_.empty()) writeFile(predictions_, predictionsCsv(*run.probing()));
        for (const SavedProbe& probe : run.probing()->probes) {
            if (!probeFile_.empty() && probe.features == probeFeatures_) saveProbe(probeFile_, probe);
        }
    }

private:
    void declareTask(Arguments& arguments) {
        std::vector<std::string> names;
        for (const TaskDescription& task : taskDescriptions()) names.push_back(task.name);
        TaskOptions& task = options_.task;
        arguments.add("DIR", &task.folder, "The data set as downloaded; for custom, a table of file, subject and label")
            .required();
        arguments.add("--task", &task.name, "What to predict").required().oneOf(names);
        arguments.add("--offsets", &task.offsets,
                      "WESAD: a table of subject and offset_s, for reading BVP.csv and no .pkl");
        arguments.add("--positive", &task.positive, "custom: the label of the positive class").valueName("LABEL");
        arguments.add("--subject-table", &task.subjectTable, "challenge2015-alarm: a table of record and subject");
        arguments
            .add("--max-windows", &task.mostWindows,
                 "Take this many windows, evenly spread, of each span or file; 0 takes all")
            .valueName("N")
            .between(0, 1'000'000);
        import_.declare(arguments);
    }

    void declareSplit(Arguments& arguments) {
        const Option file =
            arguments.add("--split", &options_.split.file, "A table of subject and split (train, val or test)");
        const Option folds =
            arguments.add("--folds", &options_.split.folds, "Folds by subject").between(2, 100'000).excludes(file);
        const Option share =
            arguments.add("--test-share", &testShare_, "One seeded split with this share of test subjects")
                .between(0.01, 0.99)
                .excludes(file)
                .excludes(folds);
        arguments.flag("--leave-one-out", &leaveOneOut_, "One fold for each subject")
            .excludes(file)
            .excludes(folds)
            .excludes(share);
    }

    void declareFeatures(Arguments& arguments) {
        if (options_.experiment == Experiment::Candidates) {
            arguments.add("--counts", &counts_, "The values of C [0,20,50,100,200,500]").between(0, 100'000);
            return;
        }
        arguments.add("--candidates", &options_.candidates, "C, the candidates averaged for each beat")
            .between(1, 100'000);
        if (options_.experiment == Experiment::Controls) {
            arguments
                .add("--control", &options_.controls,
                     "A control to run beside ppg and fused; repeatable. By default, all")
                .oneOf(controlNames());
            return;
        }
        const Option named = arguments
                                 .add("--baseline", &baselines_,
                                      "An encoder to compare with; repeatable. By default, all whose weights are found")
                                 .valueName("NAME[=WEIGHTS]");
        arguments.flag("--no-baselines", &noBaselines_, "Compare PPG only and fused, and no other encoder")
            .excludes(named);
        arguments.add("--save-probe", &probeFile_, "Save the fitted probe as JSON, for `score` and the window");
        arguments.add("--save-features", &probeFeatures_, "Which probe to save").oneOf({"fused", "ppg"});
    }

    EncoderSpec baselineFrom(const std::string& text) const {
        const std::size_t equals = text.find('=');
        EncoderSpec spec;
        spec.name = text.substr(0, equals);
        if (equals != std::string::npos) spec.weights = text.substr(equals + 1);
        std::vector<std::string> names;
        for (const EncoderDescription& encoder : encodersFor(Modality::Ppg)) names.push_back(encoder.name);
        if (std::ranges::count(names, spec.name) == 0) {
            throw UsageError(msg("%1 is not a PPG encoder. Choose from: %2.", spec.name, joined(names)));
        }
        return spec;
    }

    std::optional<Shard> settleOptions() {
        TaskOptions& task = options_.task;
        if (!task.offsets.empty() && !task.name.starts_with("wesad"))
            throw UsageError(msg("--offsets is for the WESAD tasks only."));
        if (!task.positive.empty() && task.name != "custom")
            throw UsageError(msg("--positive is for the custom task only."));
        if (!task.subjectTable.empty() && task.name != alarmTaskName)
            throw UsageError(msg("--subject-table is for the task challenge2015-alarm only."));
        if (!shuffleBetween_.empty() && !options_.shuffleLabels)
            throw UsageError(msg("--shuffle-between needs --shuffle-labels."));
        options_.shuffleRows = shuffleBetween_ == "rows";
        if (!probeFile_.empty() && options_.shuffleLabels)
            throw UsageError(msg("A probe of shuffled labels cannot be saved."));
        task.import = import_.options();
        SplitOptions& split = options_.split;
        if (!split.file.empty()) split.kind = SplitKind::File;
        if (leaveOneOut_) split.kind = SplitKind::LeaveOneOut;
        if (testShare_) split = {.kind = SplitKind::Ratio, .testShare = *testShare_, .file = {}};
        if (!counts_.empty()) options_.candidateCounts = counts_;
        for (const std::string& text : baselines_) options_.baselines.push_back(baselineFrom(text));
        options_.resampleRows = resample_ == "rows";
        if (!noCache_) options_.cache = userEmbeddingCache();
        try {
            validateCandidateCounts(options_.candidateCounts);
            return shard_.empty() ? std::nullopt : std::optional(parseShard(shard_));
        } catch (const Error& error) {
            throw UsageError(error.message());
        }
    }

    void printShard(const Shard& shard, const ShardOutcome& outcome) const {
        if (output_.json()) {
            fmt::print("{{\"shard\": {}, \"shards\": {}, \"files\": {}, \"cached\": {}}}\n", shard.index, shard.count,
                       outcome.files, outcome.usableFiles);
        } else {
            fmt::print("Shard {}/{}: {} of its {} files are in the cache.\n", shard.index, shard.count,
                       outcome.usableFiles, outcome.files);
        }
    }

    std::filesystem::path model_;
    ProbingOptions options_;
    std::optional<double> testShare_;
    bool leaveOneOut_ = false;
    std::vector<int> counts_;
    std::vector<std::string> baselines_;
    bool noBaselines_ = false;
    std::string resample_ = "subjects";
    std::string shuffleBetween_;
    bool noCache_ = false;
    std::string shard_;
    std::filesystem::path predictions_;
    std::filesystem::path probeFile_;
    std::string probeFeatures_ = "fused";
    ImportFlags import_;
    EncoderFlags encoders_;
    RunOutput output_;
};

template <Experiment Which>
struct ProbingCommandFor : ProbingCommand {
    ProbingCommandFor() : ProbingCommand(Which) {}
};

const bool probeRegistered = registerCommand<ProbingCommandFor<Experiment::Comparison>>(
    "probe", "Compare fused features with PPG only and other encoders, by linear probing");
const bool controlsRegistered = registerCommand<ProbingCommandFor<Experiment::Controls>>(
    "controls", "Probe the controls that tell ECG content from width and rhythm");
const bool candidatesRegistered = registerCommand<ProbingCommandFor<Experiment::Candidates>>(
    "candidates", "Probe with different numbers of candidates");

}  // namespace
}  // namespace p2evq::cli
