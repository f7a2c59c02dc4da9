#include "core/evaluation/retrieval/fidelity.h"

#include "app/cli/encoder_flags.h"
#include "app/cli/import_flags.h"
#include "app/cli/run_output.h"
#include "core/audit/audit_file.h"
#include "core/evaluation/retrieval/efficiency.h"
#include "core/evaluation/runs/run_export.h"
#include "core/model/model_file.h"

namespace p2evq::cli {
namespace {

/// An experiment on recordings that have both PPG and ECG.
class PairedCommand : public Command {
public:
    void declare(Arguments& arguments) override {
        arguments.add("MODEL", &model_, "The model").required();
        corpus_.declare(arguments).required();
        arguments.flag("--held-out", &options_.heldOutOnly, "Leave out subjects who are in the model's memory");
        arguments.add("--candidates", &options_.candidates, "C, the candidates averaged for each beat")
            .between(1, 100'000);
        arguments.add("--seed", &options_.seed, "For what is drawn at random");
        output_.declare(arguments);
        encoders_.declare(arguments);
    }

    void run(Progress& progress) override {
        options_.corpus = corpus_.options();
        const ModelPtr model = openModel(model_, encoders_.context());
        Paths outputs = output_.files();
        requireSafeOutputs(outputs, {filesOf(*model), options_.corpus.paths});
        std::erase_if(outputs, isRunExport);  // An earlier result in a folder of recordings is none of them.
        if (!outputs.empty()) requireSafeOutputs(outputs, {filesOfCorpus(options_.corpus, progress)});
        Run run = measure(*model, options_, progress);
        output_.deliver(run, progress);
    }

private:
    virtual Run measure(const Model& model, const PairedOptions& options, Progress& progress) const = 0;

    std::filesystem::path model_;
    PairedOptions options_;
    CorpusFlags corpus_;
    EncoderFlags encoders_;
    RunOutput output_;
};

class FidelityCommand : public PairedCommand {
public:
    void declare(Arguments& arguments) override {
        PairedCommand::declare(arguments);
        arguments
            .add("--enrol", &trial_.enrolSeconds,
                 "Also score a personal trace, with this much of each recording's start enrolled")
            .valueName("S")
            .between(0, 1e9);
        arguments.add("--score-from", &trial_.scoreFromSeconds, "Where its scoring starts; twice --enrol if not given")
            .valueName("S")
            .between(0, 1e9);
        arguments.flag("--enrol-ecg-alone", &trial_.ecgAlone, "Enrol without the PPG");
    }

    void run(Progress& progress) override {
        if (trial_.enrolSeconds == 0 && (trial_.scoreFromSeconds || trial_.ecgAlone))
            throw UsageError(msg("--score-from and --enrol-ecg-alone need --enrol."));
        PairedCommand::run(progress);
    }

private:
    Run measure(const Model& model, const PairedOptions& options, Progress& progress) const override {
        PairedOptions withTrial = options;
        withTrial.trial = trial_;
        return runFidelity(model, withTrial, progress);
    }

    TrialOptions trial_;
};

class EfficiencyCommand : public PairedCommand {
public:
    void declare(Arguments& arguments) override {
        PairedCommand::declare(arguments);
        arguments.add("--segments", &segments_, "How many 10 s segments to time").between(1, 1'000'000);
    }

private:
    Run measure(const Model& model, const PairedOptions& options, Progress& progress) const override {
        return runEfficiency(model, {options, segments_}, progress);
    }

    int segments_ = EfficiencyOptions().segments;
};

const bool fidelityRegistered = registerCommand<FidelityCommand>(
    "fidelity", "Compare pseudo-ECGs and their evidence with the true ECG, and with controls");
const bool efficiencyRegistered =
    registerCommand<EfficiencyCommand>("efficiency", "Compare token lookup with exact nearest-neighbour search");

}  // namespace
}  // namespace p2evq::cli
