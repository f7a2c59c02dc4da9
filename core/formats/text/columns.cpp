#include "core/formats/text/columns.h"

#include <fast_float/fast_float.h>

#include <algorithm>
#include <utility>

#include "core/formats/limits.h"
#include "core/formats/strings.h"
#include "core/formats/text/cells.h"
#include "core/formats/text/clock_times.h"
#include "core/formats/text/numbers.h"

namespace p2evq {
namespace {

/// One column of values. A time needs more digits than a float has, so a column that may be one keeps doubles.
struct ParsedColumn {
    std::size_t index = 0;
    const TextColumn* layout = nullptr;
    bool precise = false;
    StoredChannel stored;
    std::vector<double> times;
    ClockReader clock;

    void add(double value) { precise ? times.push_back(value) : stored.add(value); }
    void truncate(std::size_t rows) { precise ? times.resize(rows) : stored.values.resize(rows); }
};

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
        : path_(path), layout_(layout), line_(layout.dataLine) {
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
        while (!(text = addPlainRows(text)).empty()) {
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
        limits::requireSamples(path_, static_cast<double>(rows_));
        limits::requireHeldValues(path_, static_cast<double>(rows_ * columns_.size()));
    }

    /// Makes room for `factor` times the rows so far. Growing by steps would cost a fifth of the reading time.
    void reserve(double factor) {
        const double most = static_cast<double>(limits::heldValues) / 8 /
                            static_cast<double>(std::max<std::size_t>(1, columns_.size()));
        const auto rows = static_cast<std::size_t>(std::min(most, factor * static_cast<double>(rows_)));
        for (ParsedColumn& column : columns_)
            column.precise ? column.times.reserve(rows) : column.stored.values.reserve(rows);
    }

    std::vector<ParsedColumn> finish(std::vector<Message>& notes) {
        // What follows the last clean row is a footer, such as a row of totals.
        if (cleanRows_ > 0 && rows_ - cleanRows_ < 10) {
            if (rows_ > cleanRows_) skipped_.add(footer_.line, footer_.text, rows_ - cleanRows_);
            unreadable_.count = unreadableWhenClean_;
            for (ParsedColumn& column : columns_) column.truncate(cleanRows_);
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
    /// Nearly all rows are bare numbers between separators, and are read in one pass. Returns the text from the first
    /// row that is anything else. `text` ends in a line break.
    [[gnu::flatten]] std::string_view addPlainRows(std::string_view text) {
        const char* row = text.data();
        const char* const end = row + text.size();
        while (row != end && blanks_ == 0) {
            const char* const next = readPlainRow(row, end);
            if (next == nullptr) break;
            for (std::size_t i = 0; i < columns_.size(); ++i) columns_[i].add(values_[i]);
            cleanRows_ = ++rows_;
            unreadableWhenClean_ = unreadable_.count;
            ++line_;
            row = next;
        }
        return {row, end};
    }

    /// Fills values_ and returns the start of the next row, or null.
    const char* readPlainRow(const char* at, const char* end) {
        const char separator = layout_.separator;
        for (std::size_t i = 0; i < columns_.size(); ++i) {
            const ParsedColumn& column = columns_[i];
            if (column.index != i || column.layout->kind != CellKind::Number) return nullptr;
            if (i > 0 && (*at == '\n' || *at != separator)) return nullptr;
            if (i > 0) ++at;
            while (*at == ' ') ++at;
            const fast_float::parse_options options(fast_float::chars_format::general, column.layout->decimalMark);
            const auto result = fast_float::from_chars_advanced(at, end, values_[i], options);
            const bool tookSeparator = separator == options.decimal_point;
            if (result.ec != std::errc() || !std::isfinite(values_[i]) || tookSeparator) return nullptr;
            at = result.ptr;
        }
        if (*at != '\n' && *at == separator) ++at;
        return *at == '\n' ? at + 1 : nullptr;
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

/// Whether a column has values only in short runs of rows, as a slower sensor in a shared table has.
bool isSparse(std::span<const float> values) {
    std::size_t present = 0;
    std::size_t runs = 0;
    std::size_t first = 0;
    std::size_t row = 0;
    for (; row + 1 < values.size() && present < 10'000; ++row) {
        if (std::isnan(values[row])) continue;
        if (present++ == 0) first = row;
        runs += std::isnan(values[row + 1]) ? 1 : 0;
    }
    return runs >= 10 && present < 64 * runs && present * 4 < (row - first) * 3;
}

/// Keeps the rows that have a value, on a clock of their own.
FileClock compacted(const std::filesystem::path& path, StoredChannel& stored, const TimeColumn& times) {
    TimeColumn own{times.name, times.unit, {}, times.named};
    StoredChannel kept;
    for (std::size_t row = 0; row < stored.values.size(); ++row) {
        if (std::isnan(stored.values[row])) continue;
        kept.add(row == 0 ? stored.firstValue : stored.values[row]);
        own.values.push_back(times.values[row]);
    }
    stored = std::move(kept);
    return clockOf(path, {own});
}

/// A column such as "fs" that repeats the rate in each row, or gives it in the first.
std::optional<StatedRate> rateColumn(const std::vector<ParsedColumn>& columns) {
    for (const ParsedColumn& column : columns) {
        const std::vector<float>& values = column.stored.values;
        const std::string& name = column.layout->name;
        if (values.empty() || !(values[0] > 0) || !namesSamplingRate(name) ||
            isOneOf(lowerCase(name), "rate freq frequency"))
            continue;
        if (std::ranges::all_of(values, [&](float value) { return value == values[0] || std::isnan(value); })) {
            return rateOfField(column.stored.firstValue, name);
        }
    }
    return std::nullopt;
}

struct ColumnGroup {
    std::vector<TimeColumn> times;
    std::vector<ParsedColumn> channels;
};

/// One group, unless sensors stand side by side, each behind a time column of its own: time, PPG, time, ECG.
std::vector<ColumnGroup> groupByTimes(const TextLayout& layout, std::vector<ParsedColumn> columns) {
    std::vector<ColumnGroup> groups(1);
    for (std::size_t i = 0; i < columns.size(); ++i) {
        ParsedColumn& column = columns[i];
        const bool clock = column.layout->kind == CellKind::Clock;
        TimeColumn times = timeColumnOf(layout, column.index);
        const bool constant = std::ranges::adjacent_find(column.times, std::not_equal_to()) == column.times.end();
        if (!column.precise || !(clock || runsOneWay(column.times) || (times.named && constant))) {
            for (const double value : std::exchange(column.times, {})) column.stored.add(value);
            groups.back().channels.push_back(std::move(column));
            continue;
        }
        const auto isSignal = [](const ParsedColumn& c) {
            return c.layout->role.kind == ChannelKind::Ppg || c.layout->role.kind == ChannelKind::Ecg;
        };
        if (times.named && !groups.back().times.empty() && std::ranges::any_of(groups.back().channels, isSignal) &&
            i + 1 < columns.size() && isSignal(columns[i + 1])) {
            groups.emplace_back();
        }
        times.values = std::move(column.times);
        groups.back().times.push_back(std::move(times));
    }
    return groups;
}

}  // namespace

TimeColumn timeColumnOf(const TextLayout& layout, std::size_t index) {
    const TextColumn& column = layout.columns[index];
    const bool clock = column.kind == CellKind::Clock;
    return {layout.nameOf(index), clock ? "s" : column.unit, {}, clock || column.role.kind == ChannelKind::Time};
}

std::unique_ptr<Source> readColumns(SourceInfo info, const TextLayout& layout, const TextBody& body,
                                    std::optional<StatedRate> stated, Progress& progress) {
    ColumnParser parser(info.path, layout);
    parser.parse(body.first);
    parser.reserve(1.05 / std::max(body.firstShare, 1e-6));
    for (std::string_view block; !(block = body.more()).empty();) parser.parse(block);
    std::vector<ParsedColumn> columns = parser.finish(info.notes);
    if (auto inColumn = rateColumn(columns)) stated = std::move(inColumn);

    std::vector<StoredChannel> data;
    std::vector<FileClock> clocks;
    for (ColumnGroup& group : groupByTimes(layout, std::move(columns))) {
        const FileClock clock = clockOf(info.path, group.times);
        for (ParsedColumn& column : group.channels) {
            progress.checkCancelled();
            ChannelInfo& channel = info.addChannel(layout.nameOf(column.index), column.layout->unit, std::nullopt);
            // A name like "s" may mean a signal, if the values are no times.
            channel.role = column.layout->role.kind == ChannelKind::Time ? ChannelRole() : column.layout->role;
            const bool sparse = clock.timeline && isSparse(column.stored.values);
            const FileClock own = sparse ? compacted(info.path, column.stored, group.times[clock.column]) : clock;
            const auto inName = rateInName(channel.name);
            applyRate(channel, own, inName ? rateOfField(*inName, channel.name) : stated);
            clocks.push_back(own);
            data.push_back(std::move(column.stored));
        }
    }
    alignSignals(info, clocks);
    for (std::size_t i = 0; i < data.size(); ++i) data[i].timeline = clocks[i].timeline;
    return std::make_unique<MemorySource>(std::move(info), std::move(data));
}

}  // namespace p2evq
