#include "core/evaluation/retrieval/rate_beats.h"

#include <algorithm>
#include <cmath>

namespace p2evq {
namespace {

constexpr Index rateSteps = 44;  // From 240 to 28 beats a minute.

Index rateStepOf(float intervalSeconds) {
    const float steps = std::log(std::max(intervalSeconds, 0.25F) / 0.25F) / 0.05F;
    return steps < rateSteps ? static_cast<Index>(steps) : rateSteps - 1;
}

}  // namespace

RateBeats::RateBeats(const Model& model, const Exclusions& excluded, const Progress& progress) {
    constexpr PatchId mostPatches = 200'000;
    constexpr double fewestPatches = 100;
    constexpr Index intervalColumn = patchSamples;
    constexpr Index countColumn = patchSamples + 1;
    const EcgMemory& memory = model.memory();
    const PatchId stride = memory.patchCount() / mostPatches + 1;
    Eigen::Array<double, Eigen::Dynamic, Eigen::Dynamic, Eigen::RowMajor> sums(rateSteps, countColumn + 1);
    sums.setZero();
    for (Token token = 0; token < memory.codeCount(); ++token) {
        progress.checkCancelled();
        if (excluded.codes.contains(token)) continue;
        std::vector<PatchId> ids = memory.entry(token).ids();
        std::erase_if(ids, [&](PatchId id) { return id % stride != 0 || excluded.patches.contains(id); });
        const Matrix patches = memory.ecg(ids);
        const std::vector<PatchOrigin> origins = memory.origins(ids);
        for (Index i = 0; i < patches.rows(); ++i) {
            auto sum = sums.row(rateStepOf(origins[i].usualIntervalSeconds));
            sum.head(patchSamples) += patches.row(i).array().cast<double>();
            sum[intervalColumn] += origins[i].usualIntervalSeconds;
            ++sum[countColumn];
        }
    }
    if (sums.col(countColumn).sum() == 0) {
        estimates_.assign(rateSteps, model.meanBeat(excluded));
        return;
    }
    for (Index step = 0; step < rateSteps; ++step) {
        Eigen::Array<double, 1, Eigen::Dynamic> sum = sums.row(step);
        for (Index reach = 1; reach < rateSteps && sum[countColumn] < fewestPatches; ++reach) {
            if (step >= reach) sum += sums.row(step - reach);
            if (step + reach < rateSteps) sum += sums.row(step + reach);
        }
        const Vector mean = (sum / sum[countColumn]).cast<float>();
        estimates_.push_back({mean.head(patchSamples), Vector::Zero(patchSamples), mean[intervalColumn]});
    }
}

std::vector<const BeatEstimate*> RateBeats::estimatesFor(const PulseTrack& pulses) const {
    const Matrix intervals = intervalsAround(pulses);
    std::vector<const BeatEstimate*> estimates(intervals.rows());
    for (Index beat = 0; beat < intervals.rows(); ++beat) {
        if (pulses.beats[beat].usable()) estimates[beat] = &estimates_[rateStepOf(intervals(beat, IntervalUsual))];
    }
    return estimates;
}

}  // namespace p2evq
