#include "core/evaluation/probing/file_pipeline.h"

#include <algorithm>

#include "core/base/sha256.h"
#include "core/inference/windows.h"

namespace p2evq {
namespace {

constexpr double probeWindowSeconds = windowSamples / modelRateHz;

}  // namespace

std::string FilePipeline::digest() {
    const TaskSignal& content = signal();
    return Sha256()
        .add(content.ppg.samples.data(), content.ppg.samples.size())
        .add(&content.ppg.rateHz, 1)
        .add(content.spans.data(), content.spans.size())
        .add(windowRows_ ? "windows" : "mean")
        .hex();
}

Matrix FilePipeline::windows() {
    Matrix table(std::ssize(starts()), 2);
    for (Index row = 0; row < table.rows(); ++row) {
        table.row(row) << spanOfWindow_[row], static_cast<float>(starts_[row]);
    }
    return table;
}

Matrix FilePipeline::embed(const FeatureBlock& block, const RetrievalOptions& retrieval) {
    const Matrix rows = embedEachWindow(block, retrieval);
    if (!rows.allFinite()) throw UnusableFile(msg("%1 gives embeddings that are not finite.", file_.path));
    return windowRows_ ? rows : Matrix(rows.cast<double>().colwise().mean().cast<float>());
}

const TaskSignal& FilePipeline::signal() {
    try {
        if (!signal_) signal_ = file_.read(progress_);
    } catch (const Error& error) {
        throw UnusableFile(error.message());
    }
    return *signal_;
}

const PulseTrack& FilePipeline::pulses() {
    if (!pulses_) pulses_ = detectPulses(signal().ppg, progress_);
    return *pulses_;
}

const std::vector<BeatCode>& FilePipeline::codes() {
    if (!codes_) codes_ = tokenise(model_, pulses(), progress_);
    return *codes_;
}

const std::vector<double>& FilePipeline::starts() {
    if (!starts_.empty()) return starts_;
    if (!windowRows_) starts_ = windowStarts(pulses(), probeWindowSeconds);
    const std::vector<TimeSpan>& spans = signal().spans;
    for (std::size_t span = 0; span < spans.size(); ++span) {
        const double end = std::min(spans[span].endSeconds, signal().ppg.durationSeconds()) + 1e-6;
        for (double start = spans[span].startSeconds; start + probeWindowSeconds <= end; start += probeWindowSeconds) {
            if (start < 0) continue;
            starts_.push_back(start);
            spanOfWindow_.push_back(static_cast<float>(span));
        }
    }
    if (starts_.empty()) throw UnusableFile(msg("%1 has no window with enough PPG signal.", file_.path));
    return starts_;
}

Matrix FilePipeline::coverage() {
    const std::vector<float> samples = synthesiseMeanBeat(model_, pulses(), codes(), {}).samples;
    Matrix shares(std::ssize(starts()), 1);
    for (Index row = 0; row < shares.rows(); ++row) {
        const auto first = std::min<std::size_t>(std::lround(starts_[row] * modelRateHz), samples.size());
        const auto window =
            std::span(samples).subspan(first, std::min<std::size_t>(windowSamples, samples.size() - first));
        const auto drawn = std::ranges::count_if(window, [](float value) { return !std::isnan(value); });
        shares(row, 0) = window.empty() ? 0 : static_cast<float>(drawn) / static_cast<float>(window.size());
    }
    return shares;
}

Matrix FilePipeline::embedEachWindow(const FeatureBlock& block, RetrievalOptions retrieval) {
    const Signal& ppg = signal().ppg;
    switch (block.kind) {
        case BlockKind::Ppg:
            return embedPpg(model_.encoder(Modality::Ppg, progress_), ppg, starts(), progress_);
        case BlockKind::Baseline:
            return embedPpg(*block.baseline, ppg, starts(), progress_);
        case BlockKind::PpgAlternative:
            return model_.encoder(Modality::Ppg, progress_)
                .embedAlternative(cutWindows(ppg.samples, ppg.rateHz, starts()), progress_);
        case BlockKind::MeanBeatEcg:
            return embedPseudoEcg(model_, synthesiseMeanBeat(model_, pulses(), codes(), retrieval.excluded), starts(),
                                  progress_);
        case BlockKind::Coverage:
            return coverage();
        case BlockKind::PseudoEcg:
            break;
    }
    retrieval.candidates = block.candidates;
    return embedPseudoEcg(model_, synthesise(model_, pulses(), codes(), retrieval, progress_), starts(), progress_);
}

}  // namespace p2evq
