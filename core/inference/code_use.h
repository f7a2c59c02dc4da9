#pragma once

#include "core/inference/analysis.h"

namespace p2evq {

/// For each code, the beats that have it, ascending.
inline std::vector<std::vector<std::size_t>> beatsByCode(std::span<const BeatCode> codes, Token codeCount) {
    std::vector<std::vector<std::size_t>> beats(codeCount);
    for (std::size_t beat = 0; beat < codes.size(); ++beat) beats.at(codes[beat].token).push_back(beat);
    return beats;
}

}  // namespace p2evq
