#pragma once

#include <filesystem>

#include "core/inference/analysis.h"

namespace p2evq {

/// What the waveform formats say about where their traces came from.
struct TraceOrigin {
    std::string modelId;
    bool simulated = false;
    MemoryFindings findings = {};
};

/// EDF+ with the pseudo-ECG, its spread, the filtered PPG and a channel that is 1 where there is a pseudo-ECG. EDF has
/// no missing value, so the traces are 0 elsewhere; blank stretches and those with notable evidence are annotations.
/// With a person, both formats end with a channel that is 1 where personal beats are drawn.
void writeEdfTraces(const std::filesystem::path& path, const Analysis& analysis, const TraceOrigin& origin,
                    Progress& progress);

/// The signal file that writeWfdbTraces puts beside `header`. WFDB allows few characters in its name.
std::filesystem::path wfdbSignalFile(const std::filesystem::path& header);

/// A format-16 WFDB record of the pseudo-ECG, its spread and the filtered PPG, with missing samples where there is
/// none.
void writeWfdbTraces(const std::filesystem::path& header, const Analysis& analysis, const TraceOrigin& origin,
                     Progress& progress);

}  // namespace p2evq
