#pragma once

#include "core/inference/person.h"

namespace p2evq {

/// The parts of a recording that are among the person's strips. They are recognised by their samples, at the same time
/// from the start or by the clock, so a renamed or converted file is recognised too.
std::vector<TimeSpan> enrolledSpans(const Person& person, const Recording& recording);

/// What stands on a personal trace in place of pseudoEcgNotice(): which ECG it was built from, how long before
/// `recording` if that is known, and what it cannot show.
Message personalNotice(const Person& person, const Recording& recording);
/// The same without a recording to date it by.
Message personalNotice(const Person& person);

}  // namespace p2evq
