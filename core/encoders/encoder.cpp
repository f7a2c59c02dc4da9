#include "core/encoders/encoder.h"

#include "core/encoders/builtin_encoder.h"

namespace p2evq {

std::shared_ptr<const Encoder> loadEncoder(const EncoderSpec& spec, Modality modality,
                                           const EncoderContext& /*context*/, Progress& /*progress*/) {
    if (spec.name != "builtin") {
        throw Error(msg("There is no encoder called %1. Choose one of: %2.", spec.name, "builtin"));
    }
    return makeBuiltinEncoder(spec, modality);
}

std::vector<EncoderDescription> encodersFor(Modality /*modality*/) {
    return {{"builtin", msg("Built-in"), false, true}};
}

}  // namespace p2evq
