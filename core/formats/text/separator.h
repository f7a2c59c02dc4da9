#pragma once

#include <span>

#include "core/formats/text/layout.h"

namespace p2evq {

/// Of a longer row, only this many cells are looked at to find the layout.
inline constexpr std::size_t inspectedCells = 4200;

CellKind kindOfCell(std::string_view cell);

/// The separator under which `lines`, the first lines of a file, read best as numbers and times. Where "1,25" could be
/// one number or two, the values decide, and a note says so.
char detectSeparator(std::span<const std::string_view> lines, std::vector<Message>& notes);

}  // namespace p2evq
