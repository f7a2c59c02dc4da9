#pragma once

#include "core/evaluation/runs/report_setup.h"

namespace p2evq {

struct ReportCell {
    Message text;
    bool best = false;  ///< Printed in bold.
};

/// Every row has as many cells as the header, and the first names the row.
struct ReportTable {
    Message title;
    std::vector<Message> header;
    std::vector<std::vector<ReportCell>> rows = {};
    std::vector<Message> notes = {};
};

/// Results as people read them, for the window, the terminal, LaTeX and PDF alike.
struct Report {
    std::vector<ReportTable> tables;
    std::vector<ReportSetup> setups;
};

/// Tables in the paper's shape. Probing runs of the same experiment share theirs, with the tasks side by side. Runs
/// are named by runTitle(), and by their model and a number where that is needed to tell them apart.
Report reportOf(std::span<const Run> runs);

/// The task, or else the recordings.
Message runTitle(const Run& run);
/// The main figures in a few words.
Message runHeadline(const Run& run);

}  // namespace p2evq
