#include "core/formats/table.h"

#include <algorithm>
#include <map>

#include "core/formats/limits.h"
#include "core/formats/text/cells.h"
#include "core/formats/text/text_stream.h"
#include "core/formats/xlsx.h"

namespace p2evq {
namespace {

/// The separator that gives most rows the same width. Labels hold spaces, so a space is none here.
char tableSeparator(std::string_view text) {
    char best = ',';
    std::size_t bestRows = 0;
    std::vector<std::string_view> cells;
    for (const char separator : cellSeparators.substr(0, cellSeparators.find(' '))) {
        std::map<std::size_t, std::size_t> rowsOfWidth;
        std::string_view rest = text;
        for (int row = 0; row < 200 && !rest.empty(); ++row) {
            takeRow(rest, separator, cells);
            if (cells.size() > 1 && ++rowsOfWidth[cells.size()] > bestRows) {
                bestRows = rowsOfWidth[cells.size()];
                best = separator;
            }
        }
    }
    return best;
}

}  // namespace

TableRows readTable(const std::filesystem::path& path, const std::string& sheet) {
    std::string text;
    if (isZipFile(path)) {
        Progress unwatched;
        text = Workbook(path).sheetText(sheet, unwatched);
    } else {
        TextStream stream(path);
        for (std::string_view block; !(block = stream.next()).empty();) {
            text += block;
            if (text.size() > limits::sheetBytes) throw Error(msg("%1 is too large for a table of labels.", path));
        }
    }
    std::string_view rest = text;
    const char hinted = takeSeparatorHint(rest);
    const char separator = hinted != 0 ? hinted : tableSeparator(rest);
    TableRows rows;
    std::vector<std::string_view> cells;
    while (!rest.empty()) {
        takeRow(rest, separator, cells);
        if (std::ranges::all_of(cells, &std::string_view::empty)) continue;
        std::ranges::transform(cells, std::back_inserter(rows.emplace_back()), cellText);
    }
    return rows;
}

}  // namespace p2evq
