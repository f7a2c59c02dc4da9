#include "core/formats/text/rows.h"

#include <algorithm>
#include <set>

#include "core/formats/file_clock.h"
#include "core/formats/limits.h"
#include "core/formats/strings.h"
#include "core/formats/text/cells.h"
#include "core/formats/text/numbers.h"

namespace p2evq {
namespace {

constexpr std::size_t mostChannelRows = 64;

struct SignalRow {
    std::string label;
    StoredChannel stored;
    std::vector<double> precise;  ///< Kept only while the values rise, as times do.
};

/// Beside the samples, a row may have an id, a label or an index. In a header, only the samples are numbered.
std::vector<bool> sampleColumns(const TextLayout& layout) {
    const auto numbered = [](const TextColumn& column) { return std::ranges::any_of(column.name, isDigit); };
    const bool byName = std::ranges::count_if(layout.columns, numbered) * 2 > std::ssize(layout.columns);
    std::vector<bool> samples;
    samples.reserve(layout.columns.size());
    for (const TextColumn& column : layout.columns) {
        samples.push_back(column.kind != CellKind::Text && column.kind != CellKind::Clock &&
                          (!byName || numbered(column)));
    }
    return samples;
}

SignalRow takeSignalRow(std::string_view& text, const TextLayout& layout, const std::vector<bool>& isSample,
                        char decimalMark, const Progress& progress) {
    SignalRow row;
    std::vector<std::string_view> cells;
    std::size_t column = 0;
    std::size_t filled = 0;
    bool rises = true;
    for (bool ended = false; !ended;) {
        progress.checkCancelled();
        ended = takeRow(text, layout.separator, cells, 65536);
        for (const std::string_view cell : cells) {
            ++column;
            if (column <= isSample.size() && !isSample[column - 1]) {
                if (column == 1) row.label = cellText(cell.substr(0, 200));
                continue;
            }
            const double value = cellNumber(cell, decimalMark).value_or(NAN);
            row.stored.add(value);
            if (!cell.empty()) filled = row.stored.values.size();
            rises = rises && (row.precise.empty() || !(value < row.precise.back()));
            if (rises) row.precise.push_back(value);
        }
    }
    row.stored.values.resize(filled);
    row.precise.resize(rises ? filled : 0);
    row.precise.shrink_to_fit();
    return row;
}

}  // namespace

std::unique_ptr<Source> readRows(SourceInfo info, const TextLayout& layout, const TextBody& body,
                                 const std::optional<StatedRate>& stated, Progress& progress) {
    const std::vector<bool> isSample = sampleColumns(layout);
    const bool commas =
        std::ranges::count(layout.columns, ',', &TextColumn::decimalMark) * 2 > std::ssize(layout.columns);
    std::vector<SignalRow> rows;
    double held = 0;
    for (std::string_view text = body.first; !text.empty(); text = body.more()) {
        while (!text.empty()) {
            const bool comment = isComment(text.substr(0, 16));
            SignalRow row = takeSignalRow(text, layout, isSample, commas ? ',' : '.', progress);
            // A row with only a few numbers is a remark.
            const auto numbers = std::ranges::count_if(row.stored.values, [](float v) { return !std::isnan(v); });
            if (comment || numbers < 8) continue;
            // A row costs memory of its own, however short.
            limits::requireHeldValues(info.path, held += static_cast<double>(row.stored.values.size()) + 32);
            rows.push_back(std::move(row));
        }
    }

    std::vector<TimeColumn> times;
    if (rows.size() > 1 && rows.size() <= mostChannelRows && runsOneWay(rows[0].precise)) {
        const bool named = roleOfName(rows[0].label).kind == ChannelKind::Time;
        times.push_back({rows[0].label.empty() ? "row 1" : rows[0].label, "", std::move(rows[0].precise), named});
        rows.erase(rows.begin());
    }
    std::set<ChannelKind> kinds;
    for (const SignalRow& row : rows) kinds.insert(roleOfName(row.label).kind);
    const bool channels =
        !times.empty() || (rows.size() <= mostChannelRows && kinds.size() > 1 && kinds.contains(ChannelKind::Ppg));
    const FileClock clock = clockOf(info.path, times, stated);
    std::vector<StoredChannel> data;
    for (SignalRow& row : rows) {
        if (!times.empty()) row.stored.values.resize(times[0].values.size(), NAN);
        if (channels || data.empty()) {
            const bool labelled = !row.label.empty() && (channels || rows.size() == 1);
            const std::string number = std::to_string(data.size() + times.size() + 1);
            const std::string unlabelled = channels || rows.size() == 1 ? "row " + number : "rows";
            applyRate(info.addChannel(labelled ? row.label : unlabelled, "", std::nullopt), clock, stated);
        }
        row.stored.timeline = clock.timeline;
        data.push_back(std::move(row.stored));
    }
    info.segmentCount = channels ? 1 : data.size();
    if (info.segmentCount > 1)
        info.notes.push_back(msg("Each of the %1 rows was read as a segment of its own.", data.size()));
    return std::make_unique<MemorySource>(std::move(info), std::move(data));
}

}  // namespace p2evq
