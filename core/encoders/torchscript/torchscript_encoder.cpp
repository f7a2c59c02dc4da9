#include "core/encoders/torchscript/torchscript_encoder.h"

#include "core/base/parallel.h"
#include "core/base/sha256.h"
#include "core/encoders/part_progress.h"
#include "core/encoders/torchscript/script_input.h"
#include "core/encoders/torchscript/script_network.h"

namespace p2evq {
namespace {

class TorchScriptEncoder final : public Encoder {
public:
    TorchScriptEncoder(EncoderSpec spec, TorchScriptFile file, Device device)
        : spec_(std::move(spec)),
          input_(file, spec_.weights),
          network_(loadScriptNetwork(std::move(file), spec_.weights, device)) {}

    const EncoderSpec& spec() const override { return spec_; }
    Index width() const override { return network_->width(); }

    Matrix encode(const Matrix& inputs, Progress& progress) const override {
        if (inputs.rows() > 0 && inputs.cols() != input_.samples()) {
            throw Error(msg("%1 takes the shape [n, 1, %2], but these inputs have %3 samples.", spec_.weights,
                            input_.samples(), inputs.cols()));
        }
        return network_->forward(inputs, progress).embedding;
    }

    Matrix embed(std::span<const Signal> windows, Progress& progress) const override {
        return meansOverPieces(windows.size(), [&](std::size_t i) { return input_.ofWindow(windows[i]); }, progress);
    }

    Matrix encodePatches(const Matrix& patches, Progress& progress) const override {
        return meansOverPieces(
            patches.rows(), [&](std::size_t i) { return input_.ofPatch(rowOf(patches, static_cast<Index>(i))); },
            progress);
    }

private:
    /// One row for each item: the mean embedding of its pieces. Items are prepared a block at a time, to bound memory.
    Matrix meansOverPieces(std::size_t count, const std::function<Matrix(std::size_t)>& piecesOf,
                           Progress& progress) const {
        Matrix means(count, width());
        const std::size_t blockSize = 64 * static_cast<std::size_t>(threadCount());
        for (std::size_t first = 0; first < count; first += blockSize) {
            std::vector<Matrix> pieces(std::min(blockSize, count - first));
            parallelFor(pieces.size(), [&](std::size_t i) { pieces[i] = piecesOf(first + i); });
            std::vector<Index> starts{0};
            for (const Matrix& ofItem : pieces) starts.push_back(starts.back() + ofItem.rows());
            Matrix inputs(starts.back(), input_.samples());
            for (std::size_t i = 0; i < pieces.size(); ++i) inputs.middleRows(starts[i], pieces[i].rows()) = pieces[i];

            PartProgress part(progress, first, pieces.size(), count);
            const Matrix rows = encode(inputs, part);
            for (std::size_t i = 0; i < pieces.size(); ++i) {
                means.row(static_cast<Index>(first + i)) =
                    rows.middleRows(starts[i], pieces[i].rows()).colwise().mean();
            }
        }
        return means;
    }

    EncoderSpec spec_;
    ScriptInput input_;
    std::unique_ptr<const Network> network_;
};

}  // namespace

EncoderSpec identified(EncoderSpec spec, Progress& progress) {
    if (spec.name != torchScriptName) return spec;
    if (spec.weights.empty()) throw Error(msg("A TorchScript encoder needs its file."));
    requireReadableFile(spec.weights);
    spec.sha256 = sha256OfFile(spec.weights, progress);
    return spec;
}

std::shared_ptr<const Encoder> loadTorchScriptEncoder(const EncoderSpec& spec, std::optional<Modality> modality,
                                                      const EncoderContext& context, Progress& progress) {
    // Other encoders then take whichever file they find, but caches know this one by its checksum alone.
    if (spec.sha256.empty())
        throw Error(msg("The TorchScript encoder %1 has no checksum on record, so it was not run.", spec.weights));
    const WeightsReference found = locateWeights(spec.reference(), context.searchPaths, progress);
    if (!context.trusted.contains(found.sha256)) throw UntrustedEncoder(found);

    TorchScriptFile file = readTorchScriptFile(found);
    if (modality && file.forEcg != (modality == Modality::Ecg)) {
        throw Error(msg("%1 is for the signal %2, as its p2evq.json says, and cannot serve as an encoder of %3.",
                        found.path, file.forEcg ? "ECG" : "PPG", file.forEcg ? "PPG" : "ECG"));
    }
    return std::make_shared<TorchScriptEncoder>(EncoderSpec{spec.name, found.path, found.sha256, spec.seed, {}},
                                                std::move(file), settledDevice(context.device));
}

}  // namespace p2evq
