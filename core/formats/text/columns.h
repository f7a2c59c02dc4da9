#pragma once

#include "core/formats/file_clock.h"
#include "core/formats/text/text_body.h"

namespace p2evq {

/// A column as times, still without its values.
TimeColumn timeColumnOf(const TextLayout& layout, std::size_t index);

/// Reads a table in which time runs down the columns.
std::unique_ptr<Source> readColumns(SourceInfo info, const TextLayout& layout, const TextBody& body,
                                    std::optional<StatedRate> stated, Progress& progress);

}  // namespace p2evq
