#include "core/formats/file_clock.h"

#include <algorithm>
#include <array>

#include "core/base/statistics.h"
#include "core/formats/calendar.h"
#include "core/formats/limits.h"
#include "core/formats/strings.h"
#include "core/formats/text/numbers.h"

namespace p2evq {
namespace {

double firstKnown(std::span<const double> values) {
    return *std::ranges::find_if(values, [](double value) { return std::isfinite(value); });
}

/// The steps between the first known values.
std::vector<double> leadingSteps(std::span<const double> values) {
    std::vector<double> steps;
    double previous = NAN;
    for (std::size_t i = 0; i < values.size() && steps.size() < 100'000; ++i) {
        if (!std::isfinite(values[i])) continue;
        if (std::isfinite(values[i] - previous)) steps.push_back(values[i] - previous);
        previous = values[i];
    }
    return steps;
}

/// The mean distance of a step from the usual one, in mean steps; 0 for a perfect clock.
double unsteadiness(const TimeColumn& column) {
    const std::vector<double> steps = leadingSteps(column.values);
    if (steps.empty()) return INFINITY;
    const double usual = median(steps);
    double spread = 0;
    double sum = 0;
    for (const double step : steps) {
        spread += std::abs(step - usual);
        sum += step;
    }
    const double ratio = spread / std::abs(sum);
    return std::isfinite(ratio) ? ratio : INFINITY;
}

std::optional<double> statedSecondsPerUnit(const TimeColumn& column) {
    for (const std::string& text : {column.unit, column.name}) {
        const std::vector<std::string> words = wordsOf(text);
        for (std::size_t i = words.size(); i-- > 0;) {
            // "milliSeconds" is two words.
            if (const auto seconds = i > 0 ? secondsPer(words[i - 1] + words[i]) : std::nullopt) return seconds;
            if (const auto seconds = secondsPer(words[i])) return seconds;
        }
    }
    return std::nullopt;
}

std::optional<double> inferredSecondsPerUnit(const TimeColumn& column, double rowsPerUnit) {
    const double first = firstKnown(column.values);
    // Steps of 1 are more often row numbers than milliseconds, unless they count from 1970.
    if (std::abs(rowsPerUnit - 1) < 0.02 && first < 1e11) return std::nullopt;
    // Spreadsheets count days from 1900 and MATLAB from the year 0; .NET counts 100 ns from the year 1.
    const bool days = rowsPerUnit > 500'000 && first < 800'000;
    const bool ticks = first > 6.2e17 && first < 6.6e17;
    if (days || ticks) return days ? 86400 : 1e-7;
    // A device's ticks have a length of its own.
    const std::vector<std::string> words = wordsOf(column.name + " " + column.unit);
    if (std::ranges::any_of(words, [](const std::string& word) { return isOneOf(word, "ticks tics"); }))
        return std::nullopt;
    constexpr std::array units = {1.0, 1e-3, 1e-6, 1e-9};
    // The size of a Unix time shows its unit, even where the rows are too slow for a PPG.
    for (const double seconds : units) {
        if (first * seconds > 1e9 && first * seconds < 3e9 && rowsPerUnit / seconds > 0.05) return seconds;
    }
    for (const double seconds : units) {
        if (rowsPerUnit / seconds >= 9.5 && rowsPerUnit / seconds < 9500) return seconds;
    }
    return std::nullopt;
}

/// A stated rate beats a guessed unit. Empty where the guess fits it, or is more than a guess.
std::optional<double> secondsPerUnitAtRate(double rateHz, double guess, double first, double rowsPerUnit) {
    const auto fits = [&](double seconds, double share) {
        return std::abs(rowsPerUnit / seconds / rateHz - 1) < share;
    };
    const bool unixTime = isPlausible({first * guess, true});
    if (unixTime || !(rateHz >= limits::lowestRateHz) || fits(guess, 0.25)) return std::nullopt;
    for (const double seconds : {86400.0, 3600.0, 60.0, 1.0, 1e-3, 1e-6, 1e-9}) {
        if (fits(seconds, 0.05)) return seconds;
    }
    // Whole numbers may be a device's ticks, but fractions that fit no other unit are seconds or days.
    return guess >= 1 ? std::nullopt : std::optional(rowsPerUnit / rateHz);
}

/// The date, if the column's times are dates. They may yet turn out to be none.
CalendarTime calendarTimeIn(const TimeColumn& column, double seconds, double secondsPerUnit) {
    constexpr double matlabDaysBefore1900 = 693'960;
    constexpr double dotNetSecondsBefore1970 = 62'135'596'800;
    if (column.origin) return CalendarTime{column.origin->seconds + seconds, column.origin->utc};
    const double days = seconds / 86400;
    if (secondsPerUnit == 86400)
        return fromSpreadsheetDays(days > matlabDaysBefore1900 ? days - matlabDaysBefore1900 : days);
    if (secondsPerUnit == 1e-7) return CalendarTime{seconds - dotNetSecondsBefore1970, false};
    return CalendarTime{seconds, true};
}

const char* timeUnitSymbol(double seconds) {
    if (seconds > 1) return "d";
    if (seconds > 1e-4) return seconds == 1 ? "s" : "ms";
    if (seconds == 1e-7) return "100 ns";
    return seconds == 1e-6 ? "µs" : "ns";
}

/// Counted from the first time, which keeps the digits that a large epoch would take. A device's counter that wraps at
/// a power of two is unwrapped.
std::vector<double> secondsOf(std::vector<double> values, double rowsPerUnit, double secondsPerUnit) {
    double origin = firstKnown(values);
    double previous = NAN;
    for (double& value : values) {
        if (const double drop = previous - value; drop > 2048) {
            const double range = std::exp2(std::ceil(std::log2(drop)));
            if (previous < range && range - drop < 3 / rowsPerUnit) origin -= range;
        }
        previous = value;
        value = (value - origin) * secondsPerUnit;
    }
    return values;
}

FileClock clockOfColumn(const std::filesystem::path& path, TimeColumn column, const std::optional<StatedRate>& rate) {
    FileClock clock;
    if (column.named) clock.origin = msg("The times in \"%1\" do not advance finely enough to give one.", column.name);
    const auto rowsPerUnit = rateOfTimes(column.values);
    if (!rowsPerUnit) return clock;
    const auto stated = statedSecondsPerUnit(column);
    auto unit = stated ? stated : inferredSecondsPerUnit(column, *rowsPerUnit);
    if (!unit) {
        if (column.named) clock.origin = msg("\"%1\" states no unit, and its steps do not show one.", column.name);
        return clock;
    }
    const auto byRate = stated || !rate
                            ? std::nullopt
                            : secondsPerUnitAtRate(rate->rateHz, *unit, firstKnown(column.values), *rowsPerUnit);
    if (byRate) unit = byRate;
    const double firstSeconds = firstKnown(column.values) * *unit;
    std::optional<Timeline> timeline;
    try {
        timeline = timelineOf(path, secondsOf(std::move(column.values), *rowsPerUnit, *unit));
    } catch (const Error&) {
        // The samples can still be read at a given rate.
        clock.origin = msg("The times in \"%1\" span too long a time, so some of them must be wrong.", column.name);
    }
    if (!timeline) return clock;
    clock.origin = stated ? msg("The rate of %1 Hz comes from the times in \"%2\".", timeline->rateHz, column.name)
                          : msg("The rate of %1 Hz comes from \"%2\", read as times in %3.", timeline->rateHz,
                                column.name, timeUnitSymbol(*unit));
    if (byRate) clock.origin = rate->origin;
    const double length = static_cast<double>(timeline->end() - 1) / timeline->rateHz;
    clock.startSeconds = firstSeconds - (timeline->reversed ? length : 0);
    timeline->start = calendarTimeIn(column, clock.startSeconds, *unit);
    clock.timeline = std::make_shared<const Timeline>(std::move(*timeline));
    return clock;
}

}  // namespace

bool runsOneWay(std::span<const double> values) {
    double rises = 0;
    double falls = 0;
    double net = 0;
    double travelled = 0;
    for (const double step : leadingSteps(values)) {
        rises += step > 0 ? 1 : 0;
        falls += step < 0 ? 1 : 0;
        net += step;
        travelled += std::abs(step);
    }
    return rises + falls > 0 && (std::min(rises, falls) <= 0.02 * (rises + falls) || std::abs(net) > 0.5 * travelled);
}

FileClock clockOf(const std::filesystem::path& path, std::vector<TimeColumn> columns,
                  const std::optional<StatedRate>& stated) {
    std::vector<std::tuple<bool, double, std::size_t>> order;
    order.reserve(columns.size());
    for (std::size_t i = 0; i < columns.size(); ++i) order.emplace_back(!columns[i].named, unsteadiness(columns[i]), i);
    std::ranges::sort(order);
    FileClock failed;
    for (const auto& [unnamed, spread, index] : order) {
        FileClock clock = clockOfColumn(path, std::move(columns[index]), stated);
        clock.column = index;
        if (clock.timeline) return clock;
        if (failed.origin.empty()) failed = clock;
    }
    return failed;
}

void alignSignals(const SourceInfo& info, std::vector<FileClock>& clocks) {
    std::vector<FileClock*> timed;
    for (std::size_t i = 0; i < clocks.size(); ++i) {
        const ChannelKind kind = info.channels[i].role.kind;
        if (clocks[i].timeline && (kind == ChannelKind::Ppg || kind == ChannelKind::Ecg)) timed.push_back(&clocks[i]);
    }
    if (timed.empty()) return;
    const FileClock first = **std::ranges::min_element(timed, {}, &FileClock::startSeconds);
    for (FileClock* clock : timed) {
        const double seconds = clock->startSeconds - first.startSeconds;
        // Times that do not overlap come from unrelated clocks.
        if (!(seconds > 0 && seconds * first.timeline->rateHz < static_cast<double>(first.timeline->end()))) continue;
        Timeline later = *clock->timeline;
        const double lead = std::round(seconds * later.rateHz);
        if (later.start) later.start->seconds -= seconds;
        limits::requireGrid(info.path, lead + static_cast<double>(later.end()));
        for (Timeline::Span& span : later.spans) span.firstSample += static_cast<std::size_t>(lead);
        clock->timeline = std::make_shared<const Timeline>(std::move(later));
    }
}

void applyRate(ChannelInfo& channel, const FileClock& clock, const std::optional<StatedRate>& stated) {
    channel.rateOrigin = clock.origin;
    if (clock.timeline) {
        channel.rateHz = clock.timeline->rateHz;
        if (stated && std::abs(stated->rateHz / *channel.rateHz - 1) > 0.02) {
            channel.rateOrigin =
                msg("%1 The stated rate of %2 Hz does not fit these times.", clock.origin, stated->rateHz);
        }
    } else if (stated) {
        channel.rateHz = stated->rateHz;
        channel.rateOrigin = stated->origin;
    }
}

}  // namespace p2evq
