#pragma once

#include "core/cases/agreement.h"
#include "core/cases/candidate_study.h"
#include "core/cases/enrolment.h"
#include "core/cases/evidence_stretches.h"
#include "core/inference/beat_flags.h"
#include "core/signal/min_max_pyramid.h"

namespace p2evq {

/// Values and their pyramid. It can be moved but not copied, because the pyramid points into the values.
class IndexedSeries : public MinMaxPyramid {
public:
    IndexedSeries() = default;
    explicit IndexedSeries(std::vector<float> values) : MinMaxPyramid(values), owned_(std::move(values)) {}
    IndexedSeries(IndexedSeries&&) = default;
    IndexedSeries& operator=(IndexedSeries&&) = default;

private:
    std::vector<float> owned_;
};

/// The size of an ECG in a typical stretch, which a few artefacts do not move.
struct EcgScale {
    Extent extent;
    float baseline = 0;
};

/// One finding through a recording.
struct EvidenceTrack {
    IndexedSeries shares;           ///< Per beat; NaN if unknown.
    std::vector<double> sumBefore;  ///< Per beat and for the end: of the known shares of all earlier beats.
    std::vector<int> knownBefore;   ///< Likewise, their number.
    std::vector<EvidenceStretch> stretches;
    Coverage coverage;  ///< By the stretches.

    /// Over the beats [begin, end); NaN if none of them is known.
    float meanShare(std::size_t begin, std::size_t end) const;
};

struct InspectionSource {
    std::shared_ptr<const Recording> recording;
    std::shared_ptr<const PulseTrack> pulses;  ///< Those of `analysis`, if there is one.
    ModelPtr model;                            ///< Null if `analysis` is.
    std::shared_ptr<const Analysis> analysis;  ///< Null while there is only the PPG to show.
};

/// A recording with everything that is derived from it for display. It does not change, so threads share it freely.
struct Inspection : InspectionSource {
    /// The part that was analysed: all of the recording, but for a preview.
    double startSeconds = 0;
    double endSeconds = 0;
    bool preview = false;
    bool seenInTraining = false;  ///< The model's memory holds this very subject, which flatters the pseudo-ECG.

    MinMaxPyramid ppg;
    MinMaxPyramid pseudoEcg;
    EcgScale pseudoScale;
    std::vector<BeatFlags> flags;
    IndexedSeries rateBpm;  ///< Per beat, from the interval before it; NaN unless both of its beats are usable.
    double medianRateBpm = 0;
    std::size_t usableBeats = 0;
    Coverage poor;                       ///< By the bad stretches.
    PerFinding<EvidenceTrack> evidence;  ///< Empty without an analysis.

    std::shared_ptr<const IndexedSeries> trueEcg;  ///< Filtered, at modelRateHz. Null if the recording has none.
    EcgScale trueScale;
    std::vector<float> meanBeatEcg;  ///< The control; only with a true ECG. With a person it is their median beat.
    std::optional<double> estimatedLagSeconds;
    double meanBeatLagSeconds = 0;  ///< At which the control fits best.

    std::optional<EcgLoss> ecgLoss;

    Coverage personal;  ///< By the beats that are drawn from the person's.
    std::vector<Message> personWarnings;

    /// Null for the population's pseudo-ECG.
    const PersonalUse* person() const { return analysis ? analysis->personal.get() : nullptr; }
    Message notice() const { return analysis ? noticeOf(*analysis) : pseudoEcgNotice(); }
    const std::vector<Beat>& beats() const { return pulses->beats; }
    bool simulated() const {
        return recording->simulated || (model && model->info().simulated) ||
               (person() != nullptr && person()->person->simulated());
    }
};

using InspectionPtr = std::shared_ptr<const Inspection>;

/// `previous` may be null. If it shows the same recording, its true ECG is not filtered again.
InspectionPtr inspect(const InspectionSource& source, const InspectionPtr& previous, Progress& progress);

/// Analyses one span alone, to show while a long recording is still being analysed. Times stay those of the recording.
/// `person` may be null.
InspectionPtr inspectPreview(const ModelPtr& model, const std::shared_ptr<const Recording>& recording,
                             const RetrievalOptions& retrieval, const PersonPtr& person, TimeSpan span,
                             Progress& progress);

/// Agreement with its per-beat values indexed for drawing.
struct Comparison {
    explicit Comparison(Agreement measured)
        : agreement(std::move(measured)), retrieved(agreement.retrieved), meanBeat(agreement.meanBeat) {}
    Comparison(const Comparison&) = delete;
    Comparison& operator=(const Comparison&) = delete;

    Agreement agreement;
    MinMaxPyramid retrieved;
    MinMaxPyramid meanBeat;
};

using ComparisonPtr = std::shared_ptr<const Comparison>;

/// Null without a true ECG or an analysis, and for a preview. The control is scored at its own best lag, whatever
/// `lagSeconds` is.
ComparisonPtr compareWithTrueEcg(const Inspection& inspection, double lagSeconds, Progress& progress);

/// What one beat's pseudo-ECG was made from.
struct BeatDetail {
    Vector query;      ///< Its z-scored PPG patch.
    Vector prototype;  ///< Its code, decoded.
    CandidateStudy population;
    CandidateStudy personal;  ///< If there are any, they were averaged and the population's were not.
    Message reason;           ///< Why; empty without a person.

    const CandidateStudy& averaged() const { return personal.items.empty() ? population : personal; }
};

/// The inspection has an analysis. Reads the model's memory, so a damaged file throws Error.
BeatDetail detailOfBeat(const Inspection& inspection, std::size_t beat);

}  // namespace p2evq
