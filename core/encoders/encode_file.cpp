#include "core/encoders/encode_file.h"

#include <fmt/ranges.h>

#include "core/base/hdf5_file.h"
#include "core/encoders/networks/network_encoder.h"
#include "core/encoders/part_progress.h"
#include "core/encoders/torchscript/torchscript_encoder.h"

namespace p2evq {
namespace {

constexpr int embeddingsFormatVersion = 1;
constexpr std::size_t maxEncodedLength = 1000000;

Shape inputShapeOf(const Hdf5Reader& reader, const std::string& dataset) {
    Shape shape = reader.shape(dataset);
    const bool signals = shape.size() == 2 || (shape.size() == 3 && shape[1] == 1);
    if (!signals || shape.back() == 0 || shape.back() > maxEncodedLength) {
        throw Error(
            msg("%1: the dataset %2 has the shape %3. It must be [n, 1, length] or [n, length], with a length "
                "of 1 to %4.",
                reader.path(), dataset, fmt::format("{}", shape), maxEncodedLength));
    }
    return shape;
}

Matrix finiteRowsOf(const Hdf5Reader& reader, const std::string& dataset, std::size_t first, std::size_t count,
                    std::size_t length) {
    Matrix rows(count, length);
    reader.readRows(dataset, first, count, rows.data());
    for (Index row = 0; row < rows.rows(); ++row) {
        if (rows.row(row).allFinite()) continue;
        throw Error(msg("%1: row %2 of the dataset %3 holds NaN or infinity. Fill or remove such rows.", reader.path(),
                        first + row, dataset));
    }
    return rows;
}

NetworkOutputs allOutputsOf(const Encoder& encoder, const Matrix& inputs, Progress& progress) {
    const auto* pretrained = dynamic_cast<const NetworkEncoder*>(&encoder);
    if (pretrained != nullptr) return pretrained->network().forward(inputs, progress);
    return {encoder.encode(inputs, progress), {}};
}

}  // namespace

EncodeSummary encodeFile(const EncodeOptions& options, Progress& progress) {
    const Hdf5Reader reader(options.input);
    const Shape shape = inputShapeOf(reader, options.dataset);
    const std::size_t count = shape.front();
    requireSafeOutputs({options.output},
                       {{options.input}, filesOf(options.encoder.reference(), options.context.searchPaths)});

    progress.stage(msg("Loading the encoder"));
    const Modality modality = options.encoder.name == "ecgfounder" ? Modality::Ecg : Modality::Ppg;
    const auto encoder = options.encoder.name == torchScriptName
                             ? loadTorchScriptEncoder(options.encoder, std::nullopt, options.context, progress)
                             : loadEncoder(options.encoder, modality, options.context, progress);

    progress.stage(msg("Encoding"));
    const auto pooledWidth = static_cast<std::size_t>(allOutputsOf(*encoder, {}, progress).pooled.cols());
    Hdf5Writer writer(options.output);
    writer.create<float>("embedding", {count, static_cast<std::size_t>(encoder->width())});
    if (pooledWidth > 0) writer.create<float>("pooled", {count, pooledWidth});
    const std::size_t blockSize = std::clamp<std::size_t>(12000000 / shape.back(), 1, 12000);
    for (std::size_t first = 0; first < count; first += blockSize) {
        const std::size_t size = std::min(blockSize, count - first);
        PartProgress part(progress, first, size, count);
        const NetworkOutputs outputs =
            allOutputsOf(*encoder, finiteRowsOf(reader, options.dataset, first, size, shape.back()), part);
        writer.writeRows("embedding", first, size, outputs.embedding.data());
        if (pooledWidth > 0) writer.writeRows("pooled", first, size, outputs.pooled.data());
    }
    writer.setText("/", "format", "p2evq-embeddings");
    writer.setInteger("/", "format_version", embeddingsFormatVersion);
    writer.setText("/", "encoder", encoder->spec().name);
    if (!encoder->spec().sha256.empty()) writer.setText("/", "weights_sha256", encoder->spec().sha256);
    writer.commit();
    return {static_cast<Index>(count), encoder->width()};
}

}  // namespace p2evq
