#include "core/formats/text/column_parser.h"

#include <algorithm>
#include <array>

#include "core/base/parallel.h"
#include "core/formats/limits.h"
#include "core/formats/strings.h"
#include "core/formats/text/cells.h"
#include "core/formats/text/numbers.h"
#include "core/formats/text/plain_rows.h"

namespace p2evq {
namespace {

/// How often something happened, and where first.
struct Tally {
    std::size_t count = 0;
    std::size_t line = 0;
    std::string text;

    void add(std::size_t atLine, std::string_view what, std::size_t times = 1) {
        if (count == 0) *this = {0, atLine, excerptOf(trimmed(what))};
        count += times;
    }
};

class ColumnParser {
public:
    ColumnParser(const std::filesystem::path& path, const TextLayout& layout)
        : path_(path), layout_(layout), plain_(plainRowsOf(layout)), line_(layout.dataLine) {
        for (std::size_t i = 0; i < layout.columns.size(); ++i) {
            const TextColumn& column = layout.columns[i];
            if (column.kind != CellKind::Number && column.kind != CellKind::Clock) continue;
            const bool time = column.kind == CellKind::Clock || column.role.kind == ChannelKind::Time;
            const bool mayBeTime =
                column.rises && column.role.kind == ChannelKind::Unknown && layout.columns.size() > 1;
            columns_.push_back({i, &column, time || mayBeTime, {}, {}, {}});
            timed_ = timed_ || time;
        }
        values_.resize(columns_.size());
    }

    void parse(std::string_view text) {
        // A quoted cell may hold a line break, where the text must not be cut.
        const bool quoted = text.find('"') != std::string_view::npos;
        const std::size_t length = quoted ? text.size() : text.size() / pieces_.size();
        for (Piece& piece : pieces_) {
            piece.rest = text.substr(0, std::min(text.size() - 1, text.find('\n', length)) + 1);
            text.remove_prefix(piece.rest.size());
        }
        parallelFor(pieces_.size() + 1, [&](std::size_t task) {
            task == 0 ? addWaitingRows() : plain_.take(pieces_[task - 1].rest, pieces_[task - 1].values);
        });
        limits::requireSamples(path_, static_cast<double>(rows_));
        limits::requireHeldValues(path_, static_cast<double>(rows_ * columns_.size()));
        if (std::ranges::all_of(pieces_, [](const Piece& piece) { return piece.rest.empty(); })) {
            std::swap(pieces_, waiting_);
            return;
        }
        for (auto& [rest, values] : pieces_) {
            for (addPlainRows(values); !rest.empty(); addPlainRows(values)) {
                takeOtherRow(rest);
                plain_.take(rest, values);
            }
        }
    }

    /// Makes room for `factor` times the rows so far. Growing by steps would cost a fifth of the reading time.
    void reserve(double factor) {
        addWaitingRows();
        const double most = static_cast<double>(limits::heldValues) / 8 /
                            static_cast<double>(std::max<std::size_t>(1, columns_.size()));
        const auto rows = static_cast<std::size_t>(std::min(most, factor * static_cast<double>(rows_)));
        for (ParsedColumn& column : columns_)
            column.precise ? column.times.reserve(rows) : column.stored.values.reserve(rows);
    }

    std::vector<ParsedColumn> finish(std::vector<Message>& notes) {
        addWaitingRows();
        // What follows the last clean row is a footer, such as a row of totals.
        if (cleanRows_ > 0 && rows_ - cleanRows_ < 10) {
            if (rows_ > cleanRows_) skipped_.add(footer_.line, footer_.text, rows_ - cleanRows_);
            unreadable_.count = unreadableWhenClean_;
            for (ParsedColumn& column : columns_) column.resize(cleanRows_);
        }
        if (unreadable_.count > 0) {
            notes.push_back(msg("Cells that are not numbers, and count as missing: %1. The first is \"%2\" in line %3.",
                                unreadable_.count, unreadable_.text, unreadable_.line));
        }
        if (skipped_.count > 0) {
            notes.push_back(msg("Lines of text that were skipped: %1. The first is \"%2\" in line %3.", skipped_.count,
                                skipped_.text, skipped_.line));
        }
        if (spacers_.count > 0) {
            notes.push_back(
                msg("Empty lines that were skipped and not taken for missing samples: %1. The first is line %2.",
                    spacers_.count, spacers_.line));
        }
        return std::move(columns_);
    }

private:
    struct Piece {
        std::string_view rest;
        std::vector<double> values;  ///< Those of the plain rows before `rest`.
    };

    static PlainRows plainRowsOf(const TextLayout& layout) {
        std::vector<char> marks;
        bool leading = true;
        for (const TextColumn& column : layout.columns) {
            const bool number = column.kind == CellKind::Number;
            if (column.kind == CellKind::Clock || (number && !leading)) return {layout.separator, {}};
            if (number) marks.push_back(column.decimalMark);
            leading = number;
        }
        return {layout.separator, marks};
    }

    void addPlainRows(std::span<const double> values) {
        if (values.empty()) return;
        settleBlanks();
        for (std::size_t i = 0; i < columns_.size(); ++i) columns_[i].addEvery(columns_.size(), values.subspan(i));
        line_ += values.size() / columns_.size();
        cleanRows_ = rows_ += values.size() / columns_.size();
        unreadableWhenClean_ = unreadable_.count;
    }

    void addWaitingRows() {
        for (Piece& piece : waiting_) {
            addPlainRows(piece.values);
            piece.values.clear();
        }
    }

    void takeOtherRow(std::string_view& text) {
        const std::string_view from = text;
        if (text[0] < '0' && isComment(text.substr(0, 16))) {
            text.remove_prefix(std::min(text.size() - 1, text.find('\n')) + 1);
        } else {
            if (!takeRow(text, layout_.separator, cells_, 2 * limits::channels))
                limits::requireChannels(path_, INFINITY);
            addRow(from.substr(0, from.size() - text.size()));
        }
        ++line_;
    }

    void addRow(std::string_view line) {
        std::size_t read = 0;
        std::size_t texts = 0;
        std::size_t marks = 0;
        std::string_view firstText;
        for (std::size_t i = 0; i < columns_.size(); ++i) {
            ParsedColumn& column = columns_[i];
            const std::string_view cell = column.index < cells_.size() ? cells_[column.index] : "";
            const auto value = column.layout->kind == CellKind::Clock ? column.clock.seconds(cell)
                                                                      : cellNumber(cell, column.layout->decimalMark);
            values_[i] = value.value_or(NAN);
            if (value) {
                ++read;
            } else if (meansMissing(cell)) {
                marks += cell.empty() ? 0 : 1;
            } else if (texts++ == 0) {
                firstText = cell;
            }
        }
        if (read + texts + marks == 0 && !(columns_.size() == 1 && line.starts_with("\"\""))) {
            // A label beside an empty cell still stands for a sample.
            if (std::ranges::all_of(cells_, &std::string_view::empty)) {
                ++blanks_;
                return;
            }
        }
        // Among single values, a word stands in a sample's place unless it repeats the name.
        if (read == 0 && texts > 0 && (columns_.size() > 1 || cellText(firstText) == columns_[0].layout->name)) {
            skipped_.add(line_, line);
            return;
        }
        settleBlanks();
        for (std::size_t i = 0; i < columns_.size(); ++i) columns_[i].add(values_[i]);
        ++rows_;
        if (texts > 0) {
            if (rows_ == cleanRows_ + 1) footer_ = {0, line_, excerptOf(trimmed(line))};
            unreadable_.add(line_, firstText, texts);
        } else {
            cleanRows_ = rows_;
            unreadableWhenClean_ = unreadable_.count;
        }
    }

    /// Without times, a run of empty lines is a gap, as spreadsheets save one. One or two are spacing.
    void settleBlanks() {
        if (blanks_ == 0) return;
        if (!timed_ && blanks_ >= 3) {
            limits::requireHeldValues(path_, static_cast<double>((rows_ + blanks_) * columns_.size()));
            for (ParsedColumn& column : columns_) {
                for (std::size_t i = 0; i < blanks_; ++i) column.add(NAN);
            }
            rows_ += blanks_;
        } else if (!timed_) {
            spacers_.add(line_ - blanks_, "", blanks_);
        }
        blanks_ = 0;
    }

    const std::filesystem::path& path_;
    const TextLayout& layout_;
    PlainRows plain_;
    std::array<Piece, 16> pieces_;
    std::array<Piece, 16> waiting_;  ///< A block of plain rows only, which is stored while the next one is parsed.
    std::vector<ParsedColumn> columns_;
    std::vector<std::string_view> cells_;
    std::vector<double> values_;
    bool timed_ = false;
    std::size_t line_;
    std::size_t rows_ = 0;
    std::size_t cleanRows_ = 0;
    std::size_t blanks_ = 0;
    std::size_t unreadableWhenClean_ = 0;
    Tally unreadable_;
    Tally skipped_;
    Tally spacers_;
    Tally footer_;
};

}  // namespace

void ParsedColumn::addEvery(std::size_t step, std::span<const double> values) {
    const std::size_t count = (values.size() - 1) / step;
    add(values[0]);
    const std::size_t first = precise ? times.size() : stored.values.size();
    resize(first + count);
    for (std::size_t i = 0; precise && i < count; ++i) times[first + i] = values[(i + 1) * step];
    for (std::size_t i = 0; !precise && i < count; ++i) stored.values[first + i] = storedValue(values[(i + 1) * step]);
}

std::vector<ParsedColumn> parseColumns(const std::filesystem::path& path, const TextLayout& layout,
                                       const TextBody& body, std::vector<Message>& notes) {
    ColumnParser parser(path, layout);
    parser.parse(body.first);
    parser.reserve(1.05 / std::max(body.firstShare, 1e-6));
    for (std::string_view block; !(block = body.more()).empty();) parser.parse(block);
    return parser.finish(notes);
}

}  // namespace p2evq
