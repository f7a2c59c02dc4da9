#include "core/evaluation/probing/saved_probe.h"

#include "core/inference/windows.h"

namespace p2evq {

Message researchOutputNotice() {
    return msg("Research output, not for diagnosis.");
}

ProbeScores applyProbe(const Model& model, const SavedProbe& probe, const Signal& ppg, Progress& progress) {
    if (probe.modelId != model.info().id) {
        throw Error(msg("This probe was fitted with another model, %1. Use that model, or fit the probe again.",
                        probe.modelName));
    }
    progress.stage(msg("Applying the probe"));
    QuietProgress quiet(progress);
    PulseTrack pulses = detectPulses(ppg, quiet);
    WindowEmbeddings windows;
    windows.startSeconds = windowStarts(pulses);
    if (windows.startSeconds.empty()) throw Error(msg("The recording has no window with enough PPG signal to score."));
    windows.ppg = embedPpg(model.encoder(Modality::Ppg, quiet), ppg, windows.startSeconds, progress);
    if (probe.features == "fused") {
        const Analysis analysis = analyse(model, std::move(pulses), probe.retrieval, quiet);
        windows.ecg = embedPseudoEcg(model, analysis.pseudoEcg, windows.startSeconds, progress);
    }
    const Matrix features = probe.features == "fused" ? windows.fused() : windows.ppg;
    if (features.cols() != std::ssize(probe.classifier.weights)) {
        throw Error(msg("This probe takes %1 features, but the model gives %2. Fit the probe again.",
                        probe.classifier.weights.size(), features.cols()));
    }
    ProbeScores result;
    result.startSeconds = std::move(windows.startSeconds);
    for (Index row = 0; row < features.rows(); ++row) {
        result.scores.push_back(static_cast<float>(probe.classifier.probability(rowOf(features, row))));
    }
    result.overall = probe.classifier.probability(spanOf(features.cast<double>().colwise().mean().cast<float>()));
    return result;
}

}  // namespace p2evq
