#include <fmt/format.h>

#include "app/cli/encoder_flags.h"
#include "app/cli/import_flags.h"
#include "app/common/folders.h"
#include "core/training/training.h"

namespace p2evq::cli {
namespace {

std::vector<std::string> modelEncoderNames(Modality modality) {
    std::vector<std::string> names;
    for (const EncoderDescription& encoder : encodersFor(modality)) {
        if (encoder.forModels) names.push_back(encoder.name);
    }
    return names;
}

class TrainCommand : public Command {
public:
    void declare(Arguments& arguments) override {
        corpus_.declare(arguments);
        arguments.add("-o,--output", &options_.output, "The model file to write").valueName("MODEL");
        arguments.add("--recipe", &options_.recipe, "rhythm by default; paper is the method as published")
            .oneOf(recipeNames());
        arguments.add("--codes", &options_.codes, "Codebook size; by default 4096, less with few patches or subjects")
            .between(1, 65'536);
        arguments.add("--epochs", &options_.epochs, "Passes over the patches; by default the recipe's")
            .between(1, 100'000);
        arguments.add("--seed", &options_.seed, "The same data and seed give the same model").between(0, 1.9e19);
        arguments.add("--holdout", &options_.holdout, "The share of subjects to keep out of the model; 0 for none")
            .valueName("FRACTION")
            .between(0, 0.99);
        arguments.add("--ppg-encoder", &options_.ppgEncoder.name, "The frozen PPG encoder")
            .oneOf(modelEncoderNames(Modality::Ppg));
        arguments.add("--ppg-weights", &options_.ppgEncoder.weights, "Its checkpoint; by default the downloaded one");
        arguments.add("--ecg-encoder", &options_.ecgEncoder.name, "The frozen ECG encoder")
            .oneOf(modelEncoderNames(Modality::Ecg));
        arguments.add("--ecg-weights", &options_.ecgEncoder.weights, "Its checkpoint; by default the downloaded one");
        encoders_.declare(arguments);
        arguments
            .add("--simulate", &options_.simulatedSubjects,
                 "Add this many simulated subjects; the model is then marked as simulated")
            .valueName("N")
            .between(0, 1e6);
        const Option resume =
            arguments.flag("--resume", &options_.resume, "Continue an interrupted run with the same data and settings");
        arguments.add("--checkpoint-every", &options_.checkpointSeconds, "Seconds between checkpoints")
            .valueName("SECONDS")
            .between(0, 1e6);
        arguments
            .add("--shard", &shard_, "Only extract and encode share I (from 0) of N into the cache, for a later train")
            .valueName("I/N")
            .excludes(resume);
    }

    void run(Progress& progress) override {
        options_.corpus = corpus_.options();
        encoders_.choose(options_.ppgEncoder, progress);
        encoders_.choose(options_.ecgEncoder, progress);
        options_.encoderContext = encoders_.context();
        options_.partsFolder = trainingPartsFolder();
        if (options_.corpus.paths.empty() && options_.simulatedSubjects == 0) {
            throw UsageError(msg("Give the recordings to train on: p2evq train PATH... -o MODEL"));
        }
        if (!shard_.empty()) {
            const std::size_t added = prepareShard(options_, shard(), progress);
            fmt::print("Shard {}: {} new parts in {}\n", shard_, added, options_.partsFolder.string());
            return;
        }
        if (options_.output.empty()) throw UsageError(msg("Name the model file with -o."));
        const TrainResult result = trainModel(options_, progress);
        fmt::print("{}: {} recipe, {} codes, {} patches from {} subjects{}\n", options_.output.string(),
                   options_.recipe, result.codes, result.patches, result.subjects,
                   options_.simulatedSubjects > 0 ? " (simulated data)" : "");
        if (!result.heldOutSubjects.empty()) fmt::print("Held out: {}\n", joined(result.heldOutSubjects));
        if (!result.skipped.empty()) fmt::print("Skipped files: {}\n", result.skipped.size());
    }

private:
    static std::filesystem::path trainingPartsFolder() { return cacheFolder() / "parts"; }

    Shard shard() const {
        try {
            return parseShard(shard_);
        } catch (const Error& error) {
            throw UsageError(error.message());
        }
    }

    TrainOptions options_;
    CorpusFlags corpus_;
    EncoderFlags encoders_;
    std::string shard_;
};

const bool trainRegistered = registerCommand<TrainCommand>("train", "Build a model from paired PPG and ECG recordings");

}  // namespace
}  // namespace p2evq::cli
