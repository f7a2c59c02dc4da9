#include "core/encoders/encoder.h"

#include <algorithm>

#include "core/encoders/builtin/builtin_encoder.h"
#include "core/encoders/networks/network_encoder.h"
#include "core/encoders/networks/preprocessing.h"
#include "core/encoders/networks/regle.h"
#include "core/encoders/networks/residual_checkpoints.h"
#include "core/encoders/networks/time_series_models.h"
#include "core/encoders/networks/torch_networks.h"
#include "core/encoders/networks/tuned_network.h"
#include "core/encoders/part_progress.h"
#include "core/weights/official_weights.h"
#include "core/weights/torch_checkpoint.h"

namespace p2evq {
namespace {

using NetworkPointer = std::unique_ptr<const Network>;

// Without CUDA nothing here may refer to LibTorch: the linker then leaves it out, and programs start 0.6 s sooner.
bool runsOnCuda(Device device) {
    if (device == Device::Cpu) return false;
    if constexpr (P2EVQ_TORCH_HAS_CUDA) {
        if (cudaDevicePresent()) return true;
    }
    if (device == Device::Auto) return false;
    throw Error(P2EVQ_TORCH_HAS_CUDA
                    ? msg("No CUDA device was found. Use --device cpu.")
                    : msg("This program was built with a LibTorch that has no CUDA. Use --device cpu."));
}

template <class Description>
NetworkPointer placedOnDevice(Description&& description, [[maybe_unused]] bool cuda) {
    if constexpr (P2EVQ_TORCH_HAS_CUDA) {
        if (cuda) return makeTorchNetwork(std::forward<Description>(description), Device::Cuda);
    }
    return makeCpuNetwork(std::forward<Description>(description));
}

NetworkPointer loadResidual(const EncoderSpec& spec, bool cuda, Progress& progress) {
    TensorFile file = openTorchCheckpoint(spec.weights, progress);
    return placedOnDevice(readResidualNetwork(spec.name, file), cuda);
}

template <auto read>
NetworkPointer loadSequence(const EncoderSpec& spec, bool cuda, Progress& progress) {
    TensorFile file = openSafetensors(spec.weights, progress);
    return placedOnDevice(read(file, ModelConfig(spec.weights.parent_path() / "config.json")), cuda);
}

/// Its 36,000 weights are not worth a GPU.
NetworkPointer loadRegle(const EncoderSpec& spec, bool /*cuda*/, Progress& progress) {
    return readRegle(spec.weights, progress);
}

struct PretrainedEncoder {
    std::string_view name;
    Modality modality;
    bool forModels;
    NetworkPointer (*load)(const EncoderSpec&, bool cuda, Progress&);
    NetworkEncoder::Preprocessing preprocessing;
};

constexpr std::array<PretrainedEncoder, 6> pretrainedEncoders{{
    {"papagei-s", Modality::Ppg, true, loadResidual, papageiInput},
    {"papagei-p", Modality::Ppg, true, loadResidual, papageiInput},
    {"ecgfounder", Modality::Ecg, true, loadResidual, ecgFounderInput},
    {"regle", Modality::Ppg, false, loadRegle, regleInput},
    {"chronos", Modality::Ppg, false, loadSequence<readChronos>, cleanPpg},
    {"moment", Modality::Ppg, false, loadSequence<readMoment>, cleanPpg},
}};

Error unknownEncoder(const std::string& name, Modality modality) {
    std::vector<std::string> names;
    for (const EncoderDescription& known : encodersFor(modality)) names.push_back(known.name);
    return Error(msg("There is no %1 encoder called %2. Choose one of: %3.", modality == Modality::Ppg ? "PPG" : "ECG",
                     name, joined(names)));
}

}  // namespace

std::shared_ptr<const Encoder> loadEncoder(const EncoderSpec& spec, Modality modality, const EncoderContext& context,
                                           Progress& progress) {
    const bool cuda = runsOnCuda(context.device);
    if (spec.name == "builtin") return makeBuiltinEncoder(spec, modality);
    const auto encoder = std::ranges::find(pretrainedEncoders, spec.name, &PretrainedEncoder::name);
    if (encoder == pretrainedEncoders.end() || encoder->modality != modality) throw unknownEncoder(spec.name, modality);

    PartProgress hashing(progress, 0, 1, 2);
    const WeightsReference found = locateWeights(spec.reference(), context.searchPaths, hashing);
    EncoderSpec located{spec.name, found.path, found.sha256, spec.seed, {}};
    PartProgress reading(progress, 1, 1, 2);
    NetworkPointer network = encoder->load(located, cuda, reading);

    const OfficialWeights& official = *officialWeightsOf(spec.name);
    const std::string& published = official.files.front().sha256;
    if (spec.sha256.empty() && !published.empty() && located.sha256 != published) {
        progress.warn(msg("%1 does not have the checksum on record for the published %2 weights. It is used as it is.",
                          located.weights, official.title));
    }
    return std::make_shared<NetworkEncoder>(std::move(located), std::move(network), encoder->preprocessing);
}

std::vector<EncoderDescription> encodersFor(Modality modality) {
    std::vector<EncoderDescription> encoders{{"builtin", msg("Built-in"), false, true}};
    for (const PretrainedEncoder& encoder : pretrainedEncoders) {
        if (encoder.modality != modality) continue;
        const OfficialWeights& official = *officialWeightsOf(encoder.name);
        encoders.push_back({official.encoder, Message(official.title), true, encoder.forModels});
    }
    return encoders;
}

}  // namespace p2evq
