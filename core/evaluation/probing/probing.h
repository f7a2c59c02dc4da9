#pragma once

#include "core/base/shard.h"
#include "core/evaluation/probing/embedding_cache.h"
#include "core/evaluation/probing/splits.h"
#include "core/evaluation/runs/run.h"
#include "core/evaluation/tasks/task.h"
#include "core/memory/retrieval.h"

namespace p2evq {

struct ProbingOptions {
    Experiment experiment = Experiment::Comparison;  ///< Or Controls, or Candidates.
    TaskOptions task;
    SplitOptions split;
    int candidates = defaultCandidates;
    std::vector<int> candidateCounts = {0, 20, 50, 100, 200, 500};  ///< For Candidates.
    std::vector<std::string> controls;   ///< For Controls: some of controlNames(), or none for all.
    std::vector<EncoderSpec> baselines;  ///< For Comparison.
    EncoderContext encoderContext;       ///< Where the baselines are found and run.
    int draws = 10'000;
    bool resampleRows = false;   ///< As the paper does. It overstates certainty where a subject has many rows.
    bool shuffleLabels = false;  ///< A check of the set-up: results should fall to chance.
    bool shuffleRows = false;    ///< That check moves single rows' labels, and not subjects'. It cannot show a leak.
    std::uint64_t seed = 1;      ///< Of the split, the shuffles and the bootstrap.
    CacheOptions cache;
};

/// Throws an Error unless none is negative and one is above 0.
void validateCandidateCounts(const std::vector<int>& counts);
/// Throws an Error for the first option that cannot work. It reads no data, so dialogs can call it.
void validate(const ProbingOptions& options);

/// For the output guard: the data set's tables and recordings, the split file and the baselines' weights.
Paths filesOf(const ProbingOptions& options);

/// The PPG encoders whose weights are present, but for the model's own, which is the PPG-only column.
std::vector<EncoderSpec> availableBaselines(const Model& model, const EncoderContext& context);

/// Embeds a task, fits a probe for each of the experiment's conditions, and bootstraps the scores. Subjects in the
/// model's memory are left out, and the model's audit applies.
Run runProbing(const Model& model, const ProbingOptions& options, Progress& progress);

struct ShardOutcome {
    std::size_t files = 0;  ///< In this shard.
    std::size_t usableFiles = 0;
};

/// Puts one share of what runProbing would embed into the cache, and never trims it. Running it again finishes what an
/// interrupted run left.
ShardOutcome embedShard(const Model& model, const ProbingOptions& options, const Shard& shard, Progress& progress);

}  // namespace p2evq
