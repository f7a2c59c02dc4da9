#pragma once

#include "core/evaluation/probing/features.h"
#include "core/inference/analysis.h"

namespace p2evq {

/// The file is at fault, not the model or the machine.
class UnusableFile : public Error {
    using Error::Error;
};

/// One file on its way through the pipeline. Each step runs once, and only if something needs it.
class FilePipeline {
public:
    FilePipeline(const Model& model, const TaskFile& file, bool windowRows, const Progress& parent)
        : model_(model), file_(file), windowRows_(windowRows), progress_(parent) {}

    /// The SHA-256 of the decoded signal, so that a moved or converted file keeps its embeddings.
    std::string digest();
    /// Where rows are windows, [windows, 2]: the span and the start in seconds.
    Matrix windows();
    /// One row for each window, or one row of their mean.
    Matrix embed(const FeatureBlock& block, const RetrievalOptions& retrieval);

private:
    const TaskSignal& signal();
    const PulseTrack& pulses();
    const std::vector<BeatCode>& codes();
    const std::vector<double>& starts();
    Matrix coverage();
    Matrix embedEachWindow(const FeatureBlock& block, RetrievalOptions retrieval);

    const Model& model_;
    const TaskFile& file_;
    bool windowRows_;
    QuietProgress progress_;
    std::optional<TaskSignal> signal_;
    std::optional<PulseTrack> pulses_;
    std::optional<std::vector<BeatCode>> codes_;
    std::vector<double> starts_;
    std::vector<float> spanOfWindow_;
};

}  // namespace p2evq
