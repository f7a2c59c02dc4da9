#pragma once

#include <optional>

#include "core/base/shard.h"
#include "core/formats/corpus.h"
#include "core/model/model.h"

namespace p2evq {

/// Simulated training subjects take their seeds from here up, so any smaller seed is a subject that no model has seen.
inline constexpr std::uint64_t firstTrainingSimulation = 10'001;

struct TrainOptions {
    CorpusOptions corpus;
    int simulatedSubjects = 0;  ///< Adds this many simulated recordings of two minutes.
    std::filesystem::path output;
    std::string recipe = allRecipes().front().name;
    std::optional<int> codes;   ///< K. By default 4096, less with few patches or subjects.
    std::optional<int> epochs;  ///< By default the recipe's.
    std::uint64_t seed = 1;
    double holdout = 0;   ///< The share of subjects that is kept out of the model, for measuring fidelity.
    bool resume = false;  ///< Continue from the checkpoint of an interrupted run with the same data and settings.
    EncoderSpec ppgEncoder;
    EncoderSpec ecgEncoder;
    EncoderContext encoderContext;
    std::filesystem::path partsFolder;  ///< Where prepareShard() leaves extracted patches; empty for nowhere.
    double checkpointSeconds = 30;      ///< Between checkpoints.
};

struct TrainResult {
    Token codes = 0;
    PatchId patches = 0;
    std::size_t subjects = 0;
    std::vector<std::string> heldOutSubjects;
    std::vector<SkippedFile> skipped;  ///< Each was also sent to Progress::warn.
};

/// Throws an Error for the first thing that would stop training. It reads no recording, so dialogs can call it.
void validate(const TrainOptions& options);

/// Phases 1 and 2, saved to options.output. The same data and seed give the same file on one machine.
TrainResult trainModel(const TrainOptions& options, Progress& progress);

/// Extracts and encodes this shard's share of the patches into options.partsFolder, where trainModel() finds them by
/// content. Parts that are there already are kept, so a killed shard is simply run again. Returns how many it added.
std::size_t prepareShard(const TrainOptions& options, const Shard& shard, Progress& progress);

/// Whether an interrupted run left a checkpoint for this output.
bool hasCheckpoint(const std::filesystem::path& output);

}  // namespace p2evq
