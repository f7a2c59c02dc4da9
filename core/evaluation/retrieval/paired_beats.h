#pragma once

#include "core/evaluation/retrieval/enrolment_trial.h"
#include "core/formats/corpus.h"
#include "core/memory/retrieval.h"
#include "core/recipes/pairing.h"

namespace p2evq {

/// The recordings and settings of the fidelity and efficiency experiments.
struct PairedOptions {
    CorpusOptions corpus;
    bool heldOutOnly = false;  ///< Leave out subjects who are in the model's memory, instead of warning of them.
    int candidates = defaultCandidates;
    std::uint64_t seed = 1;
    TrialOptions trial;  ///< For fidelity.
};

/// A recording's pulses, with the true ECG of those that can be paired with a heartbeat.
struct PairedBeats {
    const Recording* recording = nullptr;  ///< For as long as the visit lasts.
    std::string subject;
    PulseTrack pulses;
    EcgTrack ecg;
    std::vector<std::size_t> beats;  ///< Into PulseTrack::beats.
    Matrix truth;                    ///< [beats, patchSamples], on the scale of the model's memory.
};

/// Visits each recording. Warns of training subjects, and throws if there is no paired beat at all.
CorpusCounts forEachPairedBeats(const Model& model, const PairedOptions& options,
                                const std::function<void(const PairedBeats&)>& visit, Progress& progress);

/// The cosine of a patch of zeros is 0.
PerMeasure<double> compareToTruth(std::span<const float> estimate, std::span<const float> truth);

}  // namespace p2evq
