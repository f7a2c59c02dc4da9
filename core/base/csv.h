#pragma once

#include <string>
#include <string_view>

namespace p2evq {

/// Text as one CSV cell: quoted where needed, and with a leading apostrophe where a spreadsheet would run it as a
/// formula. Numbers do not go through here.
std::string csvText(std::string_view text);

/// A number as one CSV cell, in any locale: nine significant digits, and empty for NaN.
std::string csvNumber(double value);

}  // namespace p2evq
