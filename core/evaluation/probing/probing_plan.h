#pragma once

#include "core/evaluation/probing/conditions.h"
#include "core/evaluation/probing/probing.h"

namespace p2evq {

/// Everything that is settled before a signal is read.
struct ProbingPlan {
    Task task;
    ProbingCounts counts;
    std::vector<Condition> conditions;
    FeatureRequest request;
};

/// Reads the labels, leaves out the subjects who may not take part, and loads the baselines. The last block of the
/// request is the coverage. Throws if too few subjects, or only one class, remain.
ProbingPlan planProbing(const Model& model, const ProbingOptions& options, Progress& progress);

}  // namespace p2evq
