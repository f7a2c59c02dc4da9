#pragma once

#include "core/encoders/networks/t5_encoder.h"

namespace p2evq {

/// Chronos-T5 (Ansari et al. 2024): the last samples, scaled by their mean magnitude, become one token each.
SequenceNetwork readChronos(TensorFile& file, const ModelConfig& config);

/// MOMENT (Goswami et al. 2024): the standardised input is cut into patches, and a remainder is dropped.
SequenceNetwork readMoment(TensorFile& file, const ModelConfig& config);

}  // namespace p2evq
