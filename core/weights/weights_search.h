#pragma once

#include "core/encoders/encoder.h"

namespace p2evq {

/// Whether loadEncoder() would find weights for this name, given no path. It reads no weights, so it is cheap
/// enough for the GUI thread. True for an encoder that needs none.
bool weightsPresent(const std::string& encoder, const EncoderContext& context);

/// `spec` with the absolute path and the SHA-256 of its weights, which must be those of an encoder in
/// officialWeights(). `spec.weights` may be a file or its folder. Given a hash, it finds the file in the search paths
/// under any name. Throws MissingWeights if there are none, or only different ones, but a plain Error if a path
/// without a hash leads nowhere: no other file could stand in for it.
EncoderSpec locateWeights(EncoderSpec spec, const EncoderContext& context, Progress& progress);

}  // namespace p2evq
