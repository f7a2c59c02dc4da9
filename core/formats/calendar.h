#pragma once

#include "core/signal/recording.h"

namespace p2evq {

/// From a year-first date with a time of day, such as "2023-05-15 16:05:09 +0200".
std::optional<CalendarTime> calendarTimeOf(std::string_view text);

/// From days since the end of 1899, as spreadsheets count them.
CalendarTime fromSpreadsheetDays(double days);

/// False for what a clock shows that was never set, or that counts from when the device was switched on.
bool isPlausible(CalendarTime time);

/// "2023-05-15T14:05:09Z", or without the Z if the time zone is unknown.
std::string isoText(CalendarTime time);

}  // namespace p2evq
