// Times one forward path of PaPaGei or ECGFounder and prints JSON. compare.py puts the peers beside it.

#include <fmt/core.h>

#include "core/base/statistics.h"
#include "core/encoders/networks/residual_checkpoints.h"
#include "core/encoders/networks/torch_networks.h"
#include "core/encoders/networks/tuned_network.h"
#include "core/weights/torch_checkpoint.h"
#include "tests/bench/fma_peak.h"

using namespace p2evq;

namespace {

/// Those that meet signal and not padding. `length` becomes the layer's output length.
double multiplyAddsOf(const ConvLayer& layer, Index& length) {
    const SamePadding padding(length, layer.taps, layer.stride);
    Index taps = 0;
    for (Index step = 0; step < padding.outputLength; ++step) {
        const Index first = step * layer.stride - padding.left;
        taps += std::min(length, first + layer.taps) - std::max<Index>(0, first);
    }
    length = padding.outputLength;
    return static_cast<double>(taps * layer.groupInputs() * layer.outputs());
}

double multiplyAddsOf(const ResidualNetwork& network, Index length) {
    Index pooledLength = 1;
    double total = multiplyAddsOf(network.stem, length);
    for (const ResidualBlock& block : network.blocks) {
        for (const ConvLayer& layer : block.branch) total += multiplyAddsOf(layer, length);
        for (const ConvLayer& layer : block.gate) total += multiplyAddsOf(layer, pooledLength);
    }
    return total + (network.head ? multiplyAddsOf(*network.head, pooledLength) : 0);
}

/// The median of seven passes after one to warm up, as for the peers.
double inputsPerSecond(const Network& network, const Matrix& inputs) {
    Progress progress;
    network.forward(inputs, progress);
    std::vector<double> seconds(7);
    for (double& pass : seconds) {
        const auto start = std::chrono::steady_clock::now();
        network.forward(inputs, progress);
        pass = std::chrono::duration<double>(std::chrono::steady_clock::now() - start).count();
    }
    return static_cast<double>(inputs.rows()) / median(seconds);
}

}  // namespace

int main(int argc, char** argv) try {
    const std::vector<std::string> arguments(argv + 1, argv + argc);
    if (arguments.size() != 5 || (arguments[0] != "tuned" && arguments[0] != "libtorch")) {
        std::fputs("Usage: bench_encoders tuned|libtorch papagei-s|ecgfounder CHECKPOINT LENGTH BATCH\n", stderr);
        return 2;
    }
    Progress progress;
    TensorFile file = openTorchCheckpoint(arguments[2], progress);
    const ResidualNetwork description = readResidualNetwork(arguments[1], file);
    const auto network =
        arguments[0] == "tuned" ? makeCpuNetwork(description) : makeTorchNetwork(description, Device::Cpu);
    const Matrix inputs = Matrix::Random(std::stoi(arguments[4]), std::stoi(arguments[3]));
    const double peak = bench::fmaPeakPerSecond();
    fmt::print(
        "{{\"inputs_per_s\": {:.1f}, \"multiply_adds_per_input\": {:.0f}, \"peak_multiply_adds_per_s\": {:.0f}}}\n",
        inputsPerSecond(*network, inputs), multiplyAddsOf(description, inputs.cols()), peak);
    return 0;
} catch (const std::exception& error) {
    std::fprintf(stderr, "%s\n", error.what());
    return 1;
}
