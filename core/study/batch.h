#pragma once

#include "core/study/survey.h"

namespace p2evq {

struct BatchOptions {
    SurveyOptions survey;
    std::filesystem::path folder;
    std::string format = "h5";  ///< The ending of the results, as for exportAnalysis().
    bool embeddings = false;    ///< Also write the table of pooled embeddings.
};

/// The first three count the recordings and segments of this shard.
struct BatchResult {
    std::size_t analysed = 0;
    std::size_t unchanged = 0;
    std::size_t failed = 0;
    std::size_t waiting = 0;  ///< Files that other shards have yet to finish, which the tables lack.
};

/// Exports each recording into the folder, and then writes the tables from all that is finished there, whichever shard
/// did it. It passes the output guard. A bad recording is warned of, and throws nothing.
BatchResult runBatch(const ModelPtr& model, const BatchOptions& options, Progress& progress);

}  // namespace p2evq
