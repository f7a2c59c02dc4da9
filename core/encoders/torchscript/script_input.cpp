#include "core/encoders/torchscript/script_input.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <numeric>

#include "core/encoders/networks/preprocessing.h"
#include "core/encoders/networks/scipy_signal.h"

namespace p2evq {

struct ScriptInput::Preprocessing {
    std::string_view name;
    std::vector<float> (*filter)(const Signal& window);  ///< Before resampling; may be null.
    double filteredRateHz;
    void (*scale)(Eigen::ArrayXd& piece);  ///< May be null.
};

namespace {

void scaleToZScores(Eigen::ArrayXd& piece) {
    piece -= piece.mean();
    if (const double deviation = std::sqrt(piece.square().mean()); deviation > 0) piece /= deviation;
}

/// From -1 to 1. Equal values share the mean of their ranks.
void scaleToRanks(Eigen::ArrayXd& piece) {
    std::vector<std::pair<double, Index>> sorted;
    sorted.reserve(piece.size());
    for (Index i = 0; i < piece.size(); ++i) sorted.emplace_back(piece[i], i);
    std::ranges::sort(sorted);
    const auto highest = static_cast<double>(std::max<Index>(1, piece.size() - 1));
    for (std::size_t first = 0, end = 0; first < sorted.size(); first = end) {
        while (end < sorted.size() && sorted[end].first == sorted[first].first) ++end;
        for (std::size_t i = first; i < end; ++i)
            piece[sorted[i].second] = static_cast<double>(first + end - 1) / highest - 1;
    }
}

/// The first is the default.
constexpr std::array<ScriptInput::Preprocessing, 5> scriptPreprocessings{{
    {"zscore", nullptr, 0, scaleToZScores},
    {"rank", nullptr, 0, scaleToRanks},
    {"none", nullptr, 0, nullptr},
    {"papagei", cleanPpg, modelRateHz, nullptr},
    {"ecgfounder", ecgFounderInput, 500, nullptr},
}};

const ScriptInput::Preprocessing& scriptPreprocessingOf(const TorchScriptFile& file,
                                                        const std::filesystem::path& path) {
    std::vector<std::string> names;
    for (const ScriptInput::Preprocessing& known : scriptPreprocessings) {
        if (file.preprocessing.empty() || file.preprocessing == known.name) return known;
        names.emplace_back(known.name);
    }
    throw Error(msg("%1: its p2evq.json names the unknown preprocessing %2. Choose one of: %3.", path,
                    file.preprocessing.substr(0, 40), joined(names)));
}

/// resample_poly(padtype="mean"): zeros beyond the ends would make a signal with an offset ring there.
scipy::Series resampledAboutMean(std::span<const float> signal, double fromHz, double toHz) {
    scipy::Series series;
    for (const float sample : signal) series.push_back(std::isfinite(sample) ? sample : 0);
    if (series.empty() || fromHz == toHz) return series;
    const double mean = std::accumulate(series.begin(), series.end(), 0.0) / static_cast<double>(series.size());
    for (double& value : series) value -= mean;
    series = scipy::resamplePolyphase(series, fromHz, toHz);
    for (double& value : series) value += mean;
    return series;
}

}  // namespace

ScriptInput::ScriptInput(const TorchScriptFile& file, const std::filesystem::path& path)
    : preprocessing_(&scriptPreprocessingOf(file, path)),
      rateHz_(file.rateHz),
      samples_(static_cast<Index>(file.samples)) {}

Matrix ScriptInput::ofWindow(const Signal& window) const {
    if (preprocessing_->filter == nullptr) return piecesOf(window.samples, window.rateHz);
    return piecesOf(preprocessing_->filter(window), preprocessing_->filteredRateHz);
}

Matrix ScriptInput::ofPatch(std::span<const float> patch) const {
    return piecesOf(patch, modelRateHz);
}

Matrix ScriptInput::piecesOf(std::span<const float> signal, double rateHz) const {
    const scipy::Series series = resampledAboutMean(signal, rateHz, rateHz_);
    const Index length = std::min<Index>(std::ssize(series), samples_);
    const Index spare = std::ssize(series) - length;
    // Up to 5% over, as rounding a rate gives, is not worth another piece.
    const Index count = 1 + (spare + samples_ - 1 - samples_ / 20) / samples_;
    Matrix pieces = Matrix::Zero(count, samples_);
    for (Index row = 0; row < count && length > 0; ++row) {
        const Index start = count == 1 ? spare / 2 : row * spare / (count - 1);
        Eigen::ArrayXd piece = Eigen::Map<const Eigen::ArrayXd>(series.data() + start, length);
        if (preprocessing_->scale != nullptr) preprocessing_->scale(piece);
        pieces.row(row).segment((samples_ - length) / 2, length) = piece.cast<float>().matrix().transpose();
    }
    return pieces;
}

}  // namespace p2evq
