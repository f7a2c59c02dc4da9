#pragma once

#include "core/evaluation/runs/report.h"

namespace p2evq {

struct TraceMeasure {
    const char* key;  ///< Stable, for files.
    Message title;
    double TraceScores::* value;
};

/// Each of TraceScores, once.
const std::vector<TraceMeasure>& traceMeasures();

/// The tables of whole traces, of the evidence and of an enrolment, as far as the run has them.
std::vector<ReportTable> traceTables(const FidelityResult& result, const Message& title);

}  // namespace p2evq
