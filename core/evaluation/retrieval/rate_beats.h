#pragma once

#include "core/inference/analysis.h"

namespace p2evq {

/// The control that knows the pulse rate and nothing else: a mean beat for each rate, in steps of 5%.
class RateBeats {
public:
    /// From up to 200,000 patches spread over the memory, less those excluded. Throws Error if there is none.
    RateBeats(const Model& model, const Exclusions& excluded, const Progress& progress);

    /// For each usable beat, by the usual interval around it, and null for the others. A rate with under 100 patches
    /// takes in its neighbours.
    std::vector<const BeatEstimate*> estimatesFor(const PulseTrack& pulses) const;

private:
    std::vector<BeatEstimate> estimates_;
};

}  // namespace p2evq
