#pragma once

#include "core/base/files.h"
#include "core/base/progress.h"

namespace p2evq {

/// The encoder that is whatever TorchScript file the user brings.
inline constexpr std::string_view torchScriptName = "torchscript";

/// The weights of an encoder in officialWeights(), or a TorchScript file.
struct WeightsReference {
    std::string encoder;
    std::filesystem::path path;  ///< The file or its folder; empty to search for it.
    std::string sha256;          ///< Empty accepts any; otherwise the file is found under any name.
};

/// The weights are not where they were, nor in any search path. The window asks for them.
class MissingWeights : public Error {
public:
    MissingWeights(Message message, WeightsReference wanted) : Error(std::move(message)), wanted_(std::move(wanted)) {}
    const WeightsReference& wanted() const { return wanted_; }

private:
    WeightsReference wanted_;
};

/// Whether locateWeights() would find some, given no path; true for an encoder that needs none. It reads no weights.
bool weightsPresent(const std::string& encoder, const Paths& searchPaths);

/// Every file that locating and loading these weights may read.
Paths filesOf(const WeightsReference& wanted, const Paths& searchPaths);

/// Gives the absolute path and the SHA-256. Throws MissingWeights if there are none, or only different ones, but a
/// plain Error if a path without a hash leads nowhere: no other file could stand in for it.
WeightsReference locateWeights(const WeightsReference& wanted, const Paths& searchPaths, Progress& progress);

}  // namespace p2evq
