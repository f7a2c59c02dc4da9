#pragma once

#include <cstdint>
#include <string>
#include <vector>

#include "core/base/message.h"

namespace p2evq {

struct WeightsFile {
    std::string name;  ///< It is found as <a search folder>/<encoder>/<name>.
    std::string url;
    std::uint64_t bytes = 0;  ///< For display and for the free-space check.
    bool exactSize = false;   ///< Otherwise `bytes` is an estimate, and no reason to refuse a file.
    std::string sha256;       ///< Empty if unknown.
};

/// Where the authors of an encoder publish its weights.
struct OfficialWeights {
    std::string encoder;  ///< As in EncoderSpec::name.
    std::string title;    ///< A proper name, such as "PaPaGei-S".
    Message licence;
    Message provenance;              ///< A sentence on how far the address, size and checksum have been verified.
    std::vector<WeightsFile> files;  ///< All are needed. The first holds the weights, and its hash identifies them.
};

const std::vector<OfficialWeights>& officialWeights();

/// Null for the built-in encoder and for an unknown name.
const OfficialWeights* officialWeightsOf(std::string_view encoder);

}  // namespace p2evq
