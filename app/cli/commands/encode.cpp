#include <fmt/core.h>

#include <algorithm>

#include "app/cli/encoder_flags.h"
#include "core/encoders/encode_file.h"

namespace p2evq::cli {
namespace {

class EncodeCommand : public Command {
public:
    void declare(Arguments& arguments) override {
        std::vector<std::string> names;
        for (const Modality modality : {Modality::Ppg, Modality::Ecg}) {
            for (const EncoderDescription& encoder : encodersFor(modality)) {
                if (std::ranges::count(names, encoder.name) == 0) names.push_back(encoder.name);
            }
        }
        options_.encoder.name.clear();
        arguments.add("IN", &options_.input, "An HDF5 file").required();
        arguments.add("--dataset", &options_.dataset, "Its dataset of [n, 1, length], which is fed as it is")
            .valueName("NAME")
            .required();
        arguments.add("--encoder", &options_.encoder.name, "The encoder").oneOf(names).required();
        arguments.add("--weights", &options_.encoder.weights, "Its weights, if they are not the downloaded ones");
        arguments.add("-o,--output", &options_.output, "The HDF5 file that gets /embedding").required();
        encoderFlags_.declare(arguments);
    }

    void run(Progress& progress) override {
        if (options_.encoder.name == "builtin" && !options_.encoder.weights.empty()) {
            throw UsageError(msg("The built-in encoder takes no weights."));
        }
        encoderFlags_.choose(options_.encoder, progress);
        options_.context = encoderFlags_.context();
        const EncodeSummary summary = encodeFile(options_, progress);
        fmt::print("Wrote {} x {} embeddings to {}\n", summary.inputs, summary.width, options_.output.string());
    }

private:
    EncodeOptions options_;
    EncoderFlags encoderFlags_;
};

const bool encodeRegistered = registerCommand<EncodeCommand>("encode", "Run an encoder on signals in an HDF5 file");

}  // namespace
}  // namespace p2evq::cli
