#include "core/formats/text/sensor_rows.h"

#include <algorithm>
#include <map>
#include <set>

#include "core/base/statistics.h"
#include "core/formats/file_clock.h"
#include "core/formats/limits.h"
#include "core/formats/strings.h"
#include "core/formats/text/cells.h"
#include "core/formats/text/clock_times.h"
#include "core/formats/text/columns.h"
#include "core/formats/text/numbers.h"

namespace p2evq {
namespace {

using Cells = std::vector<std::string_view>;

constexpr std::size_t shortestPacket = 4;

/// False for a comment.
bool takeCells(std::string_view& text, char separator, Cells& cells) {
    const bool comment = isComment(text.substr(0, 16));
    Cells beyond;
    for (bool ended = takeRow(text, separator, cells, limits::channels); !ended;)
        ended = takeRow(text, separator, beyond, limits::channels);
    return !comment;
}

std::string_view cellOf(const Cells& cells, std::size_t column) {
    return column < cells.size() ? cells[column] : "";
}

bool namesPpg(std::string_view label) {
    return roleOfName(label.substr(0, 200)).kind == ChannelKind::Ppg;
}

/// "ppg_12" gives "ppg".
std::string withoutNumber(std::string_view name) {
    std::string stem(name);
    std::erase_if(stem, isDigit);
    return stem.substr(0, stem.find_last_not_of(" _-[]().") + 1);
}

class SensorRowsDetector {
public:
    SensorRowsDetector(const TextLayout& layout, std::string_view text) : columns_(layout.columns) {
        for (Cells cells; !text.empty() && rows_.size() < std::min<std::size_t>(2000, 200'000 / columns_.size());) {
            if (takeCells(text, layout.separator, cells) && cells.size() > 1) rows_.push_back(cells);
        }
    }

    std::optional<SensorRows> detect() {
        if (rows_.size() < 3) return std::nullopt;
        for (std::size_t i = 0; i < columns_.size(); ++i) {
            if (holdsTimes(i)) {
                found_.timeColumns.push_back(i);
            } else if (!found_.labelColumn && holdsLabels(i)) {
                found_.labelColumn = i;
            }
        }
        // Whether columns form a packet shows only among the rows of one sensor.
        if (const auto column = found_.labelColumn) {
            const auto ppg = std::ranges::find_if(rows_, [&](const Cells& r) { return namesPpg(cellOf(r, *column)); });
            const std::string_view label = cellOf(ppg == rows_.end() ? rows_[0] : *ppg, *column);
            std::erase_if(rows_, [&](const Cells& row) { return cellOf(row, *column) != label; });
        }
        const bool packets = findFields();
        return !found_.fields.empty() && (packets || found_.labelColumn) ? std::optional(found_) : std::nullopt;
    }

private:
    double numberAt(std::size_t row, std::size_t column) const {
        return cellNumber(cellOf(rows_[row], column), columns_[column].decimalMark).value_or(NAN);
    }

    bool holdsTimes(std::size_t index) const {
        const TextColumn& column = columns_[index];
        if (column.kind == CellKind::Clock) return true;
        if (column.kind != CellKind::Number) return false;
        if (column.role.kind != ChannelKind::Unknown || index > 0) return column.role.kind == ChannelKind::Time;
        // Row numbers and ids rise too, but by whole steps of at most 1.
        const double first = numberAt(0, 0);
        const double span = numberAt(rows_.size() - 1, 0) - first;
        const double firstStep = numberAt(1, 0) - first;
        return column.rises &&
               (first > 1e9 || span > static_cast<double>(rows_.size()) || firstStep != std::round(firstStep));
    }

    bool holdsLabels(std::size_t index) const {
        const TextColumn& column = columns_[index];
        const std::vector<std::string> words = wordsOf(column.name);
        const bool named = !words.empty() && isOneOf(words[0], "type sensor channel tag led stream");
        if (column.kind != CellKind::Text && !named) return false;
        // A table that has a column for the PPG needs no label to find it.
        const auto isPpg = [&](const TextColumn& c) { return &c != &column && c.role.kind == ChannelKind::Ppg; };
        if (std::ranges::any_of(columns_, isPpg)) return false;
        std::set<std::string_view> labels;
        std::size_t changes = 0;
        for (std::size_t row = 1; row < rows_.size(); ++row) {
            labels.insert(cellOf(rows_[row], index));
            changes += cellOf(rows_[row], index) != cellOf(rows_[row - 1], index) ? 1 : 0;
        }
        if (labels.contains("") || changes <= 20) return false;
        if (column.kind != CellKind::Text) return labels.size() <= 8 && changes * 10 > rows_.size() * 9;
        return labels.size() <= 32 && (named || std::ranges::any_of(labels, namesPpg));
    }

    bool holdsSamples(std::size_t index) const {
        return columns_[index].kind == CellKind::Number && index != found_.labelColumn &&
               std::ranges::find(found_.timeColumns, index) == found_.timeColumns.end();
    }

    /// In a packet, each value follows the one to its left, and the first follows the last of the row above. Channels
    /// side by side follow the value above them.
    bool isPacket(SensorRows::Field field) const {
        if (field.count < shortestPacket || found_.timeColumns.empty()) return false;
        std::vector<double> along;
        std::vector<double> seams;
        std::vector<double> down;
        const auto add = [](std::vector<double>& steps, double step) {
            if (std::isfinite(step)) steps.push_back(std::abs(step));
        };
        for (std::size_t row = 1; row < std::min<std::size_t>(rows_.size(), 200); ++row) {
            double last = NAN;
            for (std::size_t i = field.first; i < field.first + field.count; ++i) {
                const double above = numberAt(row - 1, i);
                add(along, above - last);
                add(down, numberAt(row, i) - above);
                if (!std::isnan(above)) last = above;
            }
            add(seams, numberAt(row, field.first) - last);
        }
        const double limit = 0.5 * median(down);
        return median(along) < limit && median(seams) < limit;
    }

    /// Returns whether any field holds packets.
    bool findFields() {
        bool packets = false;
        for (std::size_t first = 0, end = 1; first < columns_.size(); first = end++) {
            if (!holdsSamples(first)) continue;
            const std::string stem = withoutNumber(columns_[first].name);
            const auto alike = [&](const std::string& name) { return name.empty() || withoutNumber(name) == stem; };
            while (end < columns_.size() && holdsSamples(end) && alike(columns_[end].name)) ++end;
            if (isPacket({first, end - first})) {
                found_.fields.push_back({first, end - first});
                packets = true;
                continue;
            }
            for (std::size_t i = first; i < end; ++i) {
                found_.fields.push_back({i, 1});
                packets = packets || !listedNumbers(cellOf(rows_.back(), i)).empty() ||
                          !listedNumbers(cellOf(rows_.front(), i)).empty();
            }
        }
        return packets;
    }

    const std::vector<TextColumn>& columns_;
    std::vector<Cells> rows_;
    SensorRows found_;
};

class SensorRowsReader {
public:
    SensorRowsReader(SourceInfo info, const TextLayout& layout, const SensorRows& rows)
        : info_(std::move(info)), layout_(layout), rows_(rows), clocks_(rows.timeColumns.size()) {}

    void parse(std::string_view text) {
        for (Cells cells; !text.empty();) {
            if (takeCells(text, layout_.separator, cells)) addRow(cells);
        }
    }

    std::unique_ptr<Source> finish(const std::optional<StatedRate>& stated) {
        std::vector<StoredChannel> data;
        std::vector<FileClock> clocks;
        for (auto& [label, fields] : sensors_) {
            for (auto& [field, series] : fields) {
                const std::string unit = layout_.columns[rows_.fields[field].first].unit;
                for (std::size_t i = 0; i < clocks_.size(); ++i) series.times[i].origin = clocks_[i].origin();
                clocks.push_back(clockOf(info_.path, std::move(series.times),
                                         fields.size() * sensors_.size() == 1 ? stated : std::nullopt));
                applyRate(info_.addChannel(nameOf(label, field, fields.size()), unit, std::nullopt), clocks.back(),
                          stated);
                data.push_back(std::move(series.stored));
            }
        }
        alignSignals(info_, clocks);
        for (std::size_t i = 0; i < data.size(); ++i) data[i].timeline = clocks[i].timeline;
        if (rows_.labelColumn) {
            info_.notes.push_back(msg("The rows were split into channels by the sensor that \"%1\" names.",
                                      layout_.nameOf(*rows_.labelColumn)));
        }
        if (packets_) info_.notes.push_back(msg("A row holds a packet of samples, which were read one after another."));
        return std::make_unique<MemorySource>(std::move(info_), std::move(data));
    }

private:
    struct Series {
        StoredChannel stored;
        std::vector<TimeColumn> times;
    };

    std::string nameOf(const std::string& label, std::size_t field, std::size_t fieldCount) const {
        const auto [first, count] = rows_.fields[field];
        const std::string stem = count > 1 ? withoutNumber(layout_.columns[first].name) : "";
        std::string name = stem.empty() ? layout_.nameOf(first) : stem;
        if (!rows_.labelColumn) return name;
        const std::string sensor = numberFrom(label) ? layout_.nameOf(*rows_.labelColumn) + " " + label : label;
        return fieldCount == 1 ? sensor : sensor + "/" + name;
    }

    /// None if the cells hold only text, as a repeated row of names does.
    std::vector<double> samplesOf(const Cells& cells, SensorRows::Field field) const {
        std::vector<double> samples;
        bool readable = false;
        // A packet at the end of the row may be longer than those that were looked at.
        const bool open = field.count > 1 && field.first + field.count == layout_.columns.size();
        const std::size_t end = open ? cells.size() : std::min(cells.size(), field.first + field.count);
        for (std::size_t i = field.first; i < end; ++i) {
            if (const std::vector<double> listed = listedNumbers(cells[i]); !listed.empty()) {
                samples.insert(samples.end(), listed.begin(), listed.end());
                readable = true;
            } else if (!cells[i].empty()) {
                const auto value = cellNumber(cells[i], layout_.columns[field.first].decimalMark);
                samples.push_back(value.value_or(NAN));
                readable = readable || value || meansMissing(cells[i]);
            }
        }
        return readable ? samples : std::vector<double>();
    }

    Series& seriesOf(const std::string& label, std::size_t field) {
        const auto [entry, added] = sensors_[label].try_emplace(field);
        if (!added) return entry->second;
        limits::requireChannels(info_.path, ++channels_);
        for (const std::size_t index : rows_.timeColumns) entry->second.times.push_back(timeColumnOf(layout_, index));
        return entry->second;
    }

    void addRow(const Cells& cells) {
        const std::string label = rows_.labelColumn ? cellText(cellOf(cells, *rows_.labelColumn).substr(0, 200)) : "";
        std::vector<double> times;
        for (const std::size_t index : rows_.timeColumns) {
            const TextColumn& column = layout_.columns[index];
            const std::string_view cell = cellOf(cells, index);
            const auto time = column.kind == CellKind::Clock ? clocks_[times.size()].seconds(cell)
                                                             : cellNumber(cell, column.decimalMark);
            times.push_back(time.value_or(NAN));
        }
        for (std::size_t field = 0; field < rows_.fields.size(); ++field) {
            const std::vector<double> samples = samplesOf(cells, rows_.fields[field]);
            if (samples.empty()) continue;
            limits::requireHeldValues(info_.path, held_ += static_cast<double>(samples.size() * (1 + times.size())));
            packets_ = packets_ || samples.size() > 1;
            Series& series = seriesOf(label, field);
            for (const double sample : samples) series.stored.add(sample);
            // The samples of a packet share its time, as those of a burst do.
            for (std::size_t i = 0; i < times.size(); ++i)
                series.times[i].values.resize(series.stored.values.size(), times[i]);
        }
    }

    SourceInfo info_;
    const TextLayout& layout_;
    const SensorRows& rows_;
    std::vector<ClockReader> clocks_;
    std::map<std::string, std::map<std::size_t, Series>> sensors_;
    double channels_ = 0;
    double held_ = 0;
    bool packets_ = false;
};

}  // namespace

std::optional<SensorRows> detectSensorRows(const TextLayout& layout, std::string_view start) {
    if (layout.columns.size() < 2 || layout.columns.size() >= limits::channels) return std::nullopt;
    return SensorRowsDetector(layout, start).detect();
}

std::unique_ptr<Source> readSensorRows(SourceInfo info, const TextLayout& layout, const SensorRows& rows,
                                       const TextBody& body, const std::optional<StatedRate>& stated) {
    SensorRowsReader reader(std::move(info), layout, rows);
    reader.parse(body.first);
    for (std::string_view block; !(block = body.more()).empty();) reader.parse(block);
    return reader.finish(stated);
}

}  // namespace p2evq
