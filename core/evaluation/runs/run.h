#pragma once

#include <array>
#include <optional>
#include <variant>

#include "core/evaluation/probing/saved_probe.h"
#include "core/evaluation/statistics/bootstrap.h"

namespace p2evq {

/// The paper's five tables.
enum class Experiment { Comparison, Controls, Candidates, Fidelity, Efficiency };

inline constexpr std::array allExperiments{Experiment::Comparison, Experiment::Controls, Experiment::Candidates,
                                           Experiment::Fidelity, Experiment::Efficiency};

/// Stable, for files: "comparison", "controls", "candidates", "fidelity" and "efficiency".
const char* nameOf(Experiment experiment);
Message describe(Experiment experiment);

/// One set of features, probed.
struct ConditionResult {
    std::string name;     ///< Such as "ppg", "fused", "fused_c20" or a baseline encoder's name.
    std::string weights;  ///< The SHA-256 of a baseline's weights.
    int width = 0;
    int candidates = 0;  ///< 0 without retrieval.
    Metrics metrics;
    Interval aurocInterval;
    Interval f1Interval;
    Interval auprcInterval;
    std::vector<double> chosenC;  ///< The inverse regularisation strength of each fold.
    std::vector<double> scores;   ///< For each scored row. A detail.
};

/// The AUROC of `condition` minus that of `reference`, on the same rows.
struct AurocDifference {
    std::string condition;
    std::string reference;
    double value = 0;
    PairedDifference test;
};

struct ScoredRow {
    std::string subject;
    std::string name;
    int label = 0;
    int fold = 0;
};

struct ProbingCounts {
    std::size_t subjects = 0;
    std::size_t rows = 0;
    std::size_t scoredSubjects = 0;
    std::size_t scoredRows = 0;
    std::size_t scoredPositives = 0;
    std::size_t subjectsInMemory = 0;  ///< Left out, like all that follow.
    std::size_t subjectsNotInSplit = 0;
    std::size_t unlabelledFiles = 0;
    std::size_t missingFiles = 0;
    std::size_t unusableFiles = 0;
};

struct ProbingResult {
    std::string task;
    std::string positiveClass;
    std::string polarity;  ///< "upright", "inverted" or "detected": how the files were taken to be stored.
    std::string split;
    bool resampledRows = false;  ///< The bootstrap drew rows, not subjects.
    bool shuffledLabels = false;
    std::optional<bool>
        shuffledRows;                ///< With shuffled labels: between rows, not subjects. Older runs lack it, and did.
    std::optional<int> mostWindows;  ///< Of each span or file, if there was a cap.
    int draws = 0;
    double pseudoEcgCoverage = 0;  ///< The mean share of a row's signal that has a pseudo-ECG.
    ProbingCounts counts;
    std::vector<ConditionResult> conditions;
    std::vector<AurocDifference> differences;
    std::vector<ScoredRow> rows;     ///< A detail.
    std::vector<SavedProbe> probes;  ///< Of a comparison. A detail.

    /// Null if there is none.
    const ConditionResult* condition(const std::string& name) const;
    const AurocDifference* difference(const std::string& name, const std::string& reference) const;
    /// Needs the details.
    Ranking ranking(const ConditionResult& condition) const;
};

/// One value for each way of comparing an estimated ECG patch with the true one.
template <class T>
struct PerMeasure {
    T cosine{};
    T pearson{};
    T l2{};
};

/// Retrieval against one control, over beats.
struct Contrast {
    double difference = 0;
    double winRate = 0;  ///< The share of beats in which retrieval is closer.
    double p = 1;        ///< Wilcoxon's.
    double cohensD = 0;
    double subjectP = 1;  ///< Wilcoxon's over the subjects' means, since one person's beats are not independent.
};

/// One way of estimating the patches.
struct FidelitySource {
    PerMeasure<double> mean;
    PerMeasure<double> sd;
    std::vector<int> pearsonHistogram;  ///< Equal bins over -1..1. A detail.
};

struct FidelityTable {
    std::size_t beats = 0;
    std::size_t subjects = 0;
    FidelitySource retrieved;
    FidelitySource shuffled;
    FidelitySource meanBeat;
    PerMeasure<Contrast> overShuffled;
    PerMeasure<Contrast> overMeanBeat;
    std::optional<FidelitySource> rateBeat = {};  ///< A mean beat for each rate. Older runs lack it.
    std::optional<PerMeasure<Contrast>> overRateBeat = {};
};

/// A whole trace against the true ECG. What could not be measured is NaN.
struct TraceScores {
    double waveformR = 0;  ///< The mean over recordings.
    double pHeightIrregular =
        0;  ///< Over the QRS height, where the true ECG has IrregularNoP: the median over recordings.
    double pHeightOtherwise = 0;
    double pHeightRatio = 0;
    double foundBeats = 0;   ///< Of the true beats, those drawn.
    double hiddenBeats = 0;  ///< Of the true beats, those under a trace that shows none.
    double falseBeats = 0;   ///< Of the drawn beats, those with no true one.
};

struct EvidenceScores {
    std::size_t beats = 0;
    std::size_t positives = 0;
    double auroc = 0;
    double calibrationError = 0;
    double intervalsAuroc = 0;  ///< The control: what the pulse intervals alone tell.
};

struct TraceFidelity {
    TraceScores retrieved;
    TraceScores meanBeat;
    TraceScores rateBeat;
    PerFinding<EvidenceScores> evidence;
};

/// With each recording's start enrolled, on the rest of it.
struct PersonalFidelity {
    double enrolSeconds = 0;
    double scoreFromSeconds = 0;
    bool ecgAlone = false;
    std::size_t recordings = 0;  ///< Long enough to score.
    std::size_t enrolled = 0;    ///< The others keep the population's trace.
    double personalShare = 0;    ///< Of the drawn beats.
    TraceScores population;
    TraceScores personal;
    TraceScores medianBeat;
};

/// What fidelity and efficiency were measured on.
struct CorpusCounts {
    std::size_t recordings = 0;
    std::size_t skippedFiles = 0;
    std::size_t trainingSubjects = 0;  ///< Measured although they are in the memory.
    std::size_t trainingSubjectsLeftOut = 0;
    std::size_t rPeaks = 0;
};

struct FidelityResult {
    CorpusCounts counts;
    FidelityTable ppgOnly;
    std::optional<FidelityTable> rAnchored;    ///< For the `paper` recipe.
    std::optional<TraceFidelity> traces = {};  ///< Older runs lack it.
    std::optional<PersonalFidelity> personal = {};
};

/// One way of finding a beat's candidates. Times are medians for one 10 s segment, on one thread.
struct LookupCost {
    std::size_t comparisons = 0;  ///< For one beat.
    std::size_t indexBytes = 0;
    double searchMs = 0;
    double totalMs = 0;  ///< With reading and averaging the candidates.
    PerMeasure<double> fidelity;
};

struct EfficiencyResult {
    CorpusCounts counts;
    std::size_t segments = 0;
    std::size_t beats = 0;
    LookupCost tokens;      ///< Reading the candidates for every beat.
    LookupCost remembered;  ///< Tokens again, once the model remembers their means, as in inference.
    LookupCost neighbours;
};

/// What a reader needs to repeat a run.
struct RunSetup {
    std::string productVersion;
    std::int64_t finishedUnixSeconds = 0;
    std::string modelName;
    std::string modelId;
    std::string recipe;
    bool simulated = false;  ///< Some of the model's memory is.
    std::string ppgEncoder;
    std::string ppgWeights;  ///< SHA-256; empty for the built-in encoder.
    std::string ecgEncoder;
    std::string ecgWeights;
    std::string data;
    std::uint64_t seed = 1;
    int candidates = 0;
    std::size_t excludedCodes = 0;
    std::size_t excludedPatches = 0;
    std::optional<bool> subjectsWithheld;  ///< Set if the model cannot tell who is in its memory, so none was counted.
};

/// A finished experiment. Fields marked as details are empty in summaries.
struct Run {
    std::string id;  ///< In the history; empty until it is added there.
    Experiment experiment = Experiment::Comparison;
    RunSetup setup;
    std::vector<std::string> warnings;
    std::variant<ProbingResult, FidelityResult, EfficiencyResult> result;

    /// Null for fidelity and efficiency.
    const ProbingResult* probing() const { return std::get_if<ProbingResult>(&result); }
};

}  // namespace p2evq
