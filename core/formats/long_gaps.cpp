#include "core/formats/long_gaps.h"

#include <algorithm>

#include "core/formats/limits.h"

namespace p2evq {

bool gapsAreTooLong(double recordedSamples, double gapSamples, double rateHz) {
    const double day = std::min(86400 * rateHz, 100.0 * limits::scale);
    return gapSamples > std::max(day, 3 * recordedSamples);
}

std::vector<SampleRange> partsOf(const Timeline& timeline) {
    double recorded = 0;
    for (const Timeline::Span& span : timeline.spans) recorded += static_cast<double>(span.samples);
    std::vector<SampleRange> parts;
    auto covered = static_cast<double>(timeline.end());
    // Cut at gaps of over an hour, and at shorter ones only while too much is left.
    for (const double longestSeconds : {3600.0, 60.0, 1.0, 0.0}) {
        if (!gapsAreTooLong(recorded, covered - recorded, timeline.rateHz)) break;
        parts.clear();
        for (const Timeline::Span& span : timeline.spans) {
            if (parts.empty() ||
                static_cast<double>(span.firstSample - parts.back().end) > longestSeconds * timeline.rateHz)
                parts.push_back({span.firstSample, 0});
            parts.back().end = span.firstSample + span.samples;
        }
        covered = 0;
        for (const SampleRange& part : parts) covered += static_cast<double>(part.size());
    }
    return parts;
}

Timeline partOf(const Timeline& timeline, SampleRange range) {
    Timeline part = timeline;
    part.spans.clear();
    for (const Timeline::Span& span : timeline.spans) {
        const std::size_t first = std::max(span.firstSample, range.begin);
        const std::size_t end = std::min(span.firstSample + span.samples, range.end);
        if (first >= end) continue;
        const auto valuesBefore = [&](std::size_t sample) {
            if (span.values == span.samples) return sample - span.firstSample;
            const double share = static_cast<double>(sample - span.firstSample) / static_cast<double>(span.samples);
            return static_cast<std::size_t>(share * static_cast<double>(span.values));
        };
        part.spans.push_back({span.firstValue + valuesBefore(first), valuesBefore(end) - valuesBefore(first),
                              first - range.begin, end - first});
    }
    return part;
}

}  // namespace p2evq
