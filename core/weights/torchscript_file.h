#pragma once

#include "core/weights/weights_search.h"

namespace p2evq {

/// The file is a program, and the user has neither chosen it nor confirmed its checksum. The window asks.
class UntrustedEncoder : public Error {
public:
    explicit UntrustedEncoder(WeightsReference file);
    const WeightsReference& file() const { return file_; }

private:
    WeightsReference file_;
};

/// A TorchScript archive in memory, with what its p2evq.json says. Nothing in it has run.
struct TorchScriptFile {
    std::string bytes;
    bool forEcg = false;
    double rateHz = 0;
    std::size_t samples = 0;
    std::string preprocessing;  ///< Empty if it names none.
    std::string exportedBy;     ///< The version of PyTorch, if it says.
};

/// Reads the file once, and throws unless these very bytes have the checksum of `file`.
TorchScriptFile readTorchScriptFile(const WeightsReference& file);

}  // namespace p2evq
