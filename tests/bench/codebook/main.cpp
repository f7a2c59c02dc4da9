// The nearest-code search against faiss, and the training step against LibTorch and the FMA peak, on random data.

#include <cblas.h>
#include <faiss/IndexFlat.h>
#include <fmt/format.h>

#include "core/base/shared_library.h"
#include "core/codebook/nearest_code.h"
#include "core/codebook/training_step.h"
#include "tests/bench/fma_peak.h"
#include "tests/bench/measure.h"

using namespace p2evq;
using namespace p2evq::bench;

namespace {

constexpr Token codeCount = 4096;

void compareSearch(Index queries, int runs) {
    const Matrix codes = Matrix::Random(codeCount, 64);
    const Matrix latents = Matrix::Random(queries, 64);
    const double ours = bestSecondsOf(runs, [&] { nearestCodes(latents, codes); });
    const auto pypi = askPeer(__FILE__, "faiss_peer.py", fmt::format("{} {} {}", codeCount, queries, runs));

    faiss::IndexFlatL2 index(64);
    index.add(codeCount, codes.data());
    std::vector<float> distances(queries);
    std::vector<std::int64_t> labels(queries);
    const double debian =
        bestSecondsOf(runs, [&] { index.search(queries, latents.data(), 1, distances.data(), labels.data()); });
    fmt::print("Nearest code, {} queries: {:.3f} ms; {:.1f}x Debian's faiss; {} PyPI's faiss-cpu\n", queries,
               1e3 * ours, debian / ours, pypi ? fmt::format("{:.2f}x", *pypi / ours) : "not compared with");
}

constexpr Index batch = 128;

TrainingState firstState() {
    return TrainingState::initial(512, 125, codeCount, 1);
}

/// The best of five passes over the same batches. `blasThreads` is LibTorch's; our step keeps BLAS on one.
double secondsPerStep(bool tuned, int blasThreads) {
    std::vector<std::pair<Matrix, Matrix>> batches(100);
    for (auto& [keys, targets] : batches) {
        keys = Matrix::Random(batch, 512);
        targets = keys.leftCols(125);
    }
    const auto trainer = tuned ? makeTunedStep(firstState(), {}) : makeTorchStep(firstState(), {}, false);
    if (!tuned) openblas_set_num_threads(blasThreads);
    const auto pass = [&] {
        for (const auto& [keys, targets] : batches) trainer->run(keys, targets);
    };
    return bestSecondsOf(5, pass) / static_cast<double>(batches.size());
}

/// Each side starts from the same state in a process of its own, in turns. LibTorch's time is the better of BLAS on one
/// thread and on all.
void compareStep() {
    const Tensors parameters = firstState().parameters;
    // Forward, weight gradient and input gradient of each layer, but no input gradient for the first.
    double multiplyAdds = static_cast<double>(parameters[Codes].size() - parameters[HeadWeight1].size());
    for (const Tensor weight : {HeadWeight1, HeadWeight2, DecoderWeight1, DecoderWeight2}) {
        multiplyAdds += 3.0 * static_cast<double>(parameters[weight].size());
    }
    multiplyAdds *= batch;

    const auto alone = [](const char* side, int blasThreads) {
        const auto seconds = numberFrom(fmt::format("'{}' {} {}", programFile().string(), side, blasThreads));
        if (!seconds) throw std::runtime_error(fmt::format("The {} step could not be timed.", side));
        return *seconds;
    };
    double ours = INFINITY;
    double plain = INFINITY;
    for (int round = 0; round < 2; ++round) {
        for (const int blasThreads : {1, threadCount()}) {
            ours = std::min(ours, alone("tuned", 1));
            plain = std::min(plain, alone("libtorch", blasThreads));
        }
    }
    const double peak = fmaPeakPerSecond();
    fmt::print(
        "Training step, {:.0f} MFLOP: {:.2f} ms; {:.0f}% of the FMA peak of all cores ({:.0f} GFLOP/s); {:.1f}x plain "
        "LibTorch\n",
        2e-6 * multiplyAdds, 1e3 * ours, 100 * multiplyAdds / ours / peak, 2e-9 * peak, plain / ours);
}

}  // namespace

int main(int argc, char** argv) try {
    if (argc == 3) {
        fmt::print("{}\n", secondsPerStep(std::string_view(argv[1]) == "tuned", std::stoi(argv[2])));
        return 0;
    }
    compareSearch(12, 300);
    compareSearch(65'536, 4);
    compareStep();
} catch (const std::exception& error) {
    std::fprintf(stderr, "%s\n", error.what());
    return 1;
}
