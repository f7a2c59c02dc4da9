#pragma once

#include "core/base/hdf5_handle.h"
#include "core/formats/source.h"

namespace p2evq {

/// A PulseDB subject file or subset file, by its 10 s segments; null for any other HDF5 file. Subjects are named as in
/// the subset files, "p000160_0" for MIMIC and "p000160_1" for VitalDB, because the two sources share numbers.
std::unique_ptr<Source> openPulseDb(const std::filesystem::path& path, const Hdf5Handle& root);

}  // namespace p2evq
