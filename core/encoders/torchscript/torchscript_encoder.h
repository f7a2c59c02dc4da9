#pragma once

#include <optional>

#include "core/encoders/encoder.h"

namespace p2evq {

/// `spec` with the checksum that its TorchScript file has now, which the user's choice or confirmation then refers to.
/// The file is only hashed. Other encoders pass unchanged.
EncoderSpec identified(EncoderSpec spec, Progress& progress);

/// The one way by which a TorchScript file reaches LibTorch. Throws UntrustedEncoder unless the context trusts the
/// checksum in `spec`. With no `modality`, the file may be for either signal.
std::shared_ptr<const Encoder> loadTorchScriptEncoder(const EncoderSpec& spec, std::optional<Modality> modality,
                                                      const EncoderContext& context, Progress& progress);

}  // namespace p2evq
