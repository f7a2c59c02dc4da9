#pragma once

#include "core/evaluation/runs/report.h"

namespace p2evq {

// All of these are in English, and name the model, encoders, split and seed.

/// Aligned columns for a terminal.
std::string reportText(const Report& report);
/// Tables to \input into a document that uses the booktabs and graphicx packages.
std::string reportLatex(const Report& report);
/// One figure in each row, at full precision.
std::string runsCsv(std::span<const Run> runs);

/// Throws unless the path ends in .csv, .json or .tex and can be written.
void requireRunExportPath(const std::filesystem::path& path);
/// In the format that the ending names. JSON is one object for one run, and otherwise a list.
void exportRuns(const std::filesystem::path& path, std::span<const Run> runs);

/// The columns subject, label, the probability under each condition, row and fold.
std::string predictionsCsv(const ProbingResult& result);
/// The columns start_s, score and notice.
std::string scoresCsv(const ProbeScores& scores);

}  // namespace p2evq
