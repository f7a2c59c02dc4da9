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
#include "core/encoders/torchscript/torchscript_encoder.h"
#include "core/weights/official_weights.h"
#include "core/weights/torch_checkpoint.h"

namespace p2evq {
namespace {

using NetworkPointer = std::unique_ptr<const Network>;

template <class Description>
NetworkPointer placedOnDevice(Description&& description, Device device) {
    if (device == Device::Cpu) return makeCpuNetwork(std::forward<Description>(description));
    return makeTorchNetwork(std::forward<Description>(description), device);
}

NetworkPointer loadResidual(const EncoderSpec& spec, Device device, Progress& progress) {
    TensorFile file = openTorchCheckpoint(spec.weights, progress);
    return placedOnDevice(readResidualNetwork(spec.name, file), device);
}

template <auto read>
NetworkPointer loadSequence(const EncoderSpec& spec, Device device, Progress& progress) {
    TensorFile file = openSafetensors(spec.weights, progress);
    return placedOnDevice(read(file, ModelConfig(spec.weights.parent_path() / "config.json")), device);
}

/// Its 36,000 weights are not worth a GPU.
NetworkPointer loadRegle(const EncoderSpec& spec, Device /*device*/, Progress& progress) {
    return readRegle(spec.weights, progress);
}

struct PretrainedEncoder {
    std::string_view name;
    Modality modality;
    bool forModels;
    NetworkPointer (*load)(const EncoderSpec&, Device device, Progress&);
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
    const Device device = settledDevice(context.device);
    if (spec.name == "builtin") return makeBuiltinEncoder(spec, modality);
    if (spec.name == torchScriptName) return loadTorchScriptEncoder(spec, modality, context, progress);
    const auto encoder = std::ranges::find(pretrainedEncoders, spec.name, &PretrainedEncoder::name);
    if (encoder == pretrainedEncoders.end() || encoder->modality != modality) throw unknownEncoder(spec.name, modality);

    PartProgress hashing(progress, 0, 1, 2);
    const WeightsReference found = locateWeights(spec.reference(), context.searchPaths, hashing);
    EncoderSpec located{spec.name, found.path, found.sha256, spec.seed, {}};
    PartProgress reading(progress, 1, 1, 2);
    NetworkPointer network = encoder->load(located, device, reading);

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
    encoders.push_back({std::string(torchScriptName), msg("TorchScript file"), true, true});
    return encoders;
}

}  // namespace p2evq
