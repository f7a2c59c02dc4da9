#pragma once

#include "core/evaluation/runs/report.h"

namespace p2evq {

/// Aligned columns for a terminal, in English.
std::string reportText(const Report& report);
/// Tables to \input into a document that uses the booktabs and graphicx packages, in English.
std::string reportLatex(const Report& report);

}  // namespace p2evq
