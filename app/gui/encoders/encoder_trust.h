#pragma once

#include "app/gui/workspace.h"
#include "core/encoders/encoder.h"

namespace p2evq {

/// For the encoders that a dialog names. A dialog remembers paths, and the file at one may since have changed, so each
/// TorchScript file is hashed, and the user is asked about a checksum that is new. Unless they decline, `proceed` gets
/// the encoders with their checksums, and `context` with the trust in them.
void whenTrusted(Workspace& workspace, std::vector<EncoderSpec> encoders, EncoderContext context,
                 std::function<void(const std::vector<EncoderSpec>&, const EncoderContext&)> proceed);

}  // namespace p2evq
