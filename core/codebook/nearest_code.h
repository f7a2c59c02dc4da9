#pragma once

#include "core/codebook/codebook.h"

namespace p2evq {

/// The exact nearest row of `codes` for each row of `latents`. Large batches use all threads.
std::vector<Assignment> nearestCodes(const Matrix& latents, const Matrix& codes);

}  // namespace p2evq
