#pragma once

#include "core/evaluation/runs/run.h"

namespace p2evq {

/// What one run was made from.
struct ReportSetup {
    Message title;
    std::vector<std::pair<Message, Message>> facts;
    std::vector<std::string> warnings;
};

/// `title` is the run's name in the report's tables.
ReportSetup setupOf(const Run& run, const Message& title);

}  // namespace p2evq
