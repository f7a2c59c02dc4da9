#pragma once

#include "core/inference/personal_memory.h"
#include "core/model/model.h"
#include "core/signal/pulses.h"
#include "core/signal/recording.h"

namespace p2evq {

/// The sentence that stands on every pseudo-ECG trace and export that is not personal; see noticeOf().
Message pseudoEcgNotice();

/// How much later than the true ECG a pseudo-ECG may lie. Monitors delay the PPG, and a few delay the ECG.
inline constexpr double earliestLagSeconds = -0.3;
inline constexpr double latestLagSeconds = 1.5;

struct BeatCode {
    Token token = 0;
    float distance = 0;        ///< From the code; compare with ModelInfo::farDistance.
    double anchorSeconds = 0;  ///< Where the beat's R peak is drawn: at the pulse, later than the true one.
    float spreadSeconds = 0;   ///< How far off that usually is. The beat is blurred by as much, up to a limit.
    bool enrolled = false;     ///< Its heartbeat may be among the person's enrolled ones, so it is never scored.
};

/// At modelRateHz from the start of the recording, unitless, and NaN where there is no usable pulse.
struct PseudoEcg {
    std::vector<float> samples;
    std::vector<float> spread;            ///< The candidates' standard deviation.
    std::vector<Evidence> evidence = {};  ///< For each beat; unknown for one that is not drawn.
    /// The intervals left blank because most candidates hid a beat there. They do not overlap the PPG's bad stretches.
    std::vector<BadStretch> hiddenBeats = {};
    /// For each beat, the share of its candidates that are personal. A mean never mixes the two, so it is 0 or 1.
    std::vector<float> personalShare = {};
    std::vector<TimeSpan> personalSpans = {};  ///< Where personal beats are drawn, in time order.
};

/// How a person's beats serve one recording.
struct PersonalUse {
    PersonPtr person;
    std::shared_ptr<const PersonalMemory> memory;
    std::vector<TimeSpan> enrolledSpans;  ///< Of this recording, in its true ECG's time.
    Message notice;
    std::vector<PersonalQuery> queries;  ///< One for each beat.
};

/// Phase 3 for one recording.
struct Analysis {
    PulseTrack pulses;
    std::vector<BeatCode> codes;  ///< One for each beat.
    RetrievalOptions retrieval;   ///< What `pseudoEcg` was made with; candidatesOfBeat() gives its candidates.
    PseudoEcg pseudoEcg;
    std::shared_ptr<const PersonalUse> personal = {};  ///< Null for the population's pseudo-ECG.

    PersonPtr person() const { return personal ? personal->person : nullptr; }
};

/// The sentences that must stand on this pseudo-ECG.
Message noticeOf(const Analysis& analysis);

/// All the stretches without a pseudo-ECG, in time order: bad signal, and likely hidden beats.
std::vector<BadStretch> blankStretches(const Analysis& analysis);

/// detectPulses, tokenise and synthesise. It never looks at the recording's ECG.
Analysis analyse(const Model& model, const Recording& recording, const RetrievalOptions& retrieval, Progress& progress);

/// The same from pulses that are known already, as after an edit.
Analysis analyse(const Model& model, PulseTrack pulses, const RetrievalOptions& retrieval, Progress& progress);

/// The same with a person's beats where they fit. `person` may be null. The recording's ECG serves only to recognise
/// what was enrolled.
Analysis analyse(const Model& model, const Recording& recording, PulseTrack pulses, const RetrievalOptions& retrieval,
                 const PersonPtr& person, Progress& progress);

/// The same from the tokens of `previous`, which is of this model and recording: enough after a change of C, of the
/// exclusions or of the person.
Analysis reanalyse(const Model& model, const Recording& recording, const Analysis& previous,
                   const RetrievalOptions& retrieval, const PersonPtr& person, Progress& progress);

/// What one beat was made from.
struct BeatCandidates {
    Candidates population;        ///< Its token's. The evidence is always theirs.
    PersonalCandidates personal;  ///< If there are any, they were averaged and the population's were not.
    Message reason;               ///< Why; empty without a person.
};

/// Reads the model's memory, so a damaged file throws Error.
BeatCandidates candidatesOfBeat(const Model& model, const Analysis& analysis, std::size_t beat);

std::vector<BeatCode> tokenise(const Model& model, const PulseTrack& pulses, Progress& progress);

/// The z-scored PPG patch that chose a beat's token.
Vector queryPatch(const Model& model, const PulseTrack& pulses, std::size_t beat);

/// PseudoEcg::evidence, without drawing.
std::vector<Evidence> evidenceOf(const Model& model, const PulseTrack& pulses, std::span<const BeatCode> codes,
                                 const RetrievalOptions& retrieval, Progress& progress);

/// Retrieves from the population, averages and overlap-adds.
PseudoEcg synthesise(const Model& model, const PulseTrack& pulses, std::span<const BeatCode> codes,
                     const RetrievalOptions& retrieval, Progress& progress);

/// The control without retrieval: the mean of the patches that are not excluded, at the same places.
PseudoEcg synthesiseMeanBeat(const Model& model, const PulseTrack& pulses, std::span<const BeatCode> codes,
                             const Exclusions& excluded);

/// One estimate at every usable beat, as that control has it, or PersonalMemory::medianBeat().
PseudoEcg synthesiseOneBeat(const Model& model, const PulseTrack& pulses, std::span<const BeatCode> codes,
                            const BeatEstimate& estimate);

}  // namespace p2evq
