#include <algorithm>

#include "core/formats/calendar.h"
#include "core/formats/format.h"
#include "core/formats/limits.h"
#include "core/formats/strings.h"
#include "core/formats/text/numbers.h"
#include "core/formats/text/text_stream.h"

// The header holds the wearer's name and date of birth, so no text of the file may reach a message or a result.
namespace p2evq {
namespace {

/// Without quotes, and the separators that a spreadsheet adds.
std::string_view bareWatchCell(std::string_view text) {
    text = trimmed(text);
    text.remove_prefix(std::min(text.size(), text.find_first_not_of("\" ")));
    return text.substr(0, text.find_last_not_of("\",;\t ") + 1);
}

/// A value is alone in its line, so a comma in it is a decimal mark, quoted or not.
std::optional<double> watchNumber(std::string_view text) {
    const std::size_t mark = text.find_last_of(".,");
    return cellNumber(text, mark == std::string_view::npos ? '.' : text[mark]);
}

/// The keys are in the phone's language, so the rows are known by their values.
struct WatchHeader {
    std::optional<double> rateHz;
    std::optional<CalendarTime> start;
    std::string unit;
    bool leadOne = false;

    void add(std::string_view line) {
        const std::size_t comma = line.find_first_of(",;\t");
        if (comma == std::string_view::npos) return;
        const std::string_view value = bareWatchCell(line.substr(comma + 1));
        const std::vector<std::string> words = wordsOf(asUtf8(value));
        if (words.empty()) return;
        if (isOneOf(words.back(), "hertz hz"))
            rateHz = watchNumber(trimmed(value.substr(0, value.find_first_of("Hh"))));
        if (words.size() == 1 && isOneOf(words[0], "uv mv")) unit = words[0] == "uv" ? "µV" : "mV";
        leadOne = leadOne || (rateHz && words.back() == "i");
        if (const auto time = calendarTimeOf(value)) start = time;
    }
};

bool isAppleWatchEcg(const FileStart& file) {
    const std::string text = narrowed(file.bytes);
    const auto has = [&](std::string_view key) { return text.find(key) < 600; };
    if (has("Date of Birth") && has("Recorded Date") && has("Classification")) return true;
    // One that was cut inside its header must not be quoted as a table.
    if (text.starts_with("Name,") && text.size() < 400) return true;
    WatchHeader header;
    for (const std::string_view line : linesOf(std::string_view(text).substr(0, 600))) header.add(line);
    return header.rateHz && header.start && header.leadOne && !header.unit.empty();
}

std::unique_ptr<Source> openAppleWatchEcg(const FileStart& file, Progress& progress) {
    WatchHeader header;
    std::vector<StoredChannel> data(1);
    StoredChannel& ecg = data[0];
    std::size_t unreadable = 0;
    TextStream stream(file.path);
    for (std::string_view block; !(block = stream.next()).empty();) {
        progress.report(stream.fractionRead(), 1);
        for (const std::string_view line : linesOf(block)) {
            const std::string_view cell = bareWatchCell(line);
            const std::optional<double> value = watchNumber(cell);
            if (!value && ecg.values.empty()) {
                header.add(line);
            } else if (!cell.empty()) {
                ecg.add(value.value_or(NAN));
                unreadable += value ? 0 : 1;
            }
        }
        limits::requireSamples(file.path, static_cast<double>(ecg.values.size()));
    }
    if (ecg.values.empty()) throw Error(msg("%1 holds no rows of samples.", file.path));
    if (unreadable > 0) ecg.notes.push_back(msg("Lines that are not numbers, and count as missing: %1.", unreadable));
    SourceInfo info;
    info.path = file.path;
    info.format = "Apple Watch ECG";
    info.start = header.start;
    info.addChannel("Lead I", header.unit, header.rateHz);
    return std::make_unique<MemorySource>(std::move(info), std::move(data));
}

}  // namespace

/// The Health app's export: rows of key and value, and then one sample of lead I on each line. It ends in .csv.
const Format appleWatchFormat = {"", isAppleWatchEcg, openAppleWatchEcg, nullptr, nullptr, true};

}  // namespace p2evq
