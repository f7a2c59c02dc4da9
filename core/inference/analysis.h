#pragma once

#include "core/model/model.h"
#include "core/signal/pulses.h"
#include "core/signal/recording.h"

namespace p2evq {

/// The sentence that stands on every pseudo-ECG trace and export.
Message pseudoEcgNotice();

struct BeatCode {
    Token token = 0;
    float distance = 0;        ///< From the code; compare with ModelInfo::farDistance.
    double anchorSeconds = 0;  ///< Where the beat's R peak is drawn: at the pulse, later than the true one.
};

/// At modelRateHz from the start of the recording, unitless, and NaN where there is no usable pulse.
struct PseudoEcg {
    std::vector<float> samples;
    std::vector<float> spread;            ///< The candidates' standard deviation.
    std::vector<Evidence> evidence = {};  ///< For each beat; unknown for one that is not drawn.
    /// The intervals left blank because most candidates hid a beat there. They do not overlap the PPG's bad stretches.
    std::vector<BadStretch> hiddenBeats = {};
};

/// Phase 3 for one recording.
struct Analysis {
    PulseTrack pulses;
    std::vector<BeatCode> codes;  ///< One for each beat.
    RetrievalOptions retrieval;   ///< What `pseudoEcg` was made with; Model::retrieve with these gives its candidates.
    PseudoEcg pseudoEcg;
};

/// All the stretches without a pseudo-ECG, in time order: bad signal, and likely hidden beats.
std::vector<BadStretch> blankStretches(const Analysis& analysis);

/// detectPulses, tokenise and synthesise. It never looks at the recording's ECG.
Analysis analyse(const Model& model, const Recording& recording, const RetrievalOptions& retrieval, Progress& progress);

/// The same from pulses that are known already, as after an edit.
Analysis analyse(const Model& model, PulseTrack pulses, const RetrievalOptions& retrieval, Progress& progress);

std::vector<BeatCode> tokenise(const Model& model, const PulseTrack& pulses, Progress& progress);

/// The z-scored PPG patch that chose a beat's token.
Vector queryPatch(const Model& model, const PulseTrack& pulses, std::size_t beat);

/// Retrieves, averages and overlap-adds. Enough after a change of C or of the exclusions.
PseudoEcg synthesise(const Model& model, const PulseTrack& pulses, std::span<const BeatCode> codes,
                     const RetrievalOptions& retrieval, Progress& progress);

/// The control without retrieval: the mean of the patches that are not excluded, at the same places.
PseudoEcg synthesiseMeanBeat(const Model& model, const PulseTrack& pulses, std::span<const BeatCode> codes,
                             const Exclusions& excluded);

}  // namespace p2evq
