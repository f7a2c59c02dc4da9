#include "core/recipes/timing.h"

#include <Eigen/Cholesky>
#include <algorithm>

#include "core/base/statistics.h"
#include "core/signal/filters.h"
#include "core/signal/resample.h"

namespace p2evq {
namespace {

/// Samples from the steepest point at which a pulse's shape is read.
constexpr std::array shapeTaps{-24, -18, -12, -6, 6, 12, 18, 24, 30};
constexpr Index shapeCount = shapeTaps.size();
constexpr Index rhythmFeatureCount = 6;
constexpr Index timingFeatureCount = rhythmFeatureCount + 2 * shapeCount + 1;

/// One row per tap, relative to the upstroke's height, and a last row for the log of that height.
Matrix upstrokeShapes(const PulseTrack& pulses) {
    Matrix shapes = Matrix::Zero(shapeCount + 1, std::ssize(pulses.beats));
    for (Index beat = 0; beat < shapes.cols(); ++beat) {
        const double position = pulses.beats[beat].upstrokeSeconds * modelRateHz;
        const auto at = [&](int tap) { return sampleAt(pulses.ppg, position + tap); };
        const float height = std::abs(at(12) - at(-12));
        if (!(height > 0)) continue;
        const float level = at(0);
        for (Index i = 0; i < shapeCount; ++i) {
            const float value = (at(shapeTaps[i]) - level) / height;
            shapes(i, beat) = std::isfinite(value) ? std::clamp(value, -2.0F, 2.0F) : 0;
        }
        shapes(shapeCount, beat) = std::log(height);
    }
    return shapes;
}

/// Scaled so that every feature spans about ±1.5.
float bounded(float value, float bound) {
    return 1.5F * std::clamp(value / bound, -1.0F, 1.0F);
}

Matrix measureTiming(const PulseTrack& pulses) {
    const Matrix intervals = intervalsAround(pulses);
    const Index beats = intervals.rows();
    Matrix features(beats, timingFeatureCount);
    for (Index beat = 0; beat < beats; ++beat) {
        const auto change = [&](Index shift, IntervalColumn column) {
            return intervals(std::clamp<Index>(beat + shift, 0, beats - 1), column) - intervals(beat, IntervalUsual);
        };
        // Small changes are mostly jitter of the pulse; large ones are the heart's, and change how well it fills.
        features.row(beat).head(rhythmFeatureCount) << bounded(change(-1, IntervalBefore), 0.03F),
            bounded(change(0, IntervalBefore), 0.03F), bounded(change(0, IntervalAfter), 0.03F),
            bounded(change(1, IntervalAfter), 0.03F), bounded(change(0, IntervalBefore), 0.3F),
            bounded(change(0, IntervalAfter), 0.3F);
    }
    const Matrix shapes = upstrokeShapes(pulses);
    for (Index i = 0; i < shapes.rows(); ++i) {
        const std::vector<float> nearby = runningMedian(rowOf(shapes, i), 7);
        const std::vector<float> overMinutes = movingMean(nearby, 400);
        for (Index beat = 0; beat < beats; ++beat) {
            features(beat, rhythmFeatureCount + i) = bounded(shapes(i, beat) - nearby[beat], 0.5F);
            if (i == shapeCount) continue;  // A monitor's gain control makes slow changes of height meaningless.
            features(beat, rhythmFeatureCount + shapeCount + 1 + i) =
                bounded(shapes(i, beat) - overMinutes[beat], 0.5F);
        }
    }
    return features;
}

TimingModel learnLinear(const Matrix& features, const Vector& offsetSeconds) {
    constexpr float outlierSeconds = 0.025F;
    constexpr float ridgePerExample = 1e-4F;
    return {robustRidge(features, offsetSeconds, Vector::Constant(features.rows(), outlierSeconds),
                        ridgePerExample * static_cast<float>(features.rows()))};
}

Placement predictLinear(const TimingModel& model, const Matrix& features) {
    return {model.weights.lazyProduct(features.transpose()), Vector::Constant(features.rows(), model.spreadSeconds)};
}

}  // namespace

const Timing linearTiming{{timingFeatureCount, measureTiming}, timingFeatureCount, learnLinear, predictLinear};

Vector robustRidge(const Matrix& features, const Vector& targets, const Vector& outliers, float ridge) {
    Vector solution;
    Vector errors = targets;
    for (int round = 0; round < 4; ++round) {
        const Vector weights = (1 + (errors.array() / outliers.array()).square()).inverse();
        const Matrix weighted = features.array().colwise() * weights.transpose().array();
        Matrix normal = Matrix::Identity(features.cols(), features.cols()) * ridge;
        multiply(weighted, features, normal, Transpose::Left, 1);
        const Eigen::VectorXd right = targets.lazyProduct(weighted).transpose().cast<double>();
        solution = Eigen::MatrixXd(normal.cast<double>()).llt().solve(right).cast<float>().transpose();
        errors = targets - solution.lazyProduct(features.transpose());
    }
    return solution;
}

TimingModel Timing::fit(const Matrix& features, const Vector& offsetSeconds) const {
    constexpr Index fewestExamples = 500;
    constexpr double medianToSigma = 1.4826;
    if (features.rows() < fewestExamples || width == 0) return {};
    TimingModel model = learn(features, offsetSeconds);
    const Vector errors = (offsetSeconds - predict(model, features).shiftSeconds).cwiseAbs();
    model.spreadSeconds = static_cast<float>(medianToSigma * median({errors.begin(), errors.end()}));
    return model;
}

Placement Timing::place(const TimingModel& model, const Matrix& features) const {
    if (model.weights.size() == 0 || features.rows() == 0)
        return {Vector::Zero(features.rows()), Vector::Constant(features.rows(), model.spreadSeconds)};
    Placement placement = predict(model, features);
    placement.shiftSeconds = placement.shiftSeconds.cwiseMax(-largestShiftSeconds).cwiseMin(largestShiftSeconds);
    return placement;
}

}  // namespace p2evq
