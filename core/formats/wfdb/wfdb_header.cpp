#include "core/formats/wfdb/wfdb_header.h"

#include "core/base/error.h"
#include "core/base/files.h"
#include "core/formats/calendar.h"
#include "core/formats/limits.h"
#include "core/formats/strings.h"

namespace p2evq {
namespace {

/// The fields of one line, which throws an Error that quotes the field it cannot read.
class HeaderLine {
public:
    HeaderLine(const std::filesystem::path& path, std::string_view text)
        : path_(path), text_(text), fields_(blankSeparated(text)) {}

    std::string_view field(std::size_t index) const { return index < fields_.size() ? fields_[index] : ""; }
    std::string_view restFrom(std::size_t index) const {
        return index < fields_.size() ? text_.substr(fields_[index].data() - text_.data()) : "";
    }
    double number(std::string_view text) const {
        if (const auto value = numberFrom(text)) return *value;
        throw invalid();
    }
    std::int64_t integer(std::string_view text, std::int64_t low, std::int64_t high) const {
        const auto value = integerFrom(text);
        if (!value || *value < low || *value > high) throw invalid();
        return *value;
    }
    std::size_t count(std::string_view text) const { return integer(text, 0, std::int64_t{1} << 48); }
    /// Headers may name files in their own folder or below it, and nowhere else.
    std::string fileName() const {
        const std::filesystem::path name(field(0));
        for (const auto& part : name) {
            if (part == ".." || name.has_root_path()) throw invalid();
        }
        return name.string();
    }
    Error invalid() const {
        return Error(msg("%1 is not a valid WFDB header: the line \"%2\" cannot be read.", path_, excerptOf(text_)));
    }

private:
    const std::filesystem::path& path_;
    std::string_view text_;
    std::vector<std::string_view> fields_;
};

/// Removes `marker` and what follows it from `text`, and returns the latter.
std::optional<std::string_view> cutSuffix(std::string_view& text, char marker) {
    const std::size_t at = text.find(marker);
    if (at == std::string_view::npos) return std::nullopt;
    const std::string_view suffix = text.substr(at + 1);
    text = text.substr(0, at);
    return suffix;
}

/// file format[xsamples][:skew][+offset] gain[(baseline)][/unit] bits zero first checksum block description
WfdbSignal signalFrom(const HeaderLine& line) {
    WfdbSignal signal;
    signal.file = line.fileName();
    std::string_view format = line.field(1);
    if (const auto offset = cutSuffix(format, '+')) signal.offset = line.count(*offset);
    if (const auto skew = cutSuffix(format, ':')) signal.skewFrames = line.integer(*skew, 0, 1'000'000);
    if (const auto samples = cutSuffix(format, 'x')) signal.samplesPerFrame = line.integer(*samples, 1, 4096);
    signal.format = static_cast<int>(line.integer(format, 0, 999));

    const auto number = [&](std::string_view text, double otherwise) {
        signal.unscaled = signal.unscaled || (!text.empty() && !numberFrom(text));
        return numberFrom(text).value_or(otherwise);
    };
    signal.baseline = number(line.field(4), 0);
    const double initial = numberFrom(line.field(5)).value_or(signal.baseline);
    signal.initialValue = std::abs(initial) < 2e9 ? static_cast<std::int32_t>(initial) : 0;
    std::string_view gain = line.field(2);
    signal.unit = cutSuffix(gain, '/').value_or("");
    if (auto baseline = cutSuffix(gain, '(')) {
        cutSuffix(*baseline, ')');
        signal.baseline = number(*baseline, 0);
    }
    if (const double stated = number(gain, 0); stated != 0) signal.gain = stated;
    if (signal.unscaled) {
        signal.gain = 1;
        signal.baseline = 0;
        signal.unit.clear();
    }
    signal.description = line.restFrom(8);
    return signal;
}

/// "hh:mm:ss" and "dd/mm/yyyy".
std::optional<CalendarTime> baseTimeOf(std::string_view time, std::string_view day) {
    std::string_view month = cutSuffix(day, '/').value_or("");
    std::string iso(cutSuffix(month, '/').value_or(""));
    return calendarTimeOf(iso.append("-").append(month).append("-").append(day).append(" ").append(time));
}

}  // namespace

WfdbHeader readWfdbHeader(const std::filesystem::path& path) {
    const std::string text = readFile(path, limits::headerBytes);
    WfdbHeader header;
    header.path = path;
    std::vector<std::string_view> lines;
    for (const std::string_view raw : linesOf(text)) {
        const std::string_view line = trimmed(raw);
        if (line.starts_with('#')) {
            header.comments.append(line).append("\n");
        } else if (!line.empty()) {
            lines.push_back(line);
        }
    }
    if (lines.empty()) throw Error(msg("%1 is empty.", path));

    // name[/segments] signals rate[/counter rate] frames time date
    const HeaderLine record(path, lines[0]);
    std::string_view name = record.field(0);
    const auto segments = cutSuffix(name, '/');
    const std::size_t signalCount = record.count(record.field(1));
    limits::requireChannels(path, static_cast<double>(signalCount));
    std::string_view rate = record.field(2);
    cutSuffix(rate, '/');
    if (!rate.empty()) {
        header.frameRateHz = record.number(rate);
        if (*header.frameRateHz <= 0) throw record.invalid();
    }
    if (!record.field(3).empty() && record.count(record.field(3)) > 0) header.frames = record.count(record.field(3));
    header.start = baseTimeOf(record.field(4), record.field(5));

    const std::size_t expected = segments ? record.count(*segments) : signalCount;
    if (lines.size() <= expected) {
        throw Error(msg("%1 is truncated: it announces %2 lines of signals or segments and has %3.", path, expected,
                        lines.size() - 1));
    }
    for (std::size_t i = 1; i <= expected; ++i) {
        const HeaderLine line(path, lines[i]);
        if (segments) {
            header.segments.push_back({line.fileName(), line.count(line.field(1))});
        } else {
            header.channels.push_back(signalFrom(line));
        }
    }
    return header;
}

}  // namespace p2evq
