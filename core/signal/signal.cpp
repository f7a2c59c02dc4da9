#include "core/signal/signal.h"

#include <cmath>

namespace p2evq {

std::vector<SampleRange> finiteRuns(std::span<const float> samples) {
    std::vector<SampleRange> runs;
    for (std::size_t i = 0; i < samples.size(); ++i) {
        const std::size_t begin = i;
        while (i < samples.size() && std::isfinite(samples[i])) ++i;
        if (i > begin) runs.push_back({begin, i});
    }
    return runs;
}

void bridgeGaps(std::span<float> samples, std::size_t maxSamples) {
    const std::vector<SampleRange> runs = finiteRuns(samples);
    for (std::size_t run = 1; run < runs.size(); ++run) {
        const std::size_t before = runs[run - 1].end - 1;
        const std::size_t after = runs[run].begin;
        if (after - before - 1 > maxSamples) continue;
        for (std::size_t i = before + 1; i < after; ++i) {
            const float share = static_cast<float>(i - before) / static_cast<float>(after - before);
            samples[i] = std::lerp(samples[before], samples[after], share);
        }
    }
}

}  // namespace p2evq
