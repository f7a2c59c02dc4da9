#include "core/formats/text/columns.h"

#include <algorithm>
#include <utility>

#include "core/base/statistics.h"
#include "core/formats/strings.h"
#include "core/formats/text/column_parser.h"

namespace p2evq {
namespace {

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
    if (runs < 10 || present >= 64 * runs || present * 4 >= (row - first) * 3) return false;
    // A slower sensor keeps its pace. Samples that were lost at random leave runs of any length.
    std::vector<double> lengths;
    for (const SampleRange run : finiteRuns(values.first(row))) lengths.push_back(static_cast<double>(run.size()));
    const bool scattered =
        present * 2 > row - first && median(lengths) < 5 && quantile(lengths, 0.95) > median(lengths) + 2;
    return !scattered;
}

/// The first runs of blank rows between a column's values.
std::vector<SampleRange> blankRunsOf(std::span<const float> values) {
    const std::vector<SampleRange> runs = finiteRuns(values.first(std::min<std::size_t>(values.size(), 200'000)));
    std::vector<SampleRange> blanks;
    for (std::size_t i = 1; i < runs.size(); ++i) blanks.push_back({runs[i - 1].end, runs[i].begin});
    return blanks;
}

/// Whether most blank rows are squeezed in between two samples, where the times leave no room for a missing one.
bool blanksTakeNoTime(std::span<const float> values, std::span<const double> times) {
    const std::vector<SampleRange> blanks = blankRunsOf(values);
    if (blanks.empty()) return false;
    std::vector<double> steps;
    for (std::size_t row = 1; row < values.size() && steps.size() < 10'000; ++row) {
        const double step = std::abs(times[row] - times[row - 1]);
        if (std::isfinite(step) && !std::isnan(values[row] + values[row - 1])) steps.push_back(step);
    }
    const double usual = median(steps);
    const auto squeezed = [&](SampleRange rows) {
        return std::abs(times[rows.end] - times[rows.begin - 1]) < 1.25 * usual;
    };
    return 4 * std::ranges::count_if(blanks, squeezed) > 3 * std::ssize(blanks);
}

/// Whether two sensors take turns: `other` has its values in the rows that `values` leaves blank.
bool takeTurns(std::span<const float> values, std::span<const float> other) {
    std::size_t turns = 0;
    std::size_t shared = 0;
    std::optional<float> firstOfOther;
    bool changes = false;  // A flag that marks missing samples never does.
    for (std::size_t row = 1; row < std::min<std::size_t>(values.size(), 200'000) && shared < 1000; ++row) {
        if (std::isnan(other[row])) continue;
        shared += std::isnan(values[row]) ? 0 : 1;
        turns += std::isnan(values[row]) && !std::isnan(values[row - 1]) ? 1 : 0;
        if (!firstOfOther) firstOfOther = other[row];
        changes = changes || other[row] != *firstOfOther;
    }
    return turns >= 10 && 20 * shared < turns && changes;
}

/// For each of the columns, the rows that belong to other sensors; none for most tables.
std::vector<std::vector<bool>> foreignRowsOf(const std::vector<ParsedColumn>& columns) {
    std::vector<std::vector<bool>> foreign(columns.size());
    for (std::size_t i = 0; i < columns.size() && columns.size() <= 64; ++i) {
        const std::vector<float>& values = columns[i].stored.values;
        for (const ParsedColumn& other : columns) {
            if (!takeTurns(values, other.stored.values)) continue;
            foreign[i].resize(values.size());
            for (std::size_t row = 0; row < values.size(); ++row) {
                if (std::isnan(values[row]) && !std::isnan(other.stored.values[row])) foreign[i][row] = true;
            }
        }
    }
    return foreign;
}

StoredChannel withoutRows(const StoredChannel& stored, const std::vector<bool>& dropped) {
    StoredChannel kept;
    for (std::size_t row = 0; row < stored.values.size(); ++row) {
        if (!dropped[row]) kept.add(row == 0 ? stored.firstValue : stored.values[row]);
    }
    kept.notes.push_back(
        msg("Rows of other sensors that were skipped: %1.", stored.values.size() - kept.values.size()));
    return kept;
}

/// Keeps the rows that have a value, on a clock of their own.
FileClock compacted(const std::filesystem::path& path, StoredChannel& stored, const TimeColumn& times) {
    TimeColumn own{times.name, times.unit, {}, times.named, times.origin};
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
        times.origin = column.clock.origin();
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
    std::vector<ParsedColumn> columns = parseColumns(info.path, layout, body, info.notes);
    if (auto inColumn = rateColumn(columns)) stated = std::move(inColumn);

    std::vector<StoredChannel> data;
    std::vector<FileClock> clocks;
    for (ColumnGroup& group : groupByTimes(layout, std::move(columns))) {
        if (layout.evenlyTimed) group.times.clear();
        const std::vector<std::vector<bool>> foreign = foreignRowsOf(group.channels);
        std::vector<bool> ownClock;
        for (const ParsedColumn& column : group.channels) {
            const std::vector<float>& values = column.stored.values;
            ownClock.push_back(!foreign[ownClock.size()].empty() || isSparse(values) ||
                               (!group.times.empty() && blanksTakeNoTime(values, group.times[0].values)));
        }
        // The times are the largest thing in memory, so they are kept only for a column with a clock of its own.
        const bool keep = std::ranges::count(ownClock, true) > 0;
        const FileClock clock =
            clockOf(info.path, keep ? group.times : std::exchange(group.times, {}), keep ? std::nullopt : stated);
        for (std::size_t i = 0; i < group.channels.size(); ++i) {
            ParsedColumn& column = group.channels[i];
            progress.checkCancelled();
            ChannelInfo& channel = info.addChannel(layout.nameOf(column.index), column.layout->unit, std::nullopt);
            // A name like "s" may mean a signal, if the values are no times.
            channel.role = column.layout->role.kind == ChannelKind::Time ? ChannelRole() : column.layout->role;
            const bool sparse = clock.timeline && ownClock[i];
            if (!clock.timeline && !foreign[i].empty()) column.stored = withoutRows(column.stored, foreign[i]);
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
