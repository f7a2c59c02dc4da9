#pragma once

#include <QString>

#include "core/base/message.h"

namespace p2evq {

/// In the user's locale, and a dash for NaN.
QString formatNumber(double value, int decimals = 2);

/// The not-for-diagnosis `notice`, with a word on simulated data where that applies. Plots and reports get it in the
/// user's language, and tables in English.
Message pseudoEcgCaption(bool simulated, const Message& notice);
Message pseudoEcgCaption(bool simulated);

}  // namespace p2evq
