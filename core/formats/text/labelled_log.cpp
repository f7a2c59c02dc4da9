#include "core/formats/text/labelled_log.h"

#include <algorithm>
#include <map>

#include "core/formats/strings.h"
#include "core/formats/text/cells.h"
#include "core/formats/text/clock_times.h"

namespace p2evq {
namespace {

struct LabelledValues {
    std::string_view time;
    std::vector<std::string> labels;
    std::vector<std::string_view> values;
};

/// A terminal puts its own time before each line: "10:00:00.123 -> " or "[10:00:00.123] ".
std::string_view takeTerminalTime(std::string_view& line) {
    const std::string_view mark = line.starts_with('[') ? "] " : " -> ";
    const std::size_t end = line.substr(0, 40).find(mark);
    if (end == std::string_view::npos || !isClockTime(line.substr(0, end))) return {};
    const std::string_view time = line.substr(0, end);
    line.remove_prefix(end + mark.size());
    return time;
}

/// None if the line holds anything else. Values between commas, after a terminal's time, are labelled by their place.
LabelledValues labelledValuesOf(std::string_view line) {
    LabelledValues found;
    found.time = takeTerminalTime(line);
    if (!found.time.empty() && line.find(',') != std::string_view::npos) {
        std::string_view rest = line;
        if (takeRow(rest, ',', found.values, 64) && found.values.back().empty()) found.values.pop_back();
        if (std::ranges::all_of(found.values, [](auto value) { return numberFrom(value).has_value(); })) {
            for (std::size_t i = 1; i <= found.values.size(); ++i)
                found.labels.push_back("column " + std::to_string(i));
            return found;
        }
        found.values.clear();
    }
    while (true) {
        line.remove_prefix(std::min(line.size(), line.find_first_not_of(" \t,;]")));
        if (line.empty()) return found;
        const std::size_t mark = line.substr(0, 32).find_first_of("=:[,;\t");
        if (!isLetter(line[0]) || mark == std::string_view::npos || found.labels.size() == 64 ||
            line.substr(mark, 1).find_first_of("=:[") != 0)
            return {};
        found.labels.emplace_back(trimmed(line.substr(0, mark)));
        line = trimmed(line.substr(mark + 1));
        found.values.push_back(line.substr(0, line.find_first_of(" \t,;]")));
        if (!numberFrom(found.values.back())) return {};
        line.remove_prefix(found.values.back().size());
    }
}

}  // namespace

std::optional<LabelledLog> LabelledLog::detect(std::string_view start) {
    std::map<std::vector<std::string>, std::size_t> counts;
    const std::vector<std::string_view> lines = linesOf(start.substr(0, 8192));
    for (const std::string_view line : lines) {
        const auto [time, labels, values] = labelledValuesOf(line);
        if (labels.empty() || ++counts[labels] < std::max<std::size_t>(10, lines.size() / 2)) continue;
        LabelledLog log;
        log.labels_ = labels;
        log.timed_ = !time.empty();
        return log;
    }
    return std::nullopt;
}

std::string_view LabelledLog::tableOf(std::string_view block) {
    table_.clear();
    for (const std::string_view line : linesOf(block)) {
        const LabelledValues found = labelledValuesOf(line);
        // A board may add a remark to a line, such as "No finger?", which leaves a missing sample.
        const bool remark = found.labels.empty() && line.find(labels_[0]) != std::string_view::npos && named_;
        if (!remark && (found.labels.empty() || found.labels[0] != labels_[0])) {
            table_.append("# ").append(line).append("\n");
            continue;
        }
        if (timed_ && !named_) table_ += "time\t";
        for (std::size_t i = 0; i < labels_.size() && !named_; ++i)
            table_ += labels_[i] + (i + 1 < labels_.size() ? '\t' : '\n');
        named_ = true;
        if (timed_) table_.append(found.time).append("\t");
        for (const std::string& label : labels_) {
            const std::size_t index = std::ranges::find(found.labels, label) - found.labels.begin();
            table_.append(index < found.values.size() ? found.values[index] : "NaN").append("\t");
        }
        table_.back() = '\n';
    }
    return table_;
}

}  // namespace p2evq
