#include "core/encoders/builtin/builtin_encoder.h"

#include <array>
#include <atomic>
#include <numeric>

#include "core/base/parallel.h"
#include "core/base/random.h"
#include "core/signal/filters.h"
#include "core/signal/resample.h"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "core/encoders/builtin/builtin_encoder.cpp"
#include <hwy/foreach_target.h>
#include <hwy/highway.h>

HWY_BEFORE_NAMESPACE();
namespace p2evq::HWY_NAMESPACE {
namespace hn = hwy::HWY_NAMESPACE;

/// The four features of one 9-tap kernel over `count` positions. `signal` and `response` have room for a whole vector
/// beyond them.
void responseShares(const float* signal, std::size_t count, std::size_t dilation, const float* kernel,
                    float* HWY_RESTRICT response, float* HWY_RESTRICT shares) {
    const hn::ScalableTag<float> d;
    const hn::RebindToSigned<decltype(d)> counts;
    const std::size_t lanes = hn::Lanes(d);
    const std::size_t padded = (count + lanes - 1) / lanes * lanes;

    for (std::size_t i = 0; i < padded; i += lanes) {
        auto sum = hn::Mul(hn::Set(d, kernel[0]), hn::LoadU(d, signal + i));
        HWY_UNROLL(8)
        for (std::size_t tap = 1; tap < 9; ++tap) {
            sum = hn::MulAdd(hn::Set(d, kernel[tap]), hn::LoadU(d, signal + i + tap * dilation), sum);
        }
        hn::StoreU(sum, d, response + i);
    }

    std::fill(response + count, response + padded, 0.0F);
    auto squares = hn::Zero(d);
    for (std::size_t i = 0; i < padded; i += lanes) {
        const auto value = hn::LoadU(d, response + i);
        squares = hn::Add(squares, hn::Mul(value, value));
    }
    const float rms = std::sqrt(hn::GetLane(hn::SumOfLanes(d, squares)) / static_cast<float>(count));

    std::fill(response + count, response + padded, std::numeric_limits<float>::lowest());
    for (const float level : {-1.0F, -0.3F, 0.3F, 1.0F}) {
        const auto threshold = hn::Set(d, level * (rms > 0 ? rms : 1));
        auto above = hn::Zero(counts);
        for (std::size_t i = 0; i < padded; i += lanes) {
            const auto isAbove = hn::VecFromMask(d, hn::Gt(hn::LoadU(d, response + i), threshold));
            above = hn::Sub(above, hn::BitCast(counts, isAbove));
        }
        *shares++ = static_cast<float>(hn::GetLane(hn::SumOfLanes(counts, above))) / static_cast<float>(count);
    }
}

}  // namespace p2evq::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace p2evq {
namespace {

HWY_EXPORT(responseShares);

constexpr std::array<std::size_t, 8> kernelDilations{1, 2, 3, 4, 6, 8, 16, 30};
constexpr Index kernelsPerDilation = 16;
constexpr Index kernelCount = kernelsPerDilation * kernelDilations.size();
constexpr std::size_t kernelTaps = 9;
constexpr Index sharesPerKernel = 4;
constexpr std::size_t widestVector = 64;

Matrix drawKernels(Random random) {
    Matrix kernels(kernelCount, kernelTaps);
    for (Index row = 0; row < kernelCount; ++row) {
        std::array<double, kernelTaps> taps{};
        for (double& tap : taps) tap = random.normal();
        const double mean = std::accumulate(taps.begin(), taps.end(), 0.0) / kernelTaps;
        std::ranges::transform(taps, &kernels(row, 0), [&](double tap) { return static_cast<float>(tap - mean); });
    }
    return kernels;
}

void kernelFeatures(const Matrix& kernels, std::vector<float> signal, float* features) {
    // Fewer samples than taps say nothing, and get the features of a flat line.
    if (signal.size() < kernelTaps) signal.assign(kernelTaps, 0.0F);
    const std::size_t length = signal.size();
    signal.resize(length + widestVector);
    std::vector<float> response(signal.size());
    for (Index k = 0; k < kernelCount; ++k) {
        const std::size_t dilation = std::min(kernelDilations[k / kernelsPerDilation], (length - 1) / (kernelTaps - 1));
        const auto shares = HWY_DYNAMIC_DISPATCH(responseShares);
        shares(signal.data(), length - (kernelTaps - 1) * dilation, dilation, &kernels(k, 0), response.data(),
               features + k * sharesPerKernel);
    }
}

class BuiltinEncoder final : public Encoder {
public:
    BuiltinEncoder(EncoderSpec spec, Modality modality)
        : spec_(std::move(spec)), band_(bandPass(0.5, modality == Modality::Ppg ? 12 : 40, modelRateHz)) {}

    const EncoderSpec& spec() const override { return spec_; }
    Index width() const override { return kernelCount * sharesPerKernel; }

    Matrix encode(const Matrix& inputs, Progress& progress) const override {
        return features(spec_.kernels, inputs.rows(), progress, [&](std::size_t i) {
            const std::span<const float> row = rowOf(inputs, static_cast<Index>(i));
            return std::vector<float>(row.begin(), row.end());
        });
    }
    Matrix embed(std::span<const Signal> windows, Progress& progress) const override {
        return features(spec_.kernels, windows.size(), progress, [&](std::size_t i) { return prepared(windows[i]); });
    }
    Matrix encodePatches(const Matrix& patches, Progress& /*progress*/) const override { return patches; }
    Matrix embedAlternative(std::span<const Signal> windows, Progress& progress) const override {
        return features(drawKernels(Random(spec_.seed, 1)), windows.size(), progress,
                        [&](std::size_t i) { return prepared(windows[i]); });
    }

private:
    std::vector<float> prepared(const Signal& window) const {
        if (window.samples.empty()) return {};
        // Without its offset a flat line is exactly zero, so rounding noise is not scaled up into features.
        std::vector<float> samples = window.samples;
        const float offset = samples.front();
        for (float& sample : samples) sample -= offset;
        samples = resample(samples, window.rateHz, modelRateHz);
        filterZeroPhase(band_, samples, static_cast<std::size_t>(2 * modelRateHz));
        return samples;
    }

    Matrix features(const Matrix& kernels, std::size_t count, Progress& progress,
                    const std::function<std::vector<float>(std::size_t)>& signalAt) const {
        Matrix result(count, width());
        std::atomic<std::size_t> done = 0;
        parallelBlocks(count, 32, [&](std::size_t first, std::size_t size) {
            for (std::size_t i = first; i < first + size; ++i) kernelFeatures(kernels, signalAt(i), &result(i, 0));
            progress.report(done += size, count);
        });
        return result;
    }

    EncoderSpec spec_;
    Filter band_;
};

}  // namespace

std::shared_ptr<const Encoder> makeBuiltinEncoder(EncoderSpec spec, Modality modality) {
    if (spec.kernels.size() == 0) spec.kernels = drawKernels(Random(spec.seed));
    if (spec.kernels.rows() != kernelCount || spec.kernels.cols() != kernelTaps || !spec.kernels.allFinite()) {
        throw Error(msg("The stored kernels of the built-in encoder are damaged. Train the model again."));
    }
    return std::make_shared<BuiltinEncoder>(std::move(spec), modality);
}

}  // namespace p2evq
#endif
