#include "core/inference/windows.h"

#include <algorithm>

namespace p2evq {
namespace {

constexpr double windowSeconds = windowSamples / modelRateHz;

/// The window that starts at `startSeconds`, or what there is of it.
std::span<const float> windowAt(std::span<const float> samples, double rateHz, double startSeconds) {
    const auto first = std::min<std::size_t>(std::lround(startSeconds * rateHz), samples.size());
    return samples.subspan(first, std::min<std::size_t>(std::lround(windowSeconds * rateHz), samples.size() - first));
}

float knownShare(std::span<const float> samples) {
    const auto known = std::ranges::count_if(samples, [](float value) { return std::isfinite(value); });
    return samples.empty() ? 0 : static_cast<float>(known) / static_cast<float>(samples.size());
}

/// Cuts and embeds a block at a time, so that a day of overlapping windows is never in memory at once.
Matrix embedInBlocks(const Encoder& encoder, std::span<const float> samples, double rateHz,
                     std::span<const double> startSeconds, Progress& progress) {
    constexpr std::size_t blockWindows = 64;
    Matrix embeddings(startSeconds.size(), encoder.width());
    QuietProgress quiet(progress);
    for (std::size_t first = 0; first < startSeconds.size(); first += blockWindows) {
        progress.report(static_cast<double>(first), static_cast<double>(startSeconds.size()));
        const std::size_t count = std::min(blockWindows, startSeconds.size() - first);
        embeddings.middleRows(first, count) =
            encoder.embed(cutWindows(samples, rateHz, startSeconds.subspan(first, count)), quiet);
    }
    return embeddings;
}

Matrix averagedDownTo(Matrix embeddings, Index width) {
    if (width == 0 || embeddings.cols() <= width) return embeddings;
    const Index group = (embeddings.cols() + width - 1) / width;
    Matrix narrow(embeddings.rows(), embeddings.cols() / group);
    for (Index column = 0; column < narrow.cols(); ++column) {
        narrow.col(column) = embeddings.middleCols(column * group, group).rowwise().mean();
    }
    return narrow;
}

}  // namespace

std::vector<double> windowStarts(const PulseTrack& pulses, double hopSeconds) {
    const double lastStart = std::max(0.0, static_cast<double>(pulses.ppg.size()) / modelRateHz - windowSeconds);
    std::vector<double> starts;
    for (int i = 0; i * hopSeconds <= lastStart + 1e-9; ++i) {
        if (knownShare(windowAt(pulses.ppg, modelRateHz, i * hopSeconds)) >= 0.75F) starts.push_back(i * hopSeconds);
    }
    return starts;
}

std::vector<Signal> cutWindows(std::span<const float> samples, double rateHz, std::span<const double> startSeconds) {
    std::vector<Signal> windows;
    for (const double start : startSeconds) {
        const std::span<const float> raw = windowAt(samples, rateHz, start);
        std::vector<float> window(raw.begin(), raw.end());
        if (const std::vector<SampleRange> runs = finiteRuns(window); runs.empty()) {
            std::ranges::fill(window, 0.0F);
        } else {
            window.front() = window[runs.front().begin];
            window.back() = window[runs.back().end - 1];
            bridgeGaps(window, window.size());
        }
        windows.push_back({std::move(window), rateHz});
    }
    return windows;
}

Matrix embedPpg(const Encoder& encoder, const Signal& ppg, std::span<const double> startSeconds, Progress& progress) {
    return embedInBlocks(encoder, ppg.samples, ppg.rateHz, startSeconds, progress);
}

Matrix embedPseudoEcg(const Model& model, const PseudoEcg& pseudoEcg, std::span<const double> startSeconds,
                      Progress& progress) {
    Matrix embeddings =
        embedInBlocks(model.encoder(Modality::Ecg, progress), pseudoEcg.samples, modelRateHz, startSeconds, progress);
    for (Index i = 0; i < embeddings.rows(); ++i) {
        if (knownShare(windowAt(pseudoEcg.samples, modelRateHz, startSeconds[i])) == 0) embeddings.row(i).setZero();
    }
    return averagedDownTo(std::move(embeddings), model.info().recipe.maxEcgWidth);
}

Matrix WindowEmbeddings::fused() const {
    Matrix both(ppg.rows(), ppg.cols() + ecg.cols());
    both.leftCols(ppg.cols()) = ppg;
    both.rightCols(ecg.cols()) = ecg;
    return both;
}

WindowEmbeddings embedWindows(const Model& model, const Recording& recording, const Analysis& analysis,
                              Progress& progress) {
    WindowEmbeddings windows;
    windows.startSeconds = windowStarts(analysis.pulses);
    for (const double start : windows.startSeconds) {
        windows.coverage.push_back(knownShare(windowAt(analysis.pseudoEcg.samples, modelRateHz, start)));
    }
    progress.stage(msg("Embedding the PPG"));
    windows.ppg =
        embedPpg(model.encoder(Modality::Ppg, progress), recording.ppg.signal, windows.startSeconds, progress);
    progress.stage(msg("Embedding the pseudo-ECG"));
    windows.ecg = embedPseudoEcg(model, analysis.pseudoEcg, windows.startSeconds, progress);
    return windows;
}

}  // namespace p2evq
