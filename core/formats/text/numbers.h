#pragma once

#include <optional>
#include <span>
#include <string_view>
#include <vector>

namespace p2evq {

/// A cell as people and spreadsheets write numbers: with grouped thousands, a typographic minus, full-width digits or
/// a unit. `decimalMark` is '.' or ','; the other mark groups thousands where it can, and is decimal where it cannot.
std::optional<double> cellNumber(std::string_view cell, char decimalMark);

/// The numbers of a cell such as "[512, 498, 503]"; none for any other cell.
std::vector<double> listedNumbers(std::string_view cell);

/// Empty, NaN, n/a, a spreadsheet's error and the like.
bool meansMissing(std::string_view cell);

/// The decimal mark that a column's cells show, or 0 if they fit both.
char decimalMarkOf(std::span<const std::string_view> cells);

/// A unit of measurement, or a dash for none.
bool isUnit(std::string_view text);

/// Seconds in a time unit such as "ms" or "nanos".
std::optional<double> secondsPer(std::string_view unit);

}  // namespace p2evq
