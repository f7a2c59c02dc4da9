#include "core/formats/text/layout.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <map>

#include "core/base/error.h"
#include "core/formats/limits.h"
#include "core/formats/stated_rate.h"
#include "core/formats/strings.h"
#include "core/formats/text/cells.h"
#include "core/formats/text/numbers.h"
#include "core/formats/text/separator.h"

namespace p2evq {
namespace {

constexpr std::size_t inspectedLines = 2000;
/// A row with fewer values than this is no stretch of signal.
constexpr std::size_t shortestRowSignal = 48;

struct SampleRow {
    std::string_view line;
    std::vector<std::string_view> cells;
    bool comment = false;

    std::string_view cell(std::size_t index) const { return index < cells.size() ? cells[index] : ""; }
    bool blank() const { return std::ranges::all_of(cells, &std::string_view::empty); }
    /// Without the empty cells of trailing separators.
    std::size_t width() const {
        return cells.rend() - std::find_if(cells.rbegin(), cells.rend(), [](auto text) { return !text.empty(); });
    }
};

bool holdsValues(const TextColumn& column) {
    return column.kind == CellKind::Number || column.kind == CellKind::Clock;
}

bool hasDigit(std::string_view text) {
    return std::ranges::any_of(text, isDigit);
}

/// PhysioNet's exports put names and units in single quotes.
std::string labelText(std::string_view cell) {
    if (cell.size() >= 2 && cell.front() == '\'' && cell.back() == '\'') cell = cell.substr(1, cell.size() - 2);
    return cellText(cell.substr(0, 200));
}

class LayoutDetector {
public:
    LayoutDetector(const std::filesystem::path& path, std::string_view start) : path_(path), start_(start) {}

    TextLayout detect() {
        splitRows();
        classifyColumns();
        findHeader();
        findFirstSample();
        nameColumns();
        inspectValues();
        findDirection();
        if (!layout_.alongRows) refuseMisleadingTables();
        return std::move(layout_);
    }

private:
    void splitRows() {
        std::string_view text = start_;
        const char hinted = takeSeparatorHint(text);
        std::vector<std::string_view> lines;
        for (std::string_view rest = text; !rest.empty() && lines.size() < inspectedLines;) {
            lines.push_back(rest.substr(0, rest.find('\n')));
            rest.remove_prefix(std::min(rest.size(), lines.back().size() + 1));
        }
        if (trimmed(text).empty()) throw Error(msg("%1 is empty.", path_));
        layout_.separator = hinted != 0 ? hinted : detectSeparator(lines, layout_.notes);
        while (!text.empty() && rows_.size() < inspectedLines) {
            SampleRow& row = rows_.emplace_back();
            const std::string_view line = text.substr(0, text.find('\n'));
            row.comment = isComment(line);
            // A comment may hold the column names, as NumPy writes them.
            std::string_view rest =
                row.comment ? line.substr(std::min(line.size(), line.find_first_not_of("#%/ \""))) : text;
            const bool ended = takeRow(rest, layout_.separator, row.cells, inspectedCells);
            const std::size_t length =
                row.comment || !ended ? std::min(text.size(), line.size() + 1) : text.size() - rest.size();
            row.line = text.substr(0, length);
            // The rule below the names of a printed table.
            if (line.size() > 4 && line.find("---") != line.npos && line.find_first_not_of("-+|: \t") == line.npos) {
                row.comment = true;
                row.cells.clear();
            }
            text.remove_prefix(length);
        }
    }

    /// A sensor may start later than the rows that are looked at, and until then its column holds only NaN.
    static CellKind kindOfValue(const SampleRow& row, std::size_t column) {
        const std::string cell = lowerCase(row.cell(column).substr(0, 4));
        return cell == "nan" || cell == "na" || row.line == "\"\"\n" ? CellKind::Number : kindOfCell(row.cell(column));
    }

    /// By the later rows that hold a value, since titles and names come first.
    void classifyColumns() {
        std::vector<const SampleRow*> valued;
        for (const SampleRow& row : rows_) {
            for (std::size_t i = 0; i < row.cells.size() && !row.comment; ++i) {
                const CellKind kind = kindOfValue(row, i);
                if (kind != CellKind::Number && kind != CellKind::Clock) continue;
                valued.push_back(&row);
                break;
            }
        }
        // Beside rows of signal, the few numbers of a title or a footer do not count.
        const auto isLong = [](const SampleRow* row) { return row->width() >= 10 * shortestRowSignal; };
        if (valued.size() < shortestRowSignal && std::ranges::any_of(valued, isLong))
            std::erase_if(valued, [](const SampleRow* row) { return row->width() < shortestRowSignal; });
        std::vector<std::array<std::size_t, 4>> kinds;
        std::vector<std::size_t> widths;
        for (const SampleRow* row : std::span(valued).last((valued.size() + 1) / 2)) {
            widths.push_back(std::max<std::size_t>(1, row->width()));
            kinds.resize(std::max(kinds.size(), widths.back()));
            for (std::size_t i = 0; i < widths.back(); ++i) ++kinds[i][static_cast<std::size_t>(kindOfValue(*row, i))];
        }
        for (auto& counts : kinds) {
            counts[static_cast<std::size_t>(CellKind::Missing)] = 0;
            layout_.columns.emplace_back().kind =
                static_cast<CellKind>(std::ranges::max_element(counts) - counts.begin());
            if (holdsValues(layout_.columns.back())) valueColumns_.push_back(layout_.columns.size() - 1);
        }
        if (std::ranges::find(layout_.columns, CellKind::Number, &TextColumn::kind) == layout_.columns.end()) {
            // A person's name stays out of messages, and so out of logs.
            const std::string start = excerptOf(trimmed(rows_[0].line));
            const std::vector<std::string> words = wordsOf(start);
            const bool personal = !words.empty() && isOneOf(words[0], "name patient");
            throw Error(
                msg("%1 holds no column of numbers. It starts with \"%2\".", path_, personal ? words[0] + "…" : start));
        }
        layout_.sampleWidth = layout_.columns.size();
        std::ranges::sort(widths);
        usualWidth_ = widths[widths.size() / 2];
    }

    bool isUnitsRow(const SampleRow& row) const {
        const auto unit = [&](std::size_t i) {
            return isUnit(labelText(row.cell(i))) && !hasDigit(row.cell(i).substr(0, 2));
        };
        const auto filled = std::ranges::count_if(valueColumns_, [&](std::size_t i) { return !row.cell(i).empty(); });
        return std::ranges::count_if(valueColumns_, unit) * 2 > filled &&
               std::ranges::none_of(valueColumns_,
                                    [&](std::size_t i) {
                                        return kindOfCell(row.cell(i)) == CellKind::Number ||
                                               roleOfName(row.cell(i)).kind == ChannelKind::Ppg;
                                    }) &&
               row.cell(valueColumns_[0]) != "NA";
    }

    bool isSampleRow(const SampleRow& row) const {
        if (row.comment || (row.blank() && !row.line.starts_with("\"\"")) || isUnitsRow(row)) return false;
        // A lone number above a wider table is part of its title.
        if (row.cells.size() == 1 && usualWidth_ > 1) return false;
        if (std::max<std::size_t>(1, row.width()) * 20 < usualWidth_ && row.width() < shortestRowSignal) return false;
        return std::ranges::all_of(valueColumns_,
                                   [&](std::size_t i) {
                                       const CellKind kind = kindOfCell(row.cell(i));
                                       return kind == CellKind::Missing || kind == layout_.columns[i].kind ||
                                              (kind == CellKind::Clock && numberFrom(row.cell(i)));
                                   }) &&
               (row.blank() || std::ranges::any_of(valueColumns_, [&](std::size_t i) { return !row.cell(i).empty(); }));
    }

    /// pandas numbers the columns of a frame that has no names: "0,1,2", or ",0" with its index.
    static bool numbersColumns(const SampleRow& row) {
        const std::size_t first = row.cell(0).empty() ? 1 : 0;
        for (std::size_t i = first; i < row.width(); ++i) {
            if (row.cells[i] != std::to_string(i - first)) return false;
        }
        return row.width() >= 2;
    }

    /// How many telling names a row has; empty if it cannot be the row of names.
    std::optional<std::size_t> headerScore(const SampleRow& row) const {
        if (row.blank() || isUnitsRow(row) || row.line.find('{') != std::string_view::npos) return std::nullopt;
        const bool sentence = row.line.find_first_of(":=") != std::string_view::npos || row.line.starts_with("```");
        if ((sentence && row.width() == 1) || (row.comment && (sentence || row.width() != usualWidth_)))
            return std::nullopt;
        std::size_t names = 0;
        std::size_t telling = 0;
        for (const std::size_t i : valueColumns_) {
            const CellKind kind = kindOfCell(row.cell(i));
            if (kind == CellKind::Clock ||
                (kind == CellKind::Number && layout_.columns[i].kind == CellKind::Number && names == 0))
                return std::nullopt;
            if (kind != CellKind::Text) continue;
            ++names;
            const ChannelKind role = roleOfName(row.cell(i).substr(0, 200)).kind;
            const bool brief = blankSeparated(row.cell(i)).size() <= 3;
            telling += brief && (role == ChannelKind::Ppg || (role != ChannelKind::Unknown && usualWidth_ > 1)) ? 1 : 0;
        }
        const bool numbered = std::ranges::any_of(
            valueColumns_, [&](std::size_t i) { return kindOfCell(row.cell(i)) == CellKind::Number; });
        // One name may be missing: that of the row numbers.
        const bool complete = names * 2 > valueColumns_.size() || (telling >= 2 && names == row.width()) ||
                              (names + 1 == valueColumns_.size() && telling > 0) ||
                              (names + 1 == valueColumns_.size() && row.cell(0).empty());
        if (names == 0 || !complete || (numbered && telling < 2) || (row.comment && telling == 0 && usualWidth_ == 1))
            return std::nullopt;
        return telling + (row.width() >= usualWidth_ ? 1 : 0);
    }

    void findHeader() {
        std::size_t best = 0;
        std::size_t samples = 0;
        for (std::size_t i = 0; i < rows_.size() && samples < 10; ++i) {
            const SampleRow& row = rows_[i];
            if (samples == 0 && !header_ && !row.comment && numbersColumns(row) && rows_.size() > 1 &&
                (row.width() > 2 || row.cell(0).empty() || rows_[1].cell(0) != "1")) {
                header_ = i;
                numbered_ = true;
                return;
            }
            if (isSampleRow(row)) {
                samples += row.blank() ? 0 : 1;
            } else if (const auto score = headerScore(row);
                       score && (samples == 0 ? *score >= best : !header_ && *score > 1)) {
                header_ = i;
                best = *score;
            } else if (samples == 0 && kindOfCell(row.cell(1)) == CellKind::Number) {
                best = 0;  // A setting such as "Gain, 2", so the names may be yet to come.
            }
        }
    }

    void findFirstSample() {
        for (first_ = header_ ? *header_ + 1 : 0; first_ < rows_.size(); ++first_) {
            const SampleRow& row = rows_[first_];
            // An empty cell is a missing sample below a name, and spacing below a title.
            const bool belowTitle =
                header_ && rows_[*header_].width() == 1 && blankSeparated(rows_[*header_].cell(0)).size() > 1;
            if (isSampleRow(row) && !(row.blank() && belowTitle)) break;
            if (row.comment || row.blank()) continue;
            if (isUnitsRow(row)) {
                units_ = first_;
            } else if (header_ &&
                       std::ranges::all_of(valueColumns_, [&](std::size_t i) { return hasDigit(row.cell(i)); }) &&
                       !namesSamplingRate(row.cell(0)) && !rateInText(row.line)) {
                break;  // A row of samples with a typing error.
            }
        }
        if (first_ == rows_.size()) throw Error(msg("%1 holds no rows of samples.", path_));
        layout_.dataOffset = rows_[first_].line.data() - start_.data();
        layout_.dataLine = 1 + std::ranges::count(start_.substr(0, layout_.dataOffset), '\n');
        for (std::size_t i = 0; i < first_; ++i) {
            if (i != header_ && i != units_) layout_.preamble += rows_[i].line.substr(0, 100'000);
        }
    }

    void nameColumns() {
        if (!header_) return;
        const SampleRow& header = rows_[*header_];
        // R leaves the row numbers without a name, and without a cell for one.
        const bool shifted = header.cells.size() + 1 == usualWidth_ && rows_[first_].line.starts_with('"');
        const std::size_t shift = shifted ? 1 : 0;
        layout_.columns.resize(std::max(layout_.columns.size(), header.width() + shift));
        for (std::size_t i = shift; i < layout_.columns.size(); ++i) {
            TextColumn& column = layout_.columns[i];
            column.name = labelText(header.cell(i - shift));
            column.role = roleOfName(column.name);
            if (units_) column.unit = labelText(rows_[*units_].cell(i));
            const std::size_t open = column.name.find_last_of("[(");
            if (open != std::string::npos && isUnit(column.name.substr(open))) column.unit = column.name.substr(open);
            if (column.unit.starts_with('[') || column.unit.starts_with('('))
                column.unit = column.unit.substr(1, column.unit.size() - 2);
            if (column.unit == "-") column.unit.clear();
            if (column.kind == CellKind::Missing && !column.name.empty()) column.kind = CellKind::Number;
        }
    }

    std::vector<std::string_view> cellsOf(std::size_t column) const {
        std::vector<std::string_view> cells;
        for (const SampleRow& row : std::span(rows_).subspan(first_)) {
            if (!row.comment && !row.cell(column).empty()) cells.push_back(row.cell(column));
        }
        return cells;
    }

    void inspectValues() {
        std::map<char, std::size_t> votes;
        for (std::size_t i = 0; i < layout_.columns.size(); ++i) {
            TextColumn& column = layout_.columns[i];
            column.decimalMark = column.kind == CellKind::Number ? decimalMarkOf(cellsOf(i)) : '\0';
            ++votes[column.decimalMark];
        }
        for (std::size_t i = 0; i < layout_.columns.size(); ++i) {
            TextColumn& column = layout_.columns[i];
            const std::vector<std::string_view> cells = cellsOf(i);
            if (column.decimalMark == 0) column.decimalMark = undecidedMark(cells, votes['.'], votes[',']);
            std::vector<double> values;
            for (const std::string_view cell : cells) {
                if (const auto value = cellNumber(cell, column.decimalMark)) values.push_back(*value);
            }
            column.rises = values.size() >= 10 && values.back() > values.front() && std::ranges::is_sorted(values);
        }
    }

    /// For a column of numbers like 1,234, which fit both marks. Only its scale is at stake.
    char undecidedMark(const std::vector<std::string_view>& cells, std::size_t points, std::size_t commas) {
        if (points != commas) return points > commas ? '.' : ',';
        const auto comma =
            std::ranges::find_if(cells, [](auto c) { return c.find(',') != c.npos && cellNumber(c, ','); });
        if (comma == cells.end()) return '.';
        const char mark = layout_.separator == ',' ? '.' : ',';
        if (layout_.notes.empty()) {
            layout_.notes.push_back(
                msg("Numbers such as \"%1\" were read as %2.", excerptOf(*comma), *cellNumber(*comma, mark)));
        }
        return mark;
    }

    /// A signal changes less from one sample to the next than from one channel or segment to the next.
    void findDirection() {
        if (valueColumns_.size() < shortestRowSignal) return;
        const auto value = [&](std::size_t row, std::size_t column) {
            return cellNumber(rows_[row].cell(column), layout_.columns[column].decimalMark).value_or(NAN);
        };
        std::ptrdiff_t balance = 0;
        for (std::size_t row = first_ + 1; row < std::min(rows_.size(), first_ + 100); ++row) {
            for (std::size_t i = 1; i < valueColumns_.size(); ++i) {
                const double here = value(row, valueColumns_[i]);
                const double along = std::abs(here - value(row, valueColumns_[i - 1]));
                const double down = std::abs(here - value(row - 1, valueColumns_[i]));
                balance += static_cast<int>(along < down) - static_cast<int>(down < along);
            }
        }
        layout_.alongRows = balance >= 0 || rows_.size() - first_ < shortestRowSignal;
    }

    void refuseMisleadingTables() const {
        limits::requireChannels(path_, static_cast<double>(layout_.columns.size()));
        const auto whole = [&](std::size_t i) {
            return std::ranges::all_of(cellsOf(i), [](auto c) { return c.find('.') == c.npos; });
        };
        if (layout_.separator == ',' && header_ && !numbered_ && !rows_[*header_].comment &&
            !layout_.columns[0].name.empty() && rows_[*header_].cells.size() < usualWidth_ &&
            rows_[*header_].width() > 1 && usualWidth_ <= 2 * rows_[*header_].width() &&
            std::ranges::all_of(valueColumns_, whole)) {
            throw Error(
                msg("%1 has %2 column names but %3 cells in a row, so its commas may be both separators and "
                    "decimal marks. Save it with semicolons or with decimal points.",
                    path_, rows_[*header_].width(), usualWidth_));
        }
    }

    const std::filesystem::path& path_;
    std::string_view start_;
    TextLayout layout_;
    std::vector<SampleRow> rows_;
    std::vector<std::size_t> valueColumns_;
    std::size_t usualWidth_ = 0;
    std::optional<std::size_t> header_;
    std::optional<std::size_t> units_;
    bool numbered_ = false;
    std::size_t first_ = 0;
};

}  // namespace

bool isComment(std::string_view line) {
    if (line.starts_with('"')) line.remove_prefix(1);
    if (line.starts_with('#')) return !meansMissing(line.substr(0, line.find_first_of(",;\t|\"\n ")));
    return line.starts_with('%') || line.starts_with("//");
}

TextLayout detectLayout(const std::filesystem::path& path, std::string_view start) {
    return LayoutDetector(path, start).detect();
}

}  // namespace p2evq
