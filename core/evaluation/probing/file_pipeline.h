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
    FilePipeline(const Model& model, const TaskFile& file, const Windowing& windowing, const Progress& parent)
        : model_(model), file_(file), windowing_(windowing), progress_(parent) {}

    /// The SHA-256 of the decoded signal, so that a moved or converted file keeps its embeddings.
    std::string digest();
    /// The same of the true ECG. Throws UnusableFile if reading it fails.
    std::string ecgDigest();
    /// [rows, 2]: each row's span, and the start of its first window in seconds.
    Matrix rows();
    /// One row for each of rows(). A true ECG that the file lacks gives no columns.
    Matrix embed(const FeatureBlock& block, const RetrievalOptions& retrieval);

private:
    const TaskSignal& signal();
    const Signal& trueEcg();
    const PulseTrack& pulses();
    const std::vector<BeatCode>& codes();
    const std::vector<double>& starts();
    std::vector<double> startsWithin(const TimeSpan& span);
    Matrix coverage();
    Matrix embedEachWindow(const FeatureBlock& block, RetrievalOptions retrieval);

    const Model& model_;
    const TaskFile& file_;
    Windowing windowing_;
    QuietProgress progress_;
    std::optional<TaskSignal> signal_;
    std::optional<Signal> trueEcg_;
    std::optional<PulseTrack> pulses_;
    std::optional<std::vector<BeatCode>> codes_;
    std::vector<double> starts_;
    struct Row {
        std::size_t span = 0;
        SampleRange windows;  ///< In `starts_`.
    };
    std::vector<Row> rows_;
};

}  // namespace p2evq
