#pragma once

#include <filesystem>

#include "core/inference/analysis.h"

namespace p2evq {

/// The `format_version` of exported HDF5 files.
inline constexpr int exportFormatVersion = 1;

/// What an export to `path` writes. Throws an Error unless it ends in .h5, .hdf5, .csv, .edf or .hea, in any case.
Paths filesOfExport(const std::filesystem::path& path);

/// Saves an analysis in the format that the ending of `path` names: HDF5 (everything, with the window embeddings), CSV
/// (the beat table), EDF+ or WFDB (the traces). Each carries the notice, marks poor stretches and says if it is
/// simulated. It passes the output guard.
void exportAnalysis(const std::filesystem::path& path, const Model& model, const Recording& recording,
                    const Analysis& analysis, Progress& progress);

}  // namespace p2evq
