#include "core/training/examples.h"

#include "core/recipes/heartbeat_findings.h"

namespace p2evq {

Examples extractExamples(const Recording& recording, const Recipe& recipe, Progress& progress) {
    const PulseTrack pulses = detectPulses(recording.ppg.signal, progress);
    const EcgTrack ecg = detectRPeaks(recording.ecg.value().signal, progress);
    const Pairing pairing = pairBeats(pulses, ecg);
    const Cuts cuts = recipe.cutting.cut(pulses, ecg, pairing);
    const std::vector<FindingSet> findings = measureFindings(pulses, ecg, pairing);
    const ExampleLayout at(recipe);
    Matrix rows(cuts.rPeaks.size(), at.encoded);
    std::vector<double> rPeakSeconds;
    for (Index i = 0; i < rows.rows(); ++i) {
        rPeakSeconds.push_back(ecg.rPeakSeconds[cuts.rPeaks[i]]);
        for (const Finding finding : allFindings)
            rows(i, ExampleLayout::findings + finding) = has(findings[cuts.rPeaks[i]], finding) ? 1 : 0;
        rows(i, ExampleLayout::timingOffset) =
            static_cast<float>(rPeakSeconds[i] - cuts.ppgSeconds[i] + pairing.delaySeconds);
    }
    const auto fill = [&](Index first, const Matrix& values) {
        if (values.size() > 0) rows.middleCols(first, values.cols()) = values;
    };
    fill(ExampleLayout::ecg, ecgPatches(ecg, rPeakSeconds, recipe.scaleEcg));
    fill(ExampleLayout::ppg, ppgPatches(pulses, cuts.ppgSeconds));
    fill(ExampleLayout::intervals, cuts.intervals);
    fill(ExampleLayout::timingFeatures, recipe.timing.of(pulses)(cuts.beats, Eigen::all));
    fill(at.context, recipe.context.of(pulses)(cuts.beats, Eigen::all));
    return {std::move(rows), cuts.ppgSeconds, {}};
}

Examples joinAndEncode(std::span<const Examples> ofRecordings, const Encoder& encoder, Progress& progress) {
    Examples joined;
    for (std::size_t i = 0; i < ofRecordings.size(); ++i) {
        const std::vector<double>& times = ofRecordings[i].timeSeconds;
        joined.timeSeconds.insert(joined.timeSeconds.end(), times.begin(), times.end());
        joined.recording.resize(joined.timeSeconds.size(), static_cast<std::int32_t>(i));
    }
    const Index encodedWidth = encoder.spec().name == "builtin" ? 0 : encoder.width();
    joined.rows.resize(std::ssize(joined.timeSeconds), ofRecordings.front().rows.cols() + encodedWidth);
    Index row = 0;
    for (const Examples& examples : ofRecordings) {
        joined.rows.block(row, 0, examples.rows.rows(), examples.rows.cols()) = examples.rows;
        row += examples.rows.rows();
    }
    if (encodedWidth > 0 && row > 0) {
        joined.rows.rightCols(encodedWidth) =
            encoder.encodePatches(joined.rows.middleCols(ExampleLayout::ppg, patchSamples), progress);
    }
    return joined;
}

}  // namespace p2evq
