#include "app/cli/encoder_flags.h"

#include <algorithm>
#include <map>

#include "app/common/folders.h"
#include "core/encoders/torchscript/torchscript_encoder.h"

namespace p2evq::cli {

void EncoderFlags::declare(Arguments& arguments) {
    arguments.add("--device", &device_, "Where training and networks run; libtorch is LibTorch on the CPU")
        .oneOf({"auto", "cpu", "cuda", "libtorch"});
    arguments.add("--find-weights", &searchPaths_, "A file or folder in which to look for encoder weights; repeatable");
    arguments.add("--trust", &trusted_, "Let the TorchScript encoder with this checksum run, now and later; repeatable")
        .valueName("SHA256");
}

void EncoderFlags::choose(EncoderSpec& spec, Progress& progress) {
    if (spec.name != torchScriptName) return;
    if (spec.weights.empty()) {
        throw UsageError(
            msg("torchscript needs its file: give --weights, --ppg-weights or --ecg-weights, or --baseline "
                "torchscript=FILE."));
    }
    QuietProgress quiet(progress);
    spec = identified(spec, quiet);
    trusted_.push_back(spec.sha256);
}

EncoderContext EncoderFlags::context() const {
    EncoderContext context = defaultEncoderContext();
    context.searchPaths.insert(context.searchPaths.begin(), searchPaths_.begin(), searchPaths_.end());
    const std::map<std::string, Device> devices{
        {"auto", Device::Auto}, {"cpu", Device::Cpu}, {"cuda", Device::Cuda}, {"libtorch", Device::LibTorch}};
    context.device = devices.at(device_);
    for (std::string checksum : trusted_) {
        std::ranges::transform(checksum, checksum.begin(), [](unsigned char digit) { return std::tolower(digit); });
        if (checksum.size() != 64 || checksum.find_first_not_of("0123456789abcdef") != std::string::npos) {
            throw UsageError(msg("--trust takes a file's whole SHA-256, which has 64 hexadecimal digits."));
        }
        try {
            if (context.trusted.insert(checksum).second) rememberTrust(checksum);
        } catch (const Error&) {
            continue;  // Where nothing can be saved, as on some clusters, the trust holds for this run.
        }
    }
    return context;
}

}  // namespace p2evq::cli
