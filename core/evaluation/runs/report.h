#pragma once

#include "core/evaluation/runs/run.h"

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

/// What one run was made from.
struct ReportSetup {
    Message title;
    std::vector<std::pair<Message, Message>> facts;
    std::vector<std::string> warnings;
};

/// Results as people read them, for the window, the terminal, LaTeX and PDF alike.
struct Report {
    std::vector<ReportTable> tables;
    std::vector<ReportSetup> setups;
};

/// Tables in the paper's shape. Probing runs of the same experiment share theirs, with the tasks side by side.
Report reportOf(std::span<const Run> runs);

/// The task, or else the recordings.
Message runTitle(const Run& run);
/// The main figures in a few words.
Message runHeadline(const Run& run);

}  // namespace p2evq
