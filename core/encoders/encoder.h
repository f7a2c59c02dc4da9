#pragma once

#include <filesystem>
#include <memory>
#include <set>
#include <string>

#include "core/base/matrix.h"
#include "core/base/progress.h"
#include "core/libtorch/device.h"
#include "core/signal/signal.h"
#include "core/weights/weights_search.h"

namespace p2evq {

enum class Modality { Ppg, Ecg };

/// Which frozen encoder, as a model records it.
struct EncoderSpec {
    std::string name = "builtin";   ///< As on the command line.
    std::filesystem::path weights;  ///< Where the weights were last seen; empty to search for them.
    std::string sha256;             ///< Of the weights. Empty accepts any; otherwise different weights are refused.
    std::uint64_t seed = 1;         ///< Built-in only: draws the kernels if `kernels` is empty.
    Matrix kernels;                 ///< Built-in only: [128, 9].

    WeightsReference reference() const { return {name, weights, sha256}; }
};

/// How this machine runs encoders.
struct EncoderContext {
    Device device = Device::Auto;
    std::vector<std::filesystem::path> searchPaths;  ///< Files and folders in which to look for weights.
    /// The checksums of the TorchScript files that the user has chosen or confirmed. No other is ever loaded.
    std::set<std::string> trusted = {};
};

/// A frozen encoder. Its methods may be called from several threads, and report fractions of the caller's stage.
class Encoder {
public:
    virtual ~Encoder() = default;

    /// Complete: with the path and hash of the weights, or with the kernels.
    virtual const EncoderSpec& spec() const = 0;
    virtual Index width() const = 0;

    /// Feeds [n, length] as it is and returns [n, width].
    virtual Matrix encode(const Matrix& inputs, Progress& progress) const = 0;

    /// Applies the encoder's own preprocessing to raw windows (up to 10 s, any rate, no gaps), then encodes: [n,
    /// width].
    virtual Matrix embed(std::span<const Signal> windows, Progress& progress) const = 0;

    /// The codebook's input for z-scored [n, patchSamples] patches. The built-in encoder returns the patches
    /// themselves.
    virtual Matrix encodePatches(const Matrix& patches, Progress& progress) const { return encode(patches, progress); }

    /// A second, different view of the same windows for the wider-PPG control: PaPaGei's pooled output, or another bank
    /// of built-in kernels. It has no columns if the encoder offers none.
    virtual Matrix embedAlternative(std::span<const Signal> windows, Progress& /*progress*/) const {
        return Matrix(static_cast<Index>(windows.size()), 0);
    }
};

/// Throws MissingWeights, UntrustedEncoder, or an Error for an unknown name, the wrong modality or a bad checkpoint.
std::shared_ptr<const Encoder> loadEncoder(const EncoderSpec& spec, Modality modality, const EncoderContext& context,
                                           Progress& progress);

struct EncoderDescription {
    std::string name;
    Message title;
    bool needsWeights = false;
    bool forModels = false;  ///< Can be a model's encoder; the others are baselines for probing.
};

std::vector<EncoderDescription> encodersFor(Modality modality);

}  // namespace p2evq
