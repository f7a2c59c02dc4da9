#pragma once

#include "core/formats/source.h"
#include "core/formats/stated_rate.h"
#include "core/formats/text/text_body.h"

namespace p2evq {

/// Reads a table in which time runs along the rows. Rows are channels if they are labelled so or follow a row of times,
/// and otherwise separate segments.
std::unique_ptr<Source> readRows(SourceInfo info, const TextLayout& layout, const TextBody& body,
                                 const std::optional<StatedRate>& stated, Progress& progress);

}  // namespace p2evq
