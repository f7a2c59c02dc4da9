#include "core/evaluation/retrieval/paired_beats.h"

#include "core/audit/memory_subjects.h"
#include "core/base/statistics.h"
#include "core/recipes/patches.h"

namespace p2evq {

CorpusCounts forEachPairedBeats(const Model& model, const PairedOptions& options,
                                const std::function<void(const PairedBeats&)>& visit, Progress& progress) {
    const MemorySubjects memory(model.info());
    if (withholdsSubjects(model.info())) progress.warn(unrecognisableNotice());
    std::set<std::string> trainingSubjects;
    CorpusCounts counts;
    std::size_t beats = 0;
    QuietProgress quiet(progress);
    const auto pairAndVisit = [&](const Recording& recording) {
        if (memory.holds(recording.subject, recording.path)) {
            trainingSubjects.insert(recording.subject);
            if (options.heldOutOnly) return;
        }
        PairedBeats paired;
        paired.recording = &recording;
        paired.subject = recording.subject;
        paired.pulses = detectPulses(recording.ppg.signal, quiet);
        paired.ecg = detectRPeaks(recording.ecg->signal, quiet);
        std::vector<double> rPeakSeconds;
        for (const BeatPair& pair : pairBeats(paired.pulses, paired.ecg).pairs) {
            paired.beats.push_back(pair.beat);
            rPeakSeconds.push_back(paired.ecg.rPeakSeconds[pair.rPeak]);
        }
        paired.truth = ecgPatches(paired.ecg, rPeakSeconds, model.info().recipe.scaleEcg);
        ++counts.recordings;
        counts.rPeaks += paired.ecg.rPeakSeconds.size();
        beats += paired.beats.size();
        visit(paired);
    };
    const std::vector<SkippedFile> skipped = forEachPairedRecording(options.corpus, pairAndVisit, progress);
    for (const SkippedFile& file : skipped) progress.warn(msg("Left out: %1", file.reason));
    counts.skippedFiles = skipped.size();
    (options.heldOutOnly ? counts.trainingSubjectsLeftOut : counts.trainingSubjects) = trainingSubjects.size();

    if (counts.recordings == 0 && !trainingSubjects.empty()) {
        throw Error(msg("All of these subjects are in the model's memory. Choose recordings of other people."));
    }
    if (beats == 0) throw Error(msg("No heartbeat was found in both PPG and ECG. Choose recordings that have both."));
    if (counts.trainingSubjects > 0) {
        progress.warn(
            msg("Training subjects were measured: %1. Their own ECG is in the model's memory, so the figures are "
                "too good. Keep to held-out subjects (--held-out).",
                counts.trainingSubjects));
    }
    return counts;
}

PerMeasure<double> compareToTruth(std::span<const float> estimate, std::span<const float> truth) {
    const Eigen::Map<const Vector> a(estimate.data(), std::ssize(estimate));
    const Eigen::Map<const Vector> b(truth.data(), std::ssize(truth));
    const double norms = a.norm() * b.norm();
    return {norms > 0 ? a.dot(b) / norms : 0, pearson(estimate, truth), (a - b).norm()};
}

}  // namespace p2evq
