#pragma once

#include "core/formats/source.h"
#include "core/formats/stated_rate.h"
#include "core/formats/text/text_body.h"

namespace p2evq {

/// A table in which a row is a message from a sensor and not one instant of all channels: sensors take turns
/// ("time, type, value"), or a row holds a packet of samples, in neighbouring columns or as a list in one cell.
struct SensorRows {
    /// Neighbouring columns that hold consecutive samples of one channel.
    struct Field {
        std::size_t first = 0;
        std::size_t count = 1;
    };

    std::vector<std::size_t> timeColumns;
    std::optional<std::size_t> labelColumn;  ///< Names each row's sensor.
    std::vector<Field> fields;
};

/// Empty for any other table. `start` is the text from the first row of samples on.
std::optional<SensorRows> detectSensorRows(const TextLayout& layout, std::string_view start);

std::unique_ptr<Source> readSensorRows(SourceInfo info, const TextLayout& layout, const SensorRows& rows,
                                       const TextBody& body, const std::optional<StatedRate>& stated);

}  // namespace p2evq
