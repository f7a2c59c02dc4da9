#pragma once

#include "core/audit/audit_file.h"
#include "core/memory/code_statistics.h"

namespace p2evq {

/// One CSV row for each code, with `token,patches,subjects` first; docs/auditing.md lists the columns. `beats` lists a
/// recording's beats by code, or is empty to leave that column blank.
std::string auditTable(const ModelInfo& info, const CodebookStatistics& statistics, const Audit& audit,
                       std::span<const std::vector<std::size_t>> beats);

}  // namespace p2evq
