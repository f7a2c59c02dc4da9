#pragma once

#include "core/base/hdf5_file.h"
#include "core/base/sha256.h"
#include "core/model/model.h"

namespace p2evq {

/// The /memory group of a model file. Shapes are checked now and rows when they are read.
std::shared_ptr<const EcgMemory> openStoredMemory(std::shared_ptr<const Hdf5Reader> file, const ModelInfo& info,
                                                  Token codeCount);

/// Streams `memory` into /memory and into `hash`, and returns the mean of all its patches.
BeatEstimate storeMemory(Hdf5Writer& file, const ModelInfo& info, const EcgMemory& memory, Sha256& hash,
                         Progress& progress);

}  // namespace p2evq
