#pragma once

#include "core/formats/source.h"
#include "core/formats/stated_rate.h"
#include "core/formats/text/text_body.h"

namespace p2evq {

/// Reads a table in which time runs down the columns.
std::unique_ptr<Source> readColumns(SourceInfo info, const TextLayout& layout, const TextBody& body,
                                    std::optional<StatedRate> stated, Progress& progress);

}  // namespace p2evq
