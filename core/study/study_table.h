#pragma once

#include "core/study/summary.h"

namespace p2evq {

// The lines of a study's tables, without their endings. What is unknown stays blank.

std::string summaryHeader();
std::string summaryLine(const RecordingSummary& summary, const MemoryFindings& findings);

std::string embeddingHeader(std::size_t ppgWidth, std::size_t ecgWidth);
std::string embeddingLine(const RecordingSummary& summary, std::size_t ppgWidth, std::size_t ecgWidth);

/// Whether the file starts as these tables do.
bool isStudyTable(const std::filesystem::path& path);

}  // namespace p2evq
