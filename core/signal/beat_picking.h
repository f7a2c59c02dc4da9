#pragma once

#include <span>
#include <vector>

namespace p2evq {

/// Something that may be a heartbeat: a PPG upstroke or a burst of QRS energy.
struct BeatCandidate {
    std::size_t sample = 0;  ///< At modelRateHz.
    float strength = 0;
    float relativeStrength = 0;  ///< To the beats of the surrounding seconds; pickBeats sets it.
};

struct PickingOptions {
    float strong = 0;     ///< The relative strength that is a beat by itself.
    float apart = 0;      ///< The relative strength that is a beat when it is too far from any other to be an echo.
    float premature = 0;  ///< The same, when it also comes early and a pause follows.
    float weak = 0;       ///< The relative strength that is a beat where the rhythm misses one.
};

/// Tells beats from noise and from their own echoes (dicrotic waves, T waves), at 30 to 220 bpm. The level is a median
/// over both sides, so an artefact costs no beats after it. `candidates` are in time order.
std::vector<BeatCandidate> pickBeats(std::vector<BeatCandidate> candidates, const PickingOptions& options);

/// The part of the signal that belongs to one beat, in samples.
struct BeatExtent {
    std::size_t anchor = 0;
    int before = 0;  ///< At most 32.
    int after = 0;   ///< At most 80.
};

/// Each beat's Pearson r, over its own extent, with the mean of the beats around it, all scaled alike so that one huge
/// artefact cannot define the mean. It is 0 for a beat with no neighbour. With a `stride` of 2, only every other
/// neighbour counts, which in bigeminy are the beats of its own kind.
std::vector<float> likenessToNeighbours(std::span<const float> samples, std::span<const BeatExtent> beats,
                                        int stride = 1);

}  // namespace p2evq
