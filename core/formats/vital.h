#pragma once

#include "core/formats/source.h"

namespace p2evq {

/// The waveform tracks of a Vital Recorder file, named "device/track", timed from the start of the case.
std::unique_ptr<Source> openVital(const std::filesystem::path& path, Progress& progress);

}  // namespace p2evq
