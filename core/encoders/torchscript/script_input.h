#pragma once

#include "core/base/matrix.h"
#include "core/signal/signal.h"
#include "core/weights/torchscript_file.h"

namespace p2evq {

/// Brings signals into the form that a TorchScript file asks for. Both methods give [pieces, samples]: a longer signal
/// is covered by evenly spaced pieces, each scaled by itself, and a shorter one gets zeros on both sides.
class ScriptInput {
public:
    /// Throws an Error if the file names an unknown preprocessing.
    ScriptInput(const TorchScriptFile& file, const std::filesystem::path& path);

    Index samples() const { return samples_; }
    Matrix ofWindow(const Signal& window) const;
    /// A z-scored patch, which is too short to be filtered.
    Matrix ofPatch(std::span<const float> patch) const;

    struct Preprocessing;

private:
    Matrix piecesOf(std::span<const float> signal, double rateHz) const;

    const Preprocessing* preprocessing_;
    double rateHz_;
    Index samples_;
};

}  // namespace p2evq
