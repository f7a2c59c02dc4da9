#pragma once

#include "core/base/hdf5_file.h"
#include "core/model/model.h"

namespace p2evq {

/// The /estimates group of a model file, which spares inference the scattered reads of each token's candidates. Empty
/// if the file has none.
EstimateTable openStoredEstimates(std::shared_ptr<const Hdf5Reader> file, Token codeCount);

/// Retrieves every token with `options` and writes /estimates.
void storeEstimates(Hdf5Writer& file, const EcgMemory& memory, const Codebook& codebook,
                    const RetrievalOptions& options, Progress& progress);

}  // namespace p2evq
