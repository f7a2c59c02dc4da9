#pragma once

#include <cstdint>
#include <filesystem>
#include <optional>
#include <string>
#include <vector>

#include "core/signal/recording.h"

namespace p2evq {

struct WfdbSignal {
    std::string file;
    int format = 0;
    std::size_t samplesPerFrame = 1;
    std::size_t skewFrames = 0;
    std::size_t offset = 0;  ///< Bytes before the samples; for FLAC, samples.
    double gain = 200;       ///< Steps per physical unit.
    double baseline = 0;
    std::int32_t initialValue = 0;
    std::string unit;
    std::string description;
    bool unscaled = false;  ///< Its gain or baseline cannot be read.
};

struct WfdbSegment {
    std::string record;  ///< "~" is a gap.
    std::size_t frames = 0;
};

/// A .hea file. It has either signals or segments.
struct WfdbHeader {
    std::filesystem::path path;
    std::optional<double> frameRateHz;
    std::optional<std::size_t> frames;
    std::vector<WfdbSignal> channels;
    std::vector<WfdbSegment> segments;
    std::string comments;
    std::optional<CalendarTime> start;
};

WfdbHeader readWfdbHeader(const std::filesystem::path& path);

}  // namespace p2evq
