#pragma once

#include "core/formats/source.h"
#include "core/formats/stated_rate.h"

namespace p2evq {

/// One time per row, as a table or an array gives it.
struct TimeColumn {
    std::string name;
    std::string unit;  ///< Empty if only the name can tell.
    std::vector<double> values;
    bool named = true;                        ///< False for a column that merely rises.
    std::optional<CalendarTime> origin = {};  ///< For dates that were turned into seconds.
};

/// The clock that a file's time columns give.
struct FileClock {
    std::shared_ptr<const Timeline> timeline;  ///< Null if there is none.
    Message origin;                            ///< Where its rate comes from, or why a time column gave none.
    std::size_t column = 0;
    double startSeconds = 0;  ///< The file's time at the start of the timeline.
};

/// Whether values could be times: they rise, or fall, nearly all the way.
bool runsOneWay(std::span<const double> values);

/// Takes the steadiest of the columns. Its unit is the stated one; or else one that gives the stated rate; or else the
/// only one of s, ms, µs and ns that gives a rate at which a PPG is recorded.
FileClock clockOf(const std::filesystem::path& path, std::vector<TimeColumn> columns,
                  const std::optional<StatedRate>& stated = {});

/// `clocks` has one for each channel. Where a PPG and an ECG overlap but start at different times, the later one gets a
/// gap at its start, so that their beats stay in step.
void alignSignals(const SourceInfo& info, std::vector<FileClock>& clocks);

/// Times win over a stated rate, which is what the device was set to and not what it did.
void applyRate(ChannelInfo& channel, const FileClock& clock, const std::optional<StatedRate>& stated);

}  // namespace p2evq
