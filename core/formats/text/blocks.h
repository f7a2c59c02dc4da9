#pragma once

#include "core/formats/source.h"
#include "core/formats/text/text_body.h"

namespace p2evq {

/// Reads a text in which each line that starts with `mark` opens a table with a header of its own, as LabChart's blocks
/// do. Each becomes a segment, with its own channels and rates.
std::unique_ptr<Source> readBlocks(const TextBody& body, std::string_view mark,
                                   const std::function<std::unique_ptr<Source>(const TextBody&)>& readTable);

}  // namespace p2evq
