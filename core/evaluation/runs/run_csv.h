#pragma once

#include "core/evaluation/runs/run.h"

namespace p2evq {

/// One figure in each row, with the model, encoders, split and seed behind it.
std::string runsCsv(std::span<const Run> runs);
/// The columns subject, label, the probability under each condition, row and fold.
std::string predictionsCsv(const ProbingResult& result);
/// The columns start_s, score and notice.
std::string scoresCsv(const ProbeScores& scores);

}  // namespace p2evq
