#include "core/formats/text/devices.h"

#include <algorithm>
#include <map>

#include "core/formats/calendar.h"
#include "core/formats/json.h"
#include "core/formats/text/cells.h"
#include "core/formats/text/clock_times.h"
#include "core/formats/text/numbers.h"

namespace p2evq {
namespace {

void nameColumn(TextLayout& layout, std::size_t index, const std::string& name, std::string_view sensor) {
    if (index >= layout.columns.size()) return;
    layout.columns[index].name = name;
    layout.columns[index].role = roleOfName(sensor);
}

void startSamplesAt(TextLayout& layout, std::string_view start, std::size_t offset) {
    layout.dataOffset = offset;
    layout.dataLine = 1 + std::ranges::count(start.substr(0, offset), '\n');
}

/// For a header that names only the signals. A column of numbers before them holds the times.
void nameSignals(TextLayout& layout, std::span<const std::string_view> names, std::string_view timeName) {
    layout.columns.resize(layout.sampleWidth);
    std::size_t left = names.size();
    for (std::size_t i = layout.columns.size(); i-- > 0;) {
        TextColumn& column = layout.columns[i];
        column.unit.clear();
        if (column.kind != CellKind::Number) continue;
        const std::string name = cellText(left > 0 ? names[--left] : timeName);
        nameColumn(layout, i, name, name);
    }
}

/// "2 msec/sample", "3 channels", a name and a unit for each, a row of channel numbers and a row of sample counts.
std::optional<StatedRate> applyAcqKnowledge(TextLayout& layout, std::string_view start) {
    const std::vector<std::string_view> lines = linesOf(start.substr(0, 16384));
    const auto numberBefore = [&](std::size_t line, std::string_view word) {
        const std::size_t at = lines[line].find(word);
        return at == std::string_view::npos ? 0 : cellNumber(trimmed(lines[line].substr(0, at)), '.').value_or(0);
    };
    for (std::size_t i = 0; i < 8 && i + 1 < lines.size(); ++i) {
        const double milliseconds = numberBefore(i, "msec/sample");
        const double count = numberBefore(i + 1, "channel");
        if (!(milliseconds > 0 && count >= 1 && 2 * count + 12 < static_cast<double>(lines.size()))) continue;
        std::vector<std::string_view> names(static_cast<std::size_t>(count));
        for (std::size_t k = 0; k < names.size(); ++k) names[k] = lines[i + 2 + 2 * k];
        const std::size_t numbers = i + 2 + 2 * names.size();
        if (lines[numbers].find("CH") == std::string_view::npos) break;

        nameSignals(layout, names, lines[numbers].substr(0, lines[numbers].find(layout.separator)));
        startSamplesAt(layout, start, lines[numbers + 2].data() - start.data());
        layout.evenlyTimed = true;
        return rateOfHeader(1000 / milliseconds);
    }
    return std::nullopt;
}

/// Lines such as "Interval=<tab>0.01 s" and "ChannelTitle=<tab>ECG<tab>Pulse".
std::optional<StatedRate> applyLabChart(SourceInfo& info, TextLayout& layout, std::string_view start) {
    std::optional<StatedRate> stated;
    std::vector<std::string_view> cells;
    for (std::string_view rest = start; takeRow(rest, '\t', cells, limits::channels) && cells[0].ends_with('=');) {
        startSamplesAt(layout, start, start.size() - rest.size());
        std::erase(cells, "");
        if (cells[0] == "ChannelTitle=") nameSignals(layout, std::span(cells).subspan(1), "time");
        if (cells[0] == "ExcelDateTime=" && cells.size() > 1)
            info.start = fromSpreadsheetDays(
                cellNumber(cells[1], cells[1].find(',') == std::string_view::npos ? '.' : ',').value_or(0));
        if (cells[0] != "Interval=" || cells.size() < 2) continue;
        if (const auto rateHz = rateInText("sample interval " + std::string(cells[1]))) stated = rateOfHeader(*rateHz);
    }
    return stated;
}

/// A comment holds JSON with each device's columns. Its sensors are the last of them.
void applyOpenSignals(TextLayout& layout) {
    const std::size_t open = layout.preamble.find('{');
    if (open == std::string::npos) return;
    const nlohmann::json header = parsedJson(linesOf(std::string_view(layout.preamble).substr(open))[0]);
    if (!header.is_object()) return;
    std::map<double, nlohmann::json> byPosition;
    for (const nlohmann::json& device : header) {
        if (!device.is_object() || !device.contains("column")) continue;
        const bool placed = device.contains("position") && device["position"].is_number();
        byPosition[placed ? device["position"].get<double>() : static_cast<double>(byPosition.size())] = device;
    }
    std::size_t index = 0;
    for (auto& [position, device] : byPosition) {
        const std::vector<std::string> columns = textsOf(device["column"]);
        const std::vector<std::string> sensors = textsOf(device["sensor"]);
        for (std::size_t i = 0; i < columns.size(); ++i) {
            const bool analog = i + sensors.size() >= columns.size();
            nameColumn(layout, index++, columns[i], analog ? sensors[i + sensors.size() - columns.size()] : "flag");
        }
    }
}

/// Whether the first of these cells is written, or lies, too far apart from the samples below it to be one of them.
bool standsApart(const std::vector<std::string_view>& cells) {
    const auto decimals = [](std::string_view cell) { return cell.size() - std::min(cell.size(), cell.find('.')); };
    if (cells[0].ends_with(".000000") && decimals(cells[1]) != decimals(cells[0])) return true;
    const auto step = [&](std::size_t i) {
        return std::abs(cellNumber(cells[i], '.').value_or(NAN) - cellNumber(cells[i - 1], '.').value_or(NAN));
    };
    double largest = 0;
    for (std::size_t i = 2; i < cells.size(); ++i) largest = std::max(largest, step(i));
    return step(1) > std::max(3.0, 4 * largest);
}

/// The first row is the start as Unix time or as a date, and the second the rate, in each column. Other loggers write
/// the start alone, which is then taken off the samples.
std::optional<StatedRate> applyEmpatica(SourceInfo& info, TextLayout& layout, std::string_view start) {
    // A date is no number, so the layout has left it above the samples.
    const std::string_view above = trimmed(start.substr(0, layout.dataOffset));
    std::string_view lastLine = above.substr(above.rfind('\n') + 1);
    std::vector<std::string_view> first;
    takeRow(lastLine, layout.separator, first, 4);
    std::string_view rest = start.substr(layout.dataOffset);
    const auto nextRow = [&] {
        std::vector<std::string_view> cells = {""};
        while (cells[0].empty() && !rest.empty()) takeRow(rest, layout.separator, cells, 4);
        return cells;
    };
    if (!isClockTime(first[0])) first = nextRow();
    const std::size_t secondOffset = start.size() - rest.size();
    const std::vector<std::string_view> second = nextRow();
    const std::size_t offset = start.size() - rest.size();
    const std::vector<std::string_view> third = nextRow();
    const auto repeated = [](const std::vector<std::string_view>& cells) {
        return std::ranges::all_of(cells, [&](std::string_view cell) { return cell == cells[0] || cell.empty(); });
    };
    const auto number = [](std::string_view cell) { return cellNumber(cell, '.').value_or(NAN); };
    const double rateHz = number(second[0]);
    // Only the file's name tells the sensor.
    const std::vector<std::string> words = wordsOf(info.path.stem().string());
    const auto sensor =
        std::ranges::find_if(words, [](const std::string& word) { return isOneOf(word, "bvp acc eda temp hr"); });
    std::vector<std::string_view> column = {second[0], third[0]};
    while (column.size() < 18) column.push_back(nextRow()[0]);
    const bool ownRate = rateHz == 64 || rateHz == 32 || rateHz == 4;
    const bool isRate =
        rateHz >= 1 && rateHz <= 4096 && (((ownRate || rateHz == 1) && sensor != words.end()) || standsApart(column));
    const CalendarTime unixTime{number(first[0]) / (number(first[0]) > 1e12 ? 1000 : 1), true};
    const bool stamped = isPlausible(unixTime) && !(std::abs(rateHz) > 1e8);
    const bool dated =
        isClockTime(first[0]) && ownRate && second[0].size() > 2 && !(std::abs(number(third[0]) - rateHz) < 16);
    if (!(stamped || dated) || !repeated(first) || std::abs(number(third[0])) > 1e8) return std::nullopt;
    info.start = dated ? calendarTimeOf(first[0]) : unixTime;
    if (!repeated(second) || !(dated || isRate)) {
        if (dated) return std::nullopt;
        startSamplesAt(layout, start, secondOffset);
        info.notes.push_back(
            msg("The first number, %1, was taken as the start time and not as a sample.", excerptOf(first[0])));
        return std::nullopt;
    }
    startSamplesAt(layout, start, offset);
    for (std::size_t i = 0; i < layout.columns.size() && sensor != words.end(); ++i) {
        std::string name = *sensor;
        std::ranges::transform(name, name.begin(), [](char c) { return static_cast<char>(c - 'a' + 'A'); });
        nameColumn(layout, i, name, name);
    }
    return rateOfHeader(rateHz);
}

std::optional<int> emotiBitRank(std::string_view tag) {
    if (tag == "PI") return 3;
    if (tag == "PG") return 2;
    return tag == "PR" ? std::optional(1) : std::nullopt;
}

/// milliseconds, packet number, sample count, type tag, protocol version, reliability, samples
bool isEmotiBitPacket(const std::vector<std::string_view>& cells) {
    return cells.size() >= 6 && cells[3].size() == 2 && isLetter(cells[3][0]) &&
           std::ranges::all_of(std::array{0, 1, 2, 4, 5}, [&](int i) { return integerFrom(cells[i]).has_value(); });
}

}  // namespace

std::optional<StatedRate> applyDeviceConventions(SourceInfo& info, TextLayout& layout, std::string_view start) {
    const auto hasColumn = [&](std::string_view name) {
        return std::ranges::any_of(layout.columns,
                                   [&](const TextColumn& c) { return lowerCase(c.name).starts_with(name); });
    };
    if (layout.preamble.find("OpenSignals") != std::string::npos) {
        info.format = "OpenSignals text";
        applyOpenSignals(layout);
    } else if (const std::size_t at = layout.preamble.find("Labels:="); at != std::string::npos) {
        // BioSPPy
        std::size_t index = 0;
        const std::string_view line = linesOf(std::string_view(layout.preamble).substr(at))[0];
        for (const std::string_view label : blankSeparated(line.substr(8)))
            nameColumn(layout, index++, asUtf8(label), label);
    } else if (hasColumn("sensor timestamp") && hasColumn("ambient")) {
        info.format = "Polar Sensor Logger";
        for (TextColumn& column : layout.columns) {
            if (lowerCase(column.name).starts_with("channel"))
                column.role = {ChannelKind::Ppg, column.name.ends_with('0') ? 1 : 0};
        }
    } else if (hasColumn("emotibittimestamp")) {
        info.format = "EmotiBit";
        for (TextColumn& column : layout.columns) {
            if (const auto rank = emotiBitRank(column.name)) column.role = {ChannelKind::Ppg, *rank};
        }
    } else if (start.starts_with("Interval=\t")) {
        info.format = "LabChart text";
        return applyLabChart(info, layout, start);
    } else if (auto stated = applyAcqKnowledge(layout, start)) {
        info.format = "AcqKnowledge text";
        return stated;
    } else if (auto rate = layout.alongRows ? std::nullopt : applyEmpatica(info, layout, start)) {
        info.format = "Empatica E4";
        return rate;
    }
    return std::nullopt;
}

bool isEmotiBitLog(std::string_view start) {
    std::vector<std::string_view> cells;
    int rows = 0;
    int packets = 0;
    for (; rows < 40 && !start.empty(); ++rows) {
        takeRow(start, ',', cells, 4096);
        packets += isEmotiBitPacket(cells) && std::ssize(cells) - 6 >= *integerFrom(cells[2]) ? 1 : 0;
    }
    return packets >= 3 && packets * 10 >= rows * 8;
}

std::unique_ptr<Source> readEmotiBitLog(SourceInfo info, const TextBody& body) {
    struct Sensor {
        StoredChannel stored;
        std::vector<double> seconds;
    };
    std::map<std::string, Sensor, std::less<>> sensors;
    std::vector<std::string_view> cells;
    for (std::string_view text = body.first; !text.empty(); text = body.more()) {
        while (!text.empty()) {
            takeRow(text, ',', cells, 4096);
            if (!isEmotiBitPacket(cells) || !emotiBitRank(cells[3])) continue;
            // A log's last packet may be cut short.
            const std::int64_t count = *integerFrom(cells[2]);
            if (count < 1 || count > std::ssize(cells) - 6) continue;
            Sensor& sensor = sensors[std::string(cells[3])];
            for (const std::string_view cell : std::span(cells).subspan(6, count))
                sensor.stored.add(numberFrom(cell).value_or(NAN));
            limits::requireSamples(info.path, static_cast<double>(sensor.stored.values.size()));
            // A packet carries the time of its last sample.
            sensor.seconds.resize(sensor.stored.values.size(), NAN);
            sensor.seconds.back() = static_cast<double>(*integerFrom(cells[0])) / 1000;
        }
    }
    info.format = "EmotiBit";
    std::vector<StoredChannel> data;
    for (auto& [tag, sensor] : sensors) {
        ChannelInfo& channel = info.addChannel(tag, "", std::nullopt);
        channel.role = {ChannelKind::Ppg, *emotiBitRank(tag)};
        if (auto timeline = timelineOf(info.path, std::move(sensor.seconds))) {
            channel.rateHz = timeline->rateHz;
            channel.rateOrigin = msg("The rate of %1 Hz comes from the times of the packets.", timeline->rateHz);
            sensor.stored.timeline = std::make_shared<const Timeline>(std::move(*timeline));
        }
        data.push_back(std::move(sensor.stored));
    }
    return std::make_unique<MemorySource>(std::move(info), std::move(data));
}

}  // namespace p2evq
