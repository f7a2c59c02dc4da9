#include "core/formats/limits.h"

#include "core/base/error.h"

namespace p2evq::limits {

void requireSamples(const std::filesystem::path& path, double count) {
    if (count <= static_cast<double>(channelSamples)) return;
    throw Error(msg("%1 is too long or damaged: a channel would have %2 samples, and the limit is %3.", path, count,
                    channelSamples));
}

void requireGrid(const std::filesystem::path& path, double points) {
    if (!(points <= gridPoints)) throw Error(msg("%1 is damaged: its times span thousands of years.", path));
}

void requireHeldValues(const std::filesystem::path& path, double count) {
    if (count <= static_cast<double>(heldValues)) return;
    throw Error(msg("%1 holds more than %2 values. Split it, or save only the channels you need.", path, heldValues));
}

void requireChannels(const std::filesystem::path& path, double count) {
    if (count <= static_cast<double>(channels)) return;
    throw Error(msg("%1 has more than %2 channels. Save only the channels you need.", path, channels));
}

void requireNesting(const std::filesystem::path& path, int depth) {
    if (depth > nesting) throw Error(msg("%1 is nested more than %2 levels deep.", path, nesting));
}

}  // namespace p2evq::limits
