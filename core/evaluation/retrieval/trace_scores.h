#pragma once

#include "core/evaluation/runs/run.h"
#include "core/inference/analysis.h"
#include "core/memory/finding_skill.h"

namespace p2evq {

/// What the true ECG says of one recording's pulses.
struct RhythmTruth {
    RhythmTruth(const PulseTrack& track, const EcgTrack& ecgTrack);

    const PulseTrack& pulses;
    const EcgTrack& ecg;
    double delaySeconds = 0;
    std::vector<FindingSet> findings;  ///< For each R peak, as are the next.
    std::vector<bool> clean;
};

/// Holds one kind of trace against the true ECG, over recordings.
class TraceTally {
public:
    /// `codes` say where the trace's beats are drawn.
    void add(const RhythmTruth& truth, std::span<const BeatCode> codes, std::span<const float> trace,
             const Progress& progress);
    TraceScores scores() const;

private:
    struct Share {
        double part = 0;
        double whole = 0;

        void add(bool counts) { part += counts ? 1 : 0, ++whole; }
        double value() const { return whole > 0 ? part / whole : NAN; }
    };

    std::vector<double> waveformR_;
    std::array<std::vector<double>, 2> pHeights_;  ///< Otherwise, and in IrregularNoP.
    Share found_;
    Share hidden_;
    Share false_;
};

/// Holds the evidence against the findings of the true ECG, over recordings.
class EvidenceTally {
public:
    void add(const RhythmTruth& truth, std::span<const BeatCode> codes, std::span<const Evidence> evidence);
    PerFinding<EvidenceScores> scores() const;

private:
    PerFinding<ShareTally> evidence_;
    PerFinding<ShareTally> intervals_;
    PerFinding<std::size_t> beats_{};
    PerFinding<std::size_t> positives_{};
};

/// The rise above the chord from 208 ms to 80 ms before R, over the QRS height, on the mean of a trace's beats. NaN
/// with under 20 whole beats.
double pHeight(std::span<const float> trace, std::span<const double> rPeakSeconds);

}  // namespace p2evq
