#include "core/encoders/torchscript/script_network.h"

#include <fmt/ranges.h>

#include <cmath>

#include "core/libtorch/libtorch.h"

namespace p2evq {
namespace {

constexpr Index maxScriptWidth = 65536;

/// The line of LibTorch's report that holds `marker`, from there on; empty if none does.
std::string reportLine(std::string_view report, std::string_view marker) {
    const std::size_t start = report.rfind(marker);
    if (start == std::string_view::npos) return {};
    return std::string(report.substr(start, std::min<std::size_t>(report.find('\n', start) - start, 300)));
}

/// A report holds tracebacks of many lines. After one the cause comes last, and otherwise first.
std::string causeInReport(std::string_view report) {
    const std::size_t first = std::min(report.find_first_not_of(" \n"), report.size());
    std::string_view line = report.substr(first, report.find('\n', first) - first);
    if (line.starts_with("The following operation failed")) {
        line = report.substr(0, report.find_last_not_of(" \n") + 1);
        line.remove_prefix(line.rfind('\n') + 1);
    }
    return std::string(line.substr(0, std::min<std::size_t>(line.find_last_not_of(" .:") + 1, 300)));
}

Error scriptLoadError(std::string_view report, const std::filesystem::path& path, const std::string& exportedBy) {
    const Message advice = exportedBy.empty()
                               ? msg("Export it with PyTorch %1, or use a build of this program with a newer LibTorch.",
                                     libTorch().version())
                               : msg("It comes from PyTorch %2. Export it with PyTorch %1, or use a build of this "
                                     "program with a newer LibTorch.",
                                     libTorch().version(), exportedBy);
    if (report.find("maximum supported version") != std::string_view::npos) {
        return Error(msg("%1 is from too new a PyTorch: LibTorch %2 does not know its file format's version. %3", path,
                         libTorch().version(), advice));
    }
    constexpr std::string_view unknown = "Unknown builtin op: ";
    if (const std::string line = reportLine(report, unknown); !line.empty()) {
        const std::string name = line.substr(unknown.size(), line.find_first_of(". ", unknown.size()) - unknown.size());
        if (name.starts_with("aten::") || name.starts_with("prim::")) {
            return Error(msg("%1 uses the operator %2, which is unknown to LibTorch %3. %4", path, name,
                             libTorch().version(), advice));
        }
        return Error(
            msg("%1 uses the unknown operator %2, which comes from an extension of PyTorch. Export it with "
                "PyTorch's own operators alone.",
                path, name));
    }
    // These come from calls with arguments that an operator gained later.
    for (const std::string_view marker : {"Arguments for call are not valid", "Keyword argument", "Expected at most"}) {
        if (report.find(marker) == std::string_view::npos) continue;
        const std::string call = reportLine(report, "aten::");
        return Error(
            msg("%1 seems to be from too new a PyTorch: it calls the operator %2 in a way that is unknown to "
                "LibTorch %3. %4",
                path, call.substr(0, call.find_first_of("(.")), libTorch().version(), advice));
    }
    return Error(msg("%1 cannot be loaded by LibTorch %2: %3. It may be damaged, or from too new a PyTorch.", path,
                     libTorch().version(), causeInReport(report)));
}

/// [n, width]. A `width` of 0 accepts any.
Matrix checkedScriptOutput(const ScriptModule& module, const MatrixView& inputs, Index width,
                           const std::filesystem::path& path) {
    const std::string inputShape = fmt::format("[{}, 1, {}]", inputs.rows(), inputs.cols());
    ScriptOutput output;
    try {
        output = module.run(inputs);
    } catch (const ScriptFailure& failure) {
        throw Error(
            msg("%1 failed on an input of the shape %2: %3. It must take [n, 1, samples] for any n, with the "
                "samples that its p2evq.json gives.",
                path, inputShape, causeInReport(failure.what())));
    }
    if (!output.otherType.empty()) {
        throw Error(msg("%1 returns %2. It must return one floating-point tensor of the shape [n, width].", path,
                        output.otherType));
    }
    const std::vector<std::int64_t>& shape = output.shape;
    if (shape.size() != 2 || shape[0] != inputs.rows() || shape[1] < 1 || shape[1] > maxScriptWidth ||
        (width > 0 && shape[1] != width)) {
        throw Error(msg(
            "%1 returns the shape %2 for %3. It must return [n, width], with one width from 1 to %4 for all inputs.",
            path, fmt::format("{}", shape), inputShape, maxScriptWidth));
    }
    Matrix embedding = Eigen::Map<const Matrix>(output.values.data(), shape[0], shape[1]);
    if (!embedding.allFinite()) {
        throw Error(
            msg("%1 returns values that are not finite (NaN or infinity). Check its weights, and that it copes "
                "with a flat signal.",
                path));
    }
    return embedding;
}

class ScriptNetwork final : public Network {
public:
    ScriptNetwork(std::unique_ptr<const ScriptModule> module, Index width, std::filesystem::path path, bool onCuda)
        : Network(width, 0), module_(std::move(module)), path_(std::move(path)), onCuda_(onCuda) {}

private:
    /// On the CPU each of the engine's threads takes batches small enough to stay in its cache.
    Batching batching(Index length) const override {
        return {std::max<Index>(1, (onCuda_ ? 256'000 : 8000) / length), !onCuda_};
    }

    NetworkOutputs forwardBatch(const MatrixView& inputs, const Progress& progress) const override {
        progress.checkCancelled();
        return {checkedScriptOutput(*module_, inputs, width(), path_), {}};
    }

    std::unique_ptr<const ScriptModule> module_;
    std::filesystem::path path_;
    bool onCuda_;
};

}  // namespace

std::unique_ptr<const Network> loadScriptNetwork(TorchScriptFile file, const std::filesystem::path& path,
                                                 Device device) {
    const bool onCuda = device == Device::Cuda;
    std::unique_ptr<const ScriptModule> module;
    try {
        module = libTorch().loadScript(std::move(file.bytes), onCuda);
    } catch (const ScriptFailure& failure) {
        throw scriptLoadError(failure.what(), path, file.exportedBy);
    }
    // Two batch sizes show at once a module that was traced for one, or that squeezes a single row away.
    const auto samples = static_cast<Index>(file.samples);
    const Matrix trial = Vector::LinSpaced(2 * samples, 0, 0.1F * static_cast<float>(samples))
                             .array()
                             .sin()
                             .matrix()
                             .reshaped<Eigen::RowMajor>(2, samples);
    const Index width = checkedScriptOutput(*module, trial, 0, path).cols();
    checkedScriptOutput(*module, trial.topRows(1), width, path);
    return std::make_unique<ScriptNetwork>(std::move(module), width, path, onCuda);
}

}  // namespace p2evq
