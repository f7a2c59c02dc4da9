#pragma once

#include "core/formats/source.h"
#include "core/formats/wfdb/wfdb_header.h"

namespace p2evq {

/// Decodes one signal of a single-segment record and adds its physical values to `out`. A file that was cut short
/// gives fewer than its header states, and a note.
void appendWfdbSignal(const WfdbHeader& header, std::size_t index, StoredChannel& out, Progress& progress);

}  // namespace p2evq
