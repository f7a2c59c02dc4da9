#pragma once

#include "core/formats/timeline.h"

/// Gaps are filled with missing samples, which cost as much as real ones. These keep that cost in bounds.
namespace p2evq {

/// Whether gaps add up to more than a day, and to more than three times what was recorded.
bool gapsAreTooLong(double recordedSamples, double gapSamples, double rateHz);

/// The stretches of the grid that long gaps keep apart. None if the whole grid, from its start, can be filled.
std::vector<SampleRange> partsOf(const Timeline& timeline);

/// What lies within `range` of the grid, counted from the start of that range. It may have no spans.
Timeline partOf(const Timeline& timeline, SampleRange range);

}  // namespace p2evq
