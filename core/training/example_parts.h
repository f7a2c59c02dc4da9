#pragma once

#include <functional>

#include "core/training/examples.h"
#include "core/training/training.h"

namespace p2evq {

/// Where a part's examples came from.
struct RecordingLabel {
    SourceRecord record;
    std::string subject;
    std::int32_t segment = 0;
    bool simulated = false;
};

/// A part is one recording, or a run of the segments of one file. It is named by its content, so that parts made on
/// other machines, or before an interruption, are found and stale ones are not.
struct ExamplePart {
    std::string key;
    std::vector<RecordingLabel> labels;
    Examples examples;
};

struct PartOptions {
    Recipe recipe;
    std::vector<std::filesystem::path> lookIn;
    std::filesystem::path keepIn;  ///< Receives the parts that had to be computed; empty for nowhere.
    Shard shard;
};

struct PartSummary {
    std::size_t computed = 0;
    std::vector<SkippedFile> skipped;
};

/// Reads the training data and visits the shard's parts in a fixed order, holding only a few in memory.
PartSummary forEachPart(const TrainOptions& data, const PartOptions& options, const Encoder& encoder,
                        const std::function<void(const ExamplePart&)>& visit, Progress& progress);

}  // namespace p2evq
