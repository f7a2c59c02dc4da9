#pragma once

#include <functional>

#include "core/base/progress.h"
#include "core/formats/text/layout.h"

namespace p2evq {

/// The text from the first row of samples on, in blocks of whole lines.
struct TextBody {
    std::string_view first;
    std::function<std::string_view()> more;  ///< Empty at the end. It also reports progress.
    double firstShare = 1;                   ///< About how much of the text `first` is.
};

}  // namespace p2evq
