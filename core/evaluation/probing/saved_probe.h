#pragma once

#include "core/evaluation/statistics/logistic.h"
#include "core/model/model.h"
#include "core/signal/signal.h"

namespace p2evq {

/// A fitted probe with all that is needed to compute its features again.
struct SavedProbe {
    std::string features;  ///< "ppg" or "fused".
    std::string task;
    std::string positiveClass;
    std::string modelName;
    std::string modelId;
    RetrievalOptions retrieval;
    double testAuroc = 0;
    LinearClassifier classifier;
};

/// The sentence that stands with every score.
Message researchOutputNotice();

/// Probabilities of the positive class, as fitted on the probe's data set.
struct ProbeScores {
    std::vector<double> startSeconds;  ///< Of 10 s windows at 50% overlap.
    std::vector<float> scores;
    double overall = 0;  ///< Of the mean embedding, which is how tasks with one row per recording are scored.
};

/// Throws if the probe was fitted with another model, or the upright `ppg` has no usable window.
ProbeScores applyProbe(const Model& model, const SavedProbe& probe, const Signal& ppg, Progress& progress);

}  // namespace p2evq
