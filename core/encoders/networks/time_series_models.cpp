#include "core/encoders/networks/time_series_models.h"

#include <algorithm>

namespace p2evq {
namespace {

struct ChronosTokens {
    Matrix table;                   ///< [vocabulary, width]
    std::vector<float> boundaries;  ///< Between neighbouring bins.
    Index firstBinToken = 0;
    Index endToken = -1;  ///< Negative for none.
    Index contextLength = 0;

    Matrix operator()(std::span<const float> input) const {
        const Index length = std::min(contextLength, std::ssize(input));
        const Eigen::Map<const Vector> context(input.last(length).data(), length);
        const auto magnitude = static_cast<float>(context.cast<double>().cwiseAbs().mean());
        const float scale = magnitude > 0 ? magnitude : 1;
        Matrix tokens(length + (endToken >= 0 ? 1 : 0), table.cols());
        for (Index i = 0; i < length; ++i) {
            const Index bin = std::ranges::upper_bound(boundaries, context[i] / scale) - boundaries.begin();
            tokens.row(i) = table.row(firstBinToken + bin);
        }
        if (endToken >= 0) tokens.row(length) = table.row(endToken);
        return tokens;
    }
};

struct MomentPatches {
    Matrix projection;  ///< [width, patch length]
    Matrix positions;   ///< [most patches, width]

    Matrix operator()(std::span<const float> input) const {
        const Index patchLength = projection.cols();
        const Index count = std::ssize(input) / patchLength;
        if (count == 0) throw Error(msg("The inputs of this encoder need at least %1 samples.", patchLength));
        if (count > positions.rows()) {
            throw Error(msg("The inputs of this encoder may have at most %1 samples.", positions.rows() * patchLength));
        }
        Eigen::ArrayXd centred = Eigen::Map<const Eigen::ArrayXf>(input.data(), std::ssize(input)).cast<double>();
        centred -= centred.mean();
        const Eigen::ArrayXf standardised = (centred / (std::sqrt(centred.square().mean()) + 1e-5)).cast<float>();
        Matrix tokens = positions.topRows(count);
        multiply(Eigen::Map<const Matrix>(standardised.data(), count, patchLength), projection, tokens,
                 Transpose::Right, 1);
        return tokens;
    }
};

}  // namespace

SequenceNetwork readChronos(TensorFile& file, const ModelConfig& config) {
    const std::string section = "/chronos_config/";
    if (config.text(section + "tokenizer_class", "") != "MeanScaleUniformBins") {
        throw config.invalid(section + "tokenizer_class");
    }
    T5Encoder encoder = readT5Encoder(file, config, "");
    ChronosTokens tokens;
    tokens.table = file.matrix(file.has("shared.weight") ? "shared.weight" : "encoder.embed_tokens.weight",
                               {anySize, encoder.width()});
    const Index vocabulary = config.integer(section + "n_tokens", 0, 4, tokens.table.rows());
    tokens.firstBinToken = config.integer(section + "n_special_tokens", 2, 0, vocabulary - 3) + 1;
    tokens.contextLength = config.integer(section + "context_length", 512, 1, 8192);
    if (config.number(section + "use_eos_token", 1) != 0) {
        tokens.endToken = config.integer(section + "eos_token_id", 1, 0, vocabulary - 1);
    }
    const double low = config.number(section + "tokenizer_kwargs/low_limit", -15);
    const double high = config.number(section + "tokenizer_kwargs/high_limit", 15);
    if (low >= high) throw config.invalid(section + "tokenizer_kwargs");
    const Index gaps = vocabulary - tokens.firstBinToken - 1;
    for (Index i = 0; i < gaps; ++i) {
        const double share = (static_cast<double>(i) + 0.5) / static_cast<double>(gaps);
        tokens.boundaries.push_back(static_cast<float>(std::lerp(low, high, share)));
    }
    return {std::move(tokens), std::move(encoder)};
}

SequenceNetwork readMoment(TensorFile& file, const ModelConfig& config) {
    MomentPatches patches;
    patches.projection = file.matrix("patch_embedding.value_embedding.weight", {anySize, anySize});
    const Index patchLength = patches.projection.cols();
    using Setting = std::pair<const char*, double>;
    for (const auto& [key, published] : {Setting("/patch_stride_len", patchLength), Setting("/revin_affine", 0),
                                         Setting("/value_embedding_bias", 0)}) {
        if (config.number(key, published) != published) throw config.invalid(key);
    }
    T5Encoder encoder = readT5Encoder(file, config, "/t5_config");
    if (patches.projection.rows() != encoder.width())
        throw file.unexpectedShape("patch_embedding.value_embedding.weight");
    const Matrix flat = file.matrix("patch_embedding.position_embedding.pe", {1, anySize, encoder.width()});
    patches.positions = Eigen::Map<const Matrix>(flat.data(), flat.size() / encoder.width(), encoder.width());
    return {std::move(patches), std::move(encoder)};
}

}  // namespace p2evq
