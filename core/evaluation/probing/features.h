#pragma once

#include "core/evaluation/probing/embedding_cache.h"
#include "core/evaluation/tasks/task.h"
#include "core/model/model.h"

namespace p2evq {

enum class BlockKind {
    Ppg,
    PpgAlternative,
    Baseline,  ///< Another PPG encoder.
    PseudoEcg,
    MeanBeatEcg,  ///< The pseudo-ECG's rhythm without retrieval.
    TrueEcg,      ///< Zeros for a file that has none, and no columns if no file has one.
    Covariates,   ///< TaskFile::covariates.
    Coverage,     ///< One column: the share of the window that has a pseudo-ECG.
};

/// A group of columns that is computed and cached as one.
struct FeatureBlock {
    BlockKind kind = BlockKind::Ppg;
    int candidates = 0;                            ///< For PseudoEcg.
    std::shared_ptr<const Encoder> baseline = {};  ///< For Baseline.

    bool operator==(const FeatureBlock&) const = default;
};

struct FeatureRequest {
    std::vector<FeatureBlock> blocks;
    RetrievalOptions retrieval;  ///< Each block has its own C.
    CacheOptions cache;
    bool requireCache = false;  ///< A cache that cannot be written is an error, not a warning.
};

/// One row for each window or span, or for each group of averaged files.
struct TaskFeatures {
    std::vector<Matrix> blocks;  ///< In the order asked for.
    std::vector<std::string> subjects;
    std::vector<int> subjectOfRow;
    std::vector<std::string> rowNames;
    std::vector<double> values;  ///< See TaskFile::values.
    std::size_t unusableFiles = 0;
};

/// Embeds what the cache lacks and gathers the rows. A file that cannot be read is left out with a warning.
TaskFeatures embedTask(const Model& model, const Task& task, const FeatureRequest& request, Progress& progress);

/// Only fills the cache, and holds no more than a few files in memory. Returns how many files were usable.
std::size_t cacheTask(const Model& model, const Task& task, const FeatureRequest& request, Progress& progress);

}  // namespace p2evq
