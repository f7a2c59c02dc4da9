#include "core/base/csv.h"

#include <fmt/format.h>

#include <cmath>

namespace p2evq {

std::string csvText(std::string_view text) {
    std::string cell = text.find_first_of("=+-@\t\r") == 0 ? "'" : "";
    for (const char character : text) cell.append(character == '"' ? 2 : 1, character);
    return cell.find_first_of(",;\"\t\r\n") == std::string::npos ? cell : '"' + cell + '"';
}

std::string csvNumber(double value) {
    return std::isnan(value) ? "" : fmt::format("{:.9g}", value);
}

}  // namespace p2evq
