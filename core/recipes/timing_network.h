#pragma once

#include "core/recipes/timing.h"

namespace p2evq {

/// A small network on measureTimingContext(), which also says how sure it is of each beat.
extern const Timing networkTiming;

}  // namespace p2evq
