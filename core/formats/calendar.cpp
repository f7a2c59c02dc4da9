#include "core/formats/calendar.h"

#include <fmt/format.h>

#include <chrono>
#include <cmath>

#include "core/formats/text/clock_times.h"

namespace p2evq {

std::optional<CalendarTime> calendarTimeOf(std::string_view text) {
    ClockReader reader;
    const std::optional<double> seconds = reader.seconds(text);
    std::optional<CalendarTime> time = reader.origin();
    if (!seconds || !time) return std::nullopt;
    time->seconds += *seconds;
    return time;
}

CalendarTime fromSpreadsheetDays(double days) {
    constexpr double daysBefore1970 = 25569;
    return {(days - daysBefore1970) * 86400, false};
}

bool isPlausible(CalendarTime time) {
    // Unix times pass 1e9 in 2001; a smaller number may count from 2000, as Polar's do.
    if (time.utc) return time.seconds > 1e9 && time.seconds < 4e9;
    // EDF writes 1 January 1985 for an unknown date, and MIMIC moves its dates by centuries.
    constexpr double secondOfJanuary1985 = 473'472'000;
    return time.seconds >= secondOfJanuary1985 && time.seconds < 1e11;
}

std::string isoText(CalendarTime time) {
    using namespace std::chrono;
    const sys_seconds instant{seconds(std::llround(time.seconds))};
    const sys_days midnight = floor<days>(instant);
    const year_month_day date(midnight);
    const hh_mm_ss clock(instant - midnight);
    return fmt::format("{:04}-{:02}-{:02}T{:02}:{:02}:{:02}{}", static_cast<int>(date.year()),
                       static_cast<unsigned>(date.month()), static_cast<unsigned>(date.day()), clock.hours().count(),
                       clock.minutes().count(), clock.seconds().count(), time.utc ? "Z" : "");
}

}  // namespace p2evq
