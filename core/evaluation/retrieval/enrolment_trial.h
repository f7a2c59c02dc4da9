#pragma once

#include "core/evaluation/retrieval/trace_scores.h"

namespace p2evq {

struct TrialOptions {
    double enrolSeconds = 0;                 ///< From each recording's start; 0 is no trial.
    std::optional<double> scoreFromSeconds;  ///< Twice that if empty.
    bool ecgAlone = false;                   ///< Enrol without the PPG.
};

/// Enrols the start of each recording, and scores what its later PPG alone gives.
class EnrolmentTrial {
public:
    /// Throws Error if scoring would begin among the enrolled beats.
    EnrolmentTrial(const Model& model, const RetrievalOptions& retrieval, const TrialOptions& options);

    /// The recording has an ECG. If too little of it is clean, all three traces are the population's.
    void add(const Recording& recording, Progress& progress);
    /// Throws Error if no recording was long enough.
    PersonalFidelity result() const;

private:
    const Model& model_;
    const RetrievalOptions& retrieval_;
    PersonalFidelity result_;
    TraceTally population_;
    TraceTally personal_;
    TraceTally medianBeat_;
    double drawnBeats_ = 0;
    double personalBeats_ = 0;
};

}  // namespace p2evq
