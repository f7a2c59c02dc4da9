#include "core/formats/text/cells.h"

#include <algorithm>

#include "core/formats/strings.h"

namespace p2evq {
namespace {

/// The quote that closes the one at `open`; null if there is none nearby, which makes the first an ordinary character.
const char* closingQuote(const char* open, const char* end, char separator) {
    const char* const limit = open + std::min<std::ptrdiff_t>(end - open, 65536);
    for (const char* at = open + 1; (at = std::find(at, limit, '"')) != limit; at += 2) {
        const char* after = at + 1;
        if (after == limit || *after != '"') {
            while (separator != ' ' && after != end && *after == ' ') ++after;
            const bool endsCell = after == end || *after == separator || *after == '\n' || *after == '\t';
            return endsCell ? at : nullptr;
        }
    }
    return nullptr;
}

}  // namespace

bool takeRow(std::string_view& text, char separator, std::vector<std::string_view>& cells, std::size_t maxCells) {
    cells.clear();
    const char* at = text.data();
    const char* const end = at + text.size();
    const char alternative = separator == ' ' ? '\t' : separator;
    bool ended = false;
    while (!ended && cells.size() < maxCells) {
        while (at != end && (*at == ' ' || (separator == ' ' && *at == '\t'))) ++at;
        // Excel keeps text that looks like a number as ="007".
        const char* const open = end - at > 1 && at[0] == '=' && at[1] == '"' ? at + 1 : at;
        const char* const close = open != end && *open == '"' ? closingQuote(open, end, separator) : nullptr;
        const char* const start = at;
        if (close != nullptr) at = close + 1;
        while (at != end && *at != separator && *at != alternative && *at != '\n') ++at;
        ended = at == end || *at == '\n';
        if (close != nullptr) {
            cells.push_back(trimmed({open + 1, close}));
        } else if (at != start || separator != ' ' || cells.empty()) {
            const bool plain = at != start && *start > ' ' && at[-1] > ' ';
            cells.push_back(plain ? std::string_view(start, at) : trimmed({start, at}));
        }
        if (at != end) ++at;
    }
    text = {at, end};
    return ended;
}

std::string cellText(std::string_view cell) {
    std::string text;
    for (std::size_t i = 0; i < cell.size(); ++i) {
        text += cell[i];
        if (cell.substr(i).starts_with("\"\"")) ++i;
    }
    return std::string(trimmed(asUtf8(text)));
}

char takeSeparatorHint(std::string_view& text) {
    const std::size_t end = text.substr(0, 10).find('\n');
    const std::size_t quote = text.starts_with('"') ? 1 : 0;
    if (end != 5 + 2 * quote || lowerCase(text.substr(quote, 4)) != "sep=") return 0;
    const char separator = text[quote + 4];
    text.remove_prefix(end + 1);
    return separator;
}

}  // namespace p2evq
