#pragma once

#include "core/encoders/encoder.h"

namespace p2evq {

/// The encoder that needs no weights: 512 features from 128 random dilated kernels, in the manner of ROCKET (Dempster
/// et al. 2020). Feature 4k + i is the share of kernel k's response, in units of its RMS, above -1, -0.3, 0.3 or 1.
/// Kernels 16d to 16d + 15 have the d-th of the dilations 1, 2, 3, 4, 6, 8, 16, 30, or the largest that a short signal
/// has room for.
std::shared_ptr<const Encoder> makeBuiltinEncoder(EncoderSpec spec, Modality modality);

}  // namespace p2evq
