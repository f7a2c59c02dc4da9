#include "core/formats/text/clock_times.h"

#include <algorithm>
#include <array>
#include <chrono>
#include <cmath>

#include "core/formats/strings.h"

namespace p2evq {
namespace {

/// Takes up to nine digits off the front of `text`; the count is 0 if there are none.
std::pair<int, int> takeDigits(std::string_view& text) {
    int value = 0;
    int count = 0;
    for (; count < 9 && !text.empty() && isDigit(text[0]); ++count, text.remove_prefix(1)) {
        value = value * 10 + (text[0] - '0');
    }
    return {value, count};
}

/// Takes one of `marks` off the front of `text` if a digit follows it.
bool takeMark(std::string_view& text, std::string_view marks) {
    if (text.size() < 2 || marks.find(text[0]) == std::string_view::npos || !isDigit(text[1])) return false;
    text.remove_prefix(1);
    return true;
}

struct DateText {
    bool present = false;
    std::optional<double> day;  ///< Since 1970, for a year-first date.
    int afternoon = -1;         ///< 0 for AM and 1 for PM.
};

/// Adds what stands before or after the time of day to `date`. False if that is no part of a date.
bool readDateText(std::string_view text, DateText& date) {
    std::array<std::pair<int, int>, 3> numbers = {};
    std::size_t count = 0;
    bool named = false;
    while (!text.empty()) {
        if (isDigit(text[0])) {
            if (count == numbers.size()) return false;
            numbers[count++] = takeDigits(text);
        } else if (isLetter(text[0])) {
            const std::size_t length = std::ranges::find_if_not(text, isLetter) - text.begin();
            const std::string word = lowerCase(text.substr(0, length));
            text.remove_prefix(length);
            // pandas writes a duration as "0 days 00:00:01.5".
            if (count == 1 && (word == "days" || word == "day")) {
                date.day = numbers[--count].first;
            }
            if (word == "am" || word == "pm") date.afternoon = word == "pm" ? 1 : 0;
            named = named || isOneOf(word.substr(0, 3), "jan feb mar apr may mai jun jul aug sep oct okt nov dec dez");
            if (length > 4 && !named && !word.ends_with("day")) return false;
        } else if (std::string_view(" -/.,_[]'").find(text[0]) != std::string_view::npos) {
            text.remove_prefix(1);
        } else {
            return false;
        }
    }
    date.present = date.present || count > 0;
    if (count == 3 && numbers[0].second == 4 && numbers[1].second <= 2 && numbers[2].second <= 2) {
        const std::chrono::year_month_day day =
            std::chrono::year(numbers[0].first) / numbers[1].first / numbers[2].first;
        if (!day.ok()) return false;
        date.day = static_cast<double>(std::chrono::sys_days(day).time_since_epoch().count());
    }
    return count == 0 || count == 3 || named || (count == 1 && numbers[0].second == 8);
}

/// "20240305_100000.25", "2024-03-05_10-00-00" and "20240305100000250" in ISO form; empty for anything else.
std::string isoFormOf(std::string_view cell) {
    if (cell.size() < 14 || !cell.starts_with("20")) return {};
    std::string iso = "20";
    cell.remove_prefix(2);
    constexpr std::array<std::pair<char, std::string_view>, 6> parts = {
        {{'-', "69"}, {'-', "12"}, {' ', "31"}, {':', "23"}, {':', "59"}, {'.', "59"}}};
    for (const auto& [mark, highest] : parts) {
        if (cell.size() < 2 || !isDigit(cell[0]) || !isDigit(cell[1]) || cell.substr(0, 2) > highest) return {};
        iso.append(cell.substr(0, 2)) += mark;
        cell.remove_prefix(2);
        takeMark(cell, mark == '.' ? "-_.," : "-_T ");
    }
    return std::ranges::all_of(cell, isDigit) ? iso.append(cell) + "0" : "";
}

}  // namespace

std::optional<double> ClockReader::seconds(std::string_view cell) {
    if (cell.size() > 64) return std::nullopt;
    const std::size_t colon = cell.find(':');
    if (colon == std::string_view::npos) {
        const std::string iso = isoFormOf(cell);
        return iso.empty() ? std::nullopt : seconds(iso);
    }
    std::size_t start = colon;
    while (start > 0 && isDigit(cell[start - 1])) --start;
    if (start == colon || colon - start > 4) return std::nullopt;

    std::string_view rest = cell.substr(start);
    std::array<double, 3> parts = {static_cast<double>(takeDigits(rest).first)};
    std::size_t count = 1;
    while (count < 3 && takeMark(rest, ":")) {
        const auto [value, digits] = takeDigits(rest);
        if (digits > 2 || value > 60) return std::nullopt;
        parts[count++] = value;
    }
    if (count == 1) return std::nullopt;
    std::optional<double> fraction;
    const bool milliseconds = rest.starts_with(':');
    if (takeMark(rest, ".,:")) {
        const auto [value, digits] = takeDigits(rest);
        fraction = value / std::pow(10.0, milliseconds ? std::max(3, digits) : digits);
        takeDigits(rest);
    }
    double zoneSeconds = 0;
    if (std::string_view zone = trimmed(rest); zone.size() <= 6 && takeMark(zone, "+-")) {
        const auto [value, digits] = takeDigits(zone);
        const int minutes = takeMark(zone, ":") ? takeDigits(zone).first : (digits == 4 ? value % 100 : 0);
        zoneSeconds = (trimmed(rest)[0] == '-' ? -60.0 : 60.0) * (60.0 * (digits == 4 ? value / 100 : value) + minutes);
        rest = zone;
        zoned_ = true;
    }
    zoned_ = zoned_ || rest.ends_with('Z') || rest.ends_with("UTC");
    DateText date;
    if (!readDateText(cell.substr(0, start), date) || !readDateText(rest, date)) return std::nullopt;
    if (start > 0 && isLetter(cell[0]) && !date.present) return std::nullopt;

    // Two parts are minutes and seconds, as Excel shows a time with a fraction, unless a date makes them the hour.
    const bool hourFirst = count == 3 || (!fraction && (date.present || date.afternoon >= 0));
    if (date.afternoon >= 0) parts[0] = std::fmod(parts[0], 12) + 12 * date.afternoon;
    const double clock = hourFirst ? parts[0] * 3600 + parts[1] * 60 + parts[2] : parts[0] * 60 + parts[1];
    const double time = clock + fraction.value_or(0) - zoneSeconds;
    if (date.day) {
        if (!firstDay_) firstDay_ = date.day;
        return (*date.day - *firstDay_) * 86400 + time;
    }
    const double cycle = hourFirst ? 86400 : 3600;
    if (previous_ && *previous_ - time > cycle / 2) wraps_ += cycle;
    if (previous_ && time - *previous_ > cycle * 0.99) wraps_ -= cycle;
    previous_ = time;
    return wraps_ + time;
}

std::optional<CalendarTime> ClockReader::origin() const {
    return firstDay_ ? std::optional(CalendarTime{*firstDay_ * 86400, zoned_}) : std::nullopt;
}

}  // namespace p2evq
