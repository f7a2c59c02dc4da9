#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

namespace p2evq {

/// The separators that are tried, in order of preference. A space stands for any run of spaces and tabs.
inline constexpr std::string_view cellSeparators = "\t;,| ";

/// Takes one row off `text` and replaces `cells` with its cells: trimmed, and without their outer quotes. A quoted cell
/// may hold separators and line breaks. With `maxCells`, the rest of a longer row stays in `text`.
/// Returns whether the row has ended.
bool takeRow(std::string_view& text, char separator, std::vector<std::string_view>& cells,
             std::size_t maxCells = SIZE_MAX);

/// A cell as UTF-8 text, with doubled quotes made single.
std::string cellText(std::string_view cell);

/// Takes Excel's "sep=;" line off the start of `text` and returns its separator, or else 0.
char takeSeparatorHint(std::string_view& text);

}  // namespace p2evq
