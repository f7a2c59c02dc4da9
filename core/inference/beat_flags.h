#pragma once

#include "core/inference/analysis.h"

namespace p2evq {

/// Why a beat deserves a look.
struct BeatFlags {
    bool poor = false;  ///< Below usableQuality. A poor beat has no other flag.
    /// Its token is among the least used of the recording: those that together hold at most 3% of the usable beats, and
    /// among equally rare ones those whose codes lie farthest from the recording's mean code.
    bool rare = false;
    bool farFromCode = false;  ///< Farther from its code than 99% of the training patches were from theirs.
};

std::vector<BeatFlags> flagBeats(const Codebook& codebook, float farDistance, const Analysis& analysis);

}  // namespace p2evq
