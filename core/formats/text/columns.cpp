#include "core/formats/text/columns.h"

#include <algorithm>
#include <utility>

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
    std::vector<ParsedColumn> columns = parseColumns(info.path, layout, body, info.notes);
    if (auto inColumn = rateColumn(columns)) stated = std::move(inColumn);

    std::vector<StoredChannel> data;
    std::vector<FileClock> clocks;
    for (ColumnGroup& group : groupByTimes(layout, std::move(columns))) {
        // The times are the largest thing in memory, so they are kept only for a sparse column.
        const bool keep = std::ranges::any_of(group.channels, [](const auto& c) { return isSparse(c.stored.values); });
        const FileClock clock = clockOf(info.path, keep ? group.times : std::exchange(group.times, {}));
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
