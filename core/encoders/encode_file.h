#pragma once

#include "core/encoders/encoder.h"

namespace p2evq {

struct EncodeOptions {
    std::filesystem::path input;  ///< HDF5.
    std::string dataset;          ///< [n, 1, length] or [n, length], of finite numbers.
    EncoderSpec encoder;
    EncoderContext context;
    std::filesystem::path output;
};

struct EncodeSummary {
    Index inputs = 0;
    Index width = 0;
};

/// Feeds the dataset to the encoder as it is, a block at a time. The output is an HDF5 file with /embedding, /pooled if
/// the encoder has such an output, and attributes that name the encoder and its weights.
EncodeSummary encodeFile(const EncodeOptions& options, Progress& progress);

}  // namespace p2evq
