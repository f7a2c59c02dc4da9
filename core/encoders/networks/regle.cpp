#include "core/encoders/networks/regle.h"

#include <algorithm>
#include <cstring>

#include "core/base/files.h"
#include "core/signal/pulses.h"
#include "core/signal/resample.h"
#include "core/weights/official_weights.h"
#include "core/weights/tensor_file.h"

namespace p2evq {
namespace {

constexpr Index regleBeatSamples = 100;
constexpr Index regleTaps = 10;
constexpr Index regleLatents = 5;

/// In TensorFlow's order: [inputs, outputs], where a convolution's inputs are taps × channels.
struct RegleLayer {
    Matrix weight;
    Vector bias;

    Matrix operator()(const Matrix& inputs) const {
        Matrix outputs = bias.replicate(inputs.rows(), 1);
        multiply(inputs, weight, outputs, Transpose::None, 1);
        return outputs;
    }
};

/// Convolution, ReLU and max-pooling of pairs, from [time, channels] to [time / 2, outputs].
Matrix convolvedAndPooled(const RegleLayer& layer, const Matrix& signal) {
    Matrix padded = Matrix::Zero(signal.rows() + regleTaps - 1, signal.cols());
    padded.middleRows((regleTaps - 1) / 2, signal.rows()) = signal;
    Matrix windows(signal.rows(), regleTaps * signal.cols());
    for (Index t = 0; t < signal.rows(); ++t) std::copy_n(&padded(t, 0), windows.cols(), &windows(t, 0));
    const Matrix response = layer(windows);
    Matrix pooled(response.rows() / 2, response.cols());
    for (Index t = 0; t < pooled.rows(); ++t) {
        pooled.row(t) = response.row(2 * t).cwiseMax(response.row(2 * t + 1)).cwiseMax(0.0F);
    }
    return pooled;
}

class RegleNetwork final : public Network {
public:
    explicit RegleNetwork(std::vector<RegleLayer> layers) : Network(regleLatents, 0), layers_(std::move(layers)) {}

private:
    NetworkOutputs forwardBatch(const MatrixView& inputs, const Progress& /*progress*/) const override {
        if (inputs.cols() != regleBeatSamples) {
            throw Error(msg("REGLE takes one beat of %1 samples, not %2.", regleBeatSamples, inputs.cols()));
        }
        const Matrix steps = convolvedAndPooled(layers_[1], convolvedAndPooled(layers_[0], inputs.transpose()));
        Matrix hidden = Eigen::Map<const Matrix>(steps.data(), 1, steps.size());
        for (std::size_t i = 2; i + 1 < layers_.size(); ++i) hidden = layers_[i](hidden).cwiseMax(0.0F);
        return {layers_.back()(hidden), {}};
    }

    std::vector<RegleLayer> layers_;
};

/// The local minimum from which the pulse rises, or nothing if the signal starts on the rise.
std::optional<std::size_t> footOfPulse(const std::vector<float>& ppg, const Beat& beat) {
    auto foot = std::min(static_cast<std::size_t>(beat.upstrokeSeconds * modelRateHz), ppg.size() - 1);
    while (foot > 0 && ppg[foot - 1] < ppg[foot]) --foot;
    return foot > 0 ? std::optional(foot) : std::nullopt;
}

/// From the beat's foot to the next one's, or empty if either is missing.
Vector shapeOfPulse(const PulseTrack& track, std::size_t beat) {
    const auto start = footOfPulse(track.ppg, track.beats[beat]);
    const auto end = footOfPulse(track.ppg, track.beats[beat + 1]);
    if (!start || !end || *end <= *start) return {};
    Vector shape = Vector::LinSpaced(regleBeatSamples, static_cast<float>(*start), static_cast<float>(*end));
    for (float& value : shape) value = sampleAt(track.ppg, value);
    return shape.allFinite() ? shape : Vector();
}

}  // namespace

std::unique_ptr<const Network> readRegle(const std::filesystem::path& path, Progress& progress) {
    // The published file begins with the encoder's weights and biases, layer after layer, as plain float32. Its size
    // tells it from REGLE's other models, so TensorFlow's index of it is not needed.
    const WeightsFile& official = officialWeightsOf("regle")->files.front();
    startOfWeightsFile(path);
    if (std::filesystem::file_size(path) != official.bytes) {
        throw Error(msg("%1 is truncated, or is not REGLE's PPG model. Give plencs/variables/%2, which has %3 bytes.",
                        path, official.name, official.bytes));
    }
    const std::string bytes = readFile(path, official.bytes);
    std::vector<RegleLayer> layers;
    const char* next = bytes.data();
    const auto take = [&](float* values, Index count) {
        std::memcpy(values, next, count * sizeof(float));
        next += count * sizeof(float);
    };
    for (const auto& [inputs, outputs] : std::initializer_list<std::pair<Index, Index>>{
             {regleTaps, 8}, {regleTaps * 8, 16}, {25 * 16, 64}, {64, 64}, {64, 64}, {64, regleLatents}}) {
        progress.checkCancelled();
        RegleLayer& layer = layers.emplace_back(RegleLayer{Matrix(inputs, outputs), Vector(outputs)});
        take(layer.weight.data(), layer.weight.size());
        take(layer.bias.data(), layer.bias.size());
    }
    return std::make_unique<RegleNetwork>(std::move(layers));
}

std::vector<float> regleInput(const Signal& window) {
    Progress unreported;
    const PulseTrack track = detectPulses(window, unreported);
    Vector all = Vector::Zero(regleBeatSamples);
    Vector usable = all;
    for (std::size_t i = 0; i + 1 < track.beats.size(); ++i) {
        const Vector shape = shapeOfPulse(track, i);
        if (shape.size() == 0) continue;
        all += shape;
        if (track.beats[i].usable()) usable += shape;
    }
    const Vector& sum = usable.isZero(0) ? all : usable;
    std::vector<float> beat(sum.begin(), sum.end());
    const auto [low, high] = std::ranges::minmax(beat);
    for (float& value : beat) value = high > low ? 10 * (value - low) / (high - low) : 0;
    return beat;
}

}  // namespace p2evq
