#pragma once

#include "core/formats/source.h"
#include "core/formats/stated_rate.h"
#include "core/formats/text/text_body.h"

namespace p2evq {

/// Applies what a device's own conventions say about a table: the names and roles of its columns, where its samples
/// start, and the format's name. Returns the rate, if those conventions give one. `start` is the file's first block.
std::optional<StatedRate> applyDeviceConventions(SourceInfo& info, TextLayout& layout, std::string_view start);

/// The packet log that an EmotiBit writes to its card, with all sensors interleaved.
bool isEmotiBitLog(std::string_view start);
std::unique_ptr<Source> readEmotiBitLog(SourceInfo info, const TextBody& body);

}  // namespace p2evq
