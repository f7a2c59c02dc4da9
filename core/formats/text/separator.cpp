#include "core/formats/text/separator.h"

#include <algorithm>
#include <cmath>
#include <numeric>

#include "core/formats/strings.h"
#include "core/formats/text/cells.h"
#include "core/formats/text/clock_times.h"
#include "core/formats/text/numbers.h"

namespace p2evq {
namespace {

/// The share of the text that reads as values; negative if the separator splits few of the lines.
double readableShare(std::span<const std::string_view> lines, char separator) {
    double total = 0;
    double unreadable = 0;
    std::size_t split = 0;
    std::vector<std::string_view> cells;
    for (const std::string_view line : lines) {
        std::string_view rest = line;
        takeRow(rest, separator, cells, 200);
        split += cells.size() > 1 ? 1 : 0;
        double bad = 0;
        for (const std::string_view cell : cells)
            bad += kindOfCell(cell) == CellKind::Text ? static_cast<double>(cell.size()) : 0;
        unreadable += bad / static_cast<double>(line.size() - rest.size());
        ++total;
    }
    return separator != '\n' && 2 * split < lines.size() ? -1 : 1 - unreadable / total;
}

/// About 1.3 for noise, and far less for a sampled wave.
double roughnessOf(const std::vector<double>& values) {
    const double mean = std::accumulate(values.begin(), values.end(), 0.0) / static_cast<double>(values.size());
    double steps = 0;
    double spread = 0;
    for (std::size_t i = 1; i < values.size(); ++i) {
        steps += std::abs(values[i] - values[i - 1]);
        spread += std::abs(values[i] - mean);
    }
    return spread > 0 ? steps / spread : 0;
}

/// For lines that all read both as one number with a comma in it and as several numbers.
bool commaIsInsideNumbers(std::span<const std::string_view> lines, std::vector<Message>& notes) {
    std::vector<double> wholes;
    std::vector<double> fractions;
    std::string_view header;
    std::string_view example;
    bool certain = false;
    for (const std::string_view line : lines) {
        if (!cellNumber(line, ',')) {
            if (wholes.empty() && !meansMissing(line) && !isUnit(line)) header = line;
            continue;
        }
        const std::size_t comma = line.find(',');
        const std::string_view tail = comma == std::string_view::npos ? "" : line.substr(comma + 1);
        // No column of its own pads its numbers with zeros.
        for (std::size_t at = comma; at != std::string_view::npos; at = line.find(',', at + 1))
            certain = certain || (at + 2 < line.size() && line[at + 1] == '0' && isDigit(line[at + 2]));
        wholes.push_back(numberFrom(line.substr(0, comma)).value_or(0));
        fractions.push_back(numberFrom(tail).value_or(0));
        if (example.empty() && !tail.empty()) example = line;
    }
    if (wholes.empty()) return false;
    std::vector<std::string_view> names;
    takeRow(header, ',', names);
    const bool twoNames = names.size() > 1 && !names[1].empty() && !isDigit(names[1][0]);
    const bool oneName = names.size() == 1 && roleOfName(names[0]).kind == ChannelKind::Ppg && names[0].size() < 16;
    if (certain || oneName || twoNames) return certain || oneName;
    // Three columns are far more common than millions that are grouped and not quoted.
    if (std::ranges::count(example, ',') > 1) return false;
    if (wholes.back() > wholes.front() + 0.5 * static_cast<double>(wholes.size()) && std::ranges::is_sorted(wholes))
        return false;
    const auto [low, high] = std::ranges::minmax(wholes);
    const bool inside = high - low <= 20 || roughnessOf(fractions) > 1.1;
    notes.push_back(inside
                        ? msg("Lines such as \"%1\" were read as one number with a decimal comma.", excerptOf(example))
                        : msg("Lines such as \"%1\" were read as two columns.", excerptOf(example)));
    return inside;
}

}  // namespace

CellKind kindOfCell(std::string_view cell) {
    if (isClockTime(cell)) return CellKind::Clock;
    if (cellNumber(cell, '.') || !listedNumbers(cell).empty()) return CellKind::Number;
    return meansMissing(cell) ? CellKind::Missing : CellKind::Text;
}

char detectSeparator(std::span<const std::string_view> lines, std::vector<Message>& notes) {
    std::vector<std::string_view> content;
    std::vector<std::string_view> valued;
    for (const std::string_view line : lines) {
        if (trimmed(line).empty() || isComment(line)) continue;
        content.push_back(trimmed(line));
        if (std::ranges::any_of(line, isDigit) || lowerCase(line.substr(0, 3)) == "nan") valued.push_back(line);
    }
    if (valued.empty()) return ',';
    // Titles come first, so the later lines show the table.
    const auto tail = std::span(valued).last(std::min<std::size_t>((valued.size() + 1) / 2, 100));
    char best = '\n';
    double bestShare = -0.5;
    for (const char separator : cellSeparators) {
        const double share = readableShare(tail, separator);
        // Spaces also stand inside labels, so they must explain everything to beat a separator that finds values.
        if (share > bestShare + 0.02 && (separator != ' ' || share > 0.97 || bestShare < 0.15)) {
            best = separator;
            bestShare = share;
        }
    }
    // A list that fills its line is a row of cells.
    const double single =
        tail.back().starts_with('[') && tail.back().ends_with(']') && best != '\n' ? 0 : readableShare(tail, '\n');
    if (single > bestShare + 0.02) return '\n';
    return best == ',' && single > 0.95 && commaIsInsideNumbers(content, notes) ? '\n' : best;
}

}  // namespace p2evq
