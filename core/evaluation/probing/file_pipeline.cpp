#include "core/evaluation/probing/file_pipeline.h"

#include <algorithm>

#include "core/base/sha256.h"
#include "core/inference/windows.h"
#include "core/signal/r_peaks.h"

namespace p2evq {
namespace {

constexpr double probeWindowSeconds = windowSamples / modelRateHz;
constexpr float leastSignalShare = 0.75F;  // As in windowStarts().

/// Of the window that starts there, in a trace at modelRateHz.
float presentShare(std::span<const float> trace, double startSeconds) {
    const auto first = std::min<std::size_t>(std::lround(startSeconds * modelRateHz), trace.size());
    const auto window = trace.subspan(first, std::min<std::size_t>(windowSamples, trace.size() - first));
    const auto present = std::ranges::count_if(window, [](float value) { return !std::isnan(value); });
    return window.empty() ? 0 : static_cast<float>(present) / static_cast<float>(window.size());
}

/// The middle one of each of `most` equal parts; all of them for 0.
std::vector<double> evenlyPicked(std::vector<double> starts, std::size_t most) {
    if (most == 0 || starts.size() <= most) return starts;
    std::vector<double> picked(most);
    for (std::size_t part = 0; part < most; ++part) picked[part] = starts[(2 * part + 1) * starts.size() / (2 * most)];
    return picked;
}

}  // namespace

std::string FilePipeline::digest() {
    const TaskSignal& content = signal();
    return Sha256()
        .add(content.ppg.samples.data(), content.ppg.samples.size())
        .add(&content.ppg.rateHz, 1)
        .add(content.spans.data(), content.spans.size())
        .add(&windowing_.rows, 1)
        .add(&windowing_.mostWindows, 1)
        .hex();
}

std::string FilePipeline::ecgDigest() {
    const Signal& ecg = trueEcg();
    return Sha256().add(ecg.samples.data(), ecg.samples.size()).add(&ecg.rateHz, 1).hex();
}

Matrix FilePipeline::rows() {
    starts();
    Matrix table(std::ssize(rows_), 2);
    for (Index row = 0; row < table.rows(); ++row) {
        table.row(row) << static_cast<float>(rows_[row].span), static_cast<float>(starts_[rows_[row].windows.begin]);
    }
    return table;
}

Matrix FilePipeline::embed(const FeatureBlock& block, const RetrievalOptions& retrieval) {
    if (block.kind == BlockKind::TrueEcg && trueEcg().samples.empty()) return {};
    const Matrix windows = embedEachWindow(block, retrieval);
    if (!windows.allFinite()) throw UnusableFile(msg("%1 gives embeddings that are not finite.", file_.path));
    Matrix means(std::ssize(rows_), windows.cols());
    for (Index row = 0; row < means.rows(); ++row) {
        const SampleRange& range = rows_[row].windows;
        means.row(row) = windows.middleRows(range.begin, range.size()).cast<double>().colwise().mean().cast<float>();
    }
    return means;
}

const TaskSignal& FilePipeline::signal() {
    try {
        if (!signal_) signal_ = file_.read(progress_);
    } catch (const Error& error) {
        throw UnusableFile(error.message());
    }
    return *signal_;
}

const Signal& FilePipeline::trueEcg() {
    try {
        if (!trueEcg_) trueEcg_ = file_.readEcg ? file_.readEcg(progress_) : Signal();
    } catch (const Error& error) {
        throw UnusableFile(error.message());
    }
    return *trueEcg_;
}

const PulseTrack& FilePipeline::pulses() {
    if (!pulses_) pulses_ = detectPulses(signal().ppg, progress_);
    return *pulses_;
}

const std::vector<BeatCode>& FilePipeline::codes() {
    if (!codes_) codes_ = tokenise(model_, pulses(), progress_);
    return *codes_;
}

std::vector<double> FilePipeline::startsWithin(const TimeSpan& span) {
    std::vector<double> within;
    const double end = std::min(span.endSeconds, signal().ppg.durationSeconds()) + 1e-6;
    for (int window = 0; span.startSeconds + (window + 1) * probeWindowSeconds <= end; ++window) {
        const double start = span.startSeconds + window * probeWindowSeconds;
        if (start >= 0 && (windowing_.rows == RowUnit::Window || presentShare(pulses().ppg, start) >= leastSignalShare))
            within.push_back(start);
    }
    return within;
}

const std::vector<double>& FilePipeline::starts() {
    if (!starts_.empty()) return starts_;
    const bool whole = windowing_.rows == RowUnit::File;
    for (std::size_t span = 0; span < (whole ? 1 : signal().spans.size()); ++span) {
        const std::size_t first = starts_.size();
        for (const double start :
             evenlyPicked(whole ? windowStarts(pulses(), probeWindowSeconds) : startsWithin(signal().spans[span]),
                          windowing_.mostWindows)) {
            if (windowing_.rows == RowUnit::Window || starts_.size() == first)
                rows_.push_back({span, {starts_.size(), starts_.size()}});
            starts_.push_back(start);
            ++rows_.back().windows.end;
        }
    }
    if (starts_.empty()) throw UnusableFile(msg("%1 has no window with enough PPG signal.", file_.path));
    return starts_;
}

Matrix FilePipeline::coverage() {
    const std::vector<float> samples = synthesiseMeanBeat(model_, pulses(), codes(), {}).samples;
    Matrix shares(std::ssize(starts()), 1);
    for (Index row = 0; row < shares.rows(); ++row) shares(row, 0) = presentShare(samples, starts_[row]);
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
        case BlockKind::TrueEcg:
            // Filtered as the memory's patches were, so that it is what a perfect retrieval would draw.
            return embedPseudoEcg(model_, {detectRPeaks(trueEcg(), progress_).ecg, {}}, starts(), progress_);
        case BlockKind::Covariates:
            return Eigen::Map<const Vector>(file_.covariates.data(), std::ssize(file_.covariates))
                .replicate(std::ssize(starts()), 1);
        case BlockKind::Coverage:
            return coverage();
        case BlockKind::PseudoEcg:
            break;
    }
    retrieval.candidates = block.candidates;
    return embedPseudoEcg(model_, synthesise(model_, pulses(), codes(), retrieval, progress_), starts(), progress_);
}

}  // namespace p2evq
