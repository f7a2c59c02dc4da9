#include "core/training/examples.h"

#include "core/recipes/pairing.h"
#include "core/recipes/patches.h"

namespace p2evq {
namespace {

Examples cutExamples(const PulseTrack& pulses, std::vector<double> ppgSeconds, const EcgTrack& ecg,
                     std::span<const double> rPeakSeconds, const Recipe& recipe) {
    Examples examples{Matrix::Zero(std::ssize(ppgSeconds), ExampleColumn::encoded), std::move(ppgSeconds), {}};
    examples.rows.middleCols(ExampleColumn::ecg, patchSamples) = ecgPatches(ecg, rPeakSeconds, recipe);
    examples.rows.middleCols(ExampleColumn::ppg, patchSamples) = ppgPatches(pulses, examples.timeSeconds);
    return examples;
}

Examples examplesAtPulses(const PulseTrack& pulses, const EcgTrack& ecg, const Recipe& recipe) {
    const Pairing pairing = pairBeats(pulses, ecg);
    std::vector<double> upstrokes;
    std::vector<double> rPeaks;
    for (const BeatPair& pair : pairing.pairs) {
        upstrokes.push_back(pulses.beats[pair.beat].upstrokeSeconds);
        rPeaks.push_back(ecg.rPeakSeconds[pair.rPeak]);
    }
    Examples examples = cutExamples(pulses, upstrokes, ecg, rPeaks, recipe);
    const Matrix intervals = intervalsAround(pulses);
    const Matrix features = timingFeatures(pulses, intervals);
    for (Index i = 0; i < examples.rows.rows(); ++i) {
        auto row = examples.rows.row(i);
        row.segment(ExampleColumn::intervals, intervals.cols()) = intervals.row(pairing.pairs[i].beat);
        row.segment(ExampleColumn::timingFeatures, timingFeatureCount) = features.row(pairing.pairs[i].beat);
        row[ExampleColumn::timingOffset] = static_cast<float>(rPeaks[i] - upstrokes[i] + pairing.delaySeconds);
    }
    return examples;
}

Examples examplesAtRPeaks(const PulseTrack& pulses, const EcgTrack& ecg, const Recipe& recipe) {
    const std::vector<double> anchors = rAnchors(pulses, ecg);
    Examples examples = cutExamples(pulses, anchors, ecg, anchors, recipe);
    std::vector<float> sincePrevious(ecg.rPeakSeconds.size(), std::numeric_limits<float>::quiet_NaN());
    for (std::size_t i = 1; i < sincePrevious.size(); ++i) {
        const double seconds = ecg.rPeakSeconds[i] - ecg.rPeakSeconds[i - 1];
        if (seconds < 3) sincePrevious[i] = static_cast<float>(seconds);
    }
    const Matrix intervals = intervalsAround(sincePrevious);
    for (Index i = 0; i < examples.rows.rows(); ++i) {
        const Index rPeak = std::ranges::lower_bound(ecg.rPeakSeconds, anchors[i]) - ecg.rPeakSeconds.begin();
        examples.rows.row(i).segment(ExampleColumn::intervals, intervals.cols()) = intervals.row(rPeak);
    }
    return examples;
}

}  // namespace

Examples extractExamples(const Recording& recording, const Recipe& recipe, Progress& progress) {
    const PulseTrack pulses = detectPulses(recording.ppg.signal, progress);
    const EcgTrack ecg = detectRPeaks(recording.ecg.value().signal, progress);
    return recipe.pulseAnchored ? examplesAtPulses(pulses, ecg, recipe) : examplesAtRPeaks(pulses, ecg, recipe);
}

Examples joinAndEncode(std::span<const Examples> ofRecordings, const Encoder& encoder, Progress& progress) {
    Examples joined;
    for (std::size_t i = 0; i < ofRecordings.size(); ++i) {
        const std::vector<double>& times = ofRecordings[i].timeSeconds;
        joined.timeSeconds.insert(joined.timeSeconds.end(), times.begin(), times.end());
        joined.recording.resize(joined.timeSeconds.size(), static_cast<std::int32_t>(i));
    }
    const Index encodedWidth = encoder.spec().name == "builtin" ? 0 : encoder.width();
    joined.rows.resize(std::ssize(joined.timeSeconds), ExampleColumn::encoded + encodedWidth);
    Index row = 0;
    for (const Examples& examples : ofRecordings) {
        joined.rows.block(row, 0, examples.rows.rows(), ExampleColumn::encoded) = examples.rows;
        row += examples.rows.rows();
    }
    if (encodedWidth > 0 && row > 0) {
        joined.rows.rightCols(encodedWidth) =
            encoder.encodePatches(joined.rows.middleCols(ExampleColumn::ppg, patchSamples), progress);
    }
    return joined;
}

}  // namespace p2evq
