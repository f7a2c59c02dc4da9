#pragma once

#include <optional>
#include <string_view>

#include "core/signal/recording.h"

namespace p2evq {

/// Turns the cells of one column of times of day, with or without dates, into seconds from an arbitrary origin.
/// Only year-first dates are counted. 01/02 may be either month, so other dates are skipped and midnight is found from
/// the clock alone.
class ClockReader {
public:
    /// Empty unless the cell holds a time of day and nothing but a date beside it.
    std::optional<double> seconds(std::string_view cell);
    /// What the seconds count from; empty without a year-first date.
    std::optional<CalendarTime> origin() const;

private:
    std::optional<double> firstDay_;
    std::optional<double> previous_;
    double wraps_ = 0;
    bool zoned_ = false;
};

inline bool isClockTime(std::string_view cell) {
    return ClockReader().seconds(cell).has_value();
}

}  // namespace p2evq
