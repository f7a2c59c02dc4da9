#pragma once

#include "tests/support/small_model.h"
#include "tests/support/torchscript_files.h"

namespace p2evq::test {

/// What someone else might send: a model that names a TorchScript file as one of its encoders, with that file beside
/// it.
struct ForeignModel {
    ScriptFixture script;
    std::filesystem::path encoder;
    std::filesystem::path model;

    ForeignModel(const Scratch& scratch, Modality modality)
        : script{.witness = scratch / "loaded"}, model(scratch / "theirs/model.h5") {
        const bool ppg = modality == Modality::Ppg;
        // As wide as a patch, which the small model's codebook takes.
        script.returns = "torch.flatten(x, 1)";
        if (!ppg) script.manifest = R"({"signal": "ecg", "rate_hz": 125, "samples": 125})";
        encoder = scratch.write("theirs/encoder.pt", script.bytes());
        const ModelPtr small = smallModel();
        ModelInfo info = small->info();
        (ppg ? info.ppgEncoder : info.ecgEncoder) = EncoderSpec{"torchscript", encoder, script.sha256(), 1, {}};
        Progress progress;
        saveModel(model, info, small->codebook(), small->memory(), progress);
    }

    bool wasLoaded() const { return std::filesystem::exists(script.witness); }
};

}  // namespace p2evq::test
