#pragma once

#include <filesystem>
#include <string>
#include <vector>

#include "core/base/message.h"
#include "core/formats/channel_names.h"

namespace p2evq {

enum class CellKind { Missing, Number, Clock, Text };

struct TextColumn {
    std::string name;  ///< Empty if the file gives none.
    std::string unit;
    ChannelRole role;
    CellKind kind = CellKind::Missing;
    char decimalMark = '.';
    bool rises = false;  ///< In the rows that were looked at.
};

/// How a text file is laid out, as its first rows show.
struct TextLayout {
    char separator = '\n';       ///< A line break, which no row holds, for a single column.
    std::size_t dataOffset = 0;  ///< Bytes before the first row of samples.
    std::size_t dataLine = 1;    ///< Its line, from 1.
    bool alongRows = false;      ///< Time runs along each row and not down the columns.
    bool evenlyTimed = false;    ///< Its times only restate the rate, with too few digits to measure it.
    std::vector<TextColumn> columns;
    std::size_t sampleWidth = 0;  ///< The columns with values in the first rows; more may have names.
    std::string preamble;         ///< The titles and comments above the samples, without the column names.
    std::vector<Message> notes;

    /// A column without a name goes by its number.
    std::string nameOf(std::size_t column) const {
        return columns[column].name.empty() ? "column " + std::to_string(column + 1) : columns[column].name;
    }
};

bool isComment(std::string_view line);

/// `start` is the first block of the file. Throws if it holds no table of numbers.
TextLayout detectLayout(const std::filesystem::path& path, std::string_view start);

}  // namespace p2evq
