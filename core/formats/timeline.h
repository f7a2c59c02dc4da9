#pragma once

#include <filesystem>
#include <optional>
#include <span>
#include <vector>

#include "core/base/message.h"
#include "core/signal/recording.h"

namespace p2evq {

/// Where a channel's stored values lie on an even grid. What no span covers is a gap.
struct Timeline {
    /// `values` stored values, spread over `samples` grid points.
    struct Span {
        std::size_t firstValue = 0;
        std::size_t values = 0;
        std::size_t firstSample = 0;
        std::size_t samples = 0;
    };

    double rateHz = 0;
    std::vector<Span> spans;            ///< In time order. None means one value per grid point.
    bool reversed = false;              ///< The newest value is stored first; spans count from the oldest.
    std::optional<CalendarTime> start;  ///< Of the grid, if the times may be dates. It overrides the file's own.
    std::vector<Message> notes;

    /// Adds `count` evenly spaced values that start at `startSeconds`, or right after the last ones if that is later.
    /// Throws if the grid grows past the limit.
    void append(const std::filesystem::path& path, double startSeconds, std::size_t count);
    /// The grid point after the last span.
    std::size_t end() const { return spans.empty() ? 0 : spans.back().firstSample + spans.back().samples; }
    /// On the gaps between the spans; empty if there are none.
    Message gapNote() const;
    std::vector<float> place(std::vector<float> values) const;
};

/// The rate and the gaps behind one time per value, in any unit (the rate is per that unit). Times may be rounded,
/// repeated, jittered, bunched or NaN. Empty if they do not advance.
std::optional<double> rateOfTimes(std::span<const double> times);
std::optional<Timeline> timelineOf(const std::filesystem::path& path, std::vector<double> seconds);

}  // namespace p2evq
