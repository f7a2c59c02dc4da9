#pragma once

#include "core/evaluation/probing/features.h"
#include "core/evaluation/runs/run.h"

namespace p2evq {

/// One column or row of a table: the features that a probe is given.
struct Condition {
    std::string name;
    std::vector<FeatureBlock> blocks;  ///< Concatenated.
    bool shuffledAtTest = false;       ///< The last block of each test row is taken from another scored row.
};

/// PPG only, each baseline, and fused.
std::vector<Condition> comparisonConditions(int candidates,
                                            const std::vector<std::shared_ptr<const Encoder>>& baselines);
std::vector<Condition> controlConditions(int candidates);
/// Those of them that a run can do without: all but PPG only and fused.
std::vector<std::string> controlNames();
/// PPG only, which is C = 0, and fused for each other count, in rising order.
std::vector<Condition> candidateConditions(const std::vector<int>& counts);

Message encoderTitle(const std::string& name);
Message conditionTitle(const ConditionResult& condition);

}  // namespace p2evq
