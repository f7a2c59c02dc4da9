// The nearest-code search against faiss, and the training step against the FMA peak, on random data.

#include <faiss/IndexFlat.h>
#include <fmt/format.h>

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

void measureStep() {
    constexpr Index batch = 128;
    constexpr int steps = 100;
    const TrainingState state = TrainingState::initial(512, 125, codeCount, 1);
    // Forward, weight gradient and input gradient of each layer, but no input gradient for the first.
    double multiplyAdds = static_cast<double>(state.parameters[Codes].size() - state.parameters[HeadWeight1].size());
    for (const Tensor weight : {HeadWeight1, HeadWeight2, DecoderWeight1, DecoderWeight2}) {
        multiplyAdds += 3.0 * static_cast<double>(state.parameters[weight].size());
    }
    multiplyAdds *= batch;

    std::vector<std::pair<Matrix, Matrix>> batches(steps);
    for (auto& [keys, targets] : batches) {
        keys = Matrix::Random(batch, 512);
        targets = keys.leftCols(125);
    }
    const auto perStep = [&](TrainingStep& trainer, int runs) {
        return bestSecondsOf(runs,
                             [&] {
                                 for (const auto& [keys, targets] : batches) trainer.run(keys, targets);
                             }) /
               steps;
    };
    const auto tuned = makeTunedStep(state, {});
    const double ours = perStep(*tuned, 15);
    const double peak = fmaPeakPerSecond();
    const double plain = perStep(*makeTorchStep(tuned->state(), {}, false), 2);
    fmt::print(
        "Training step, {:.0f} MFLOP: {:.2f} ms; {:.0f}% of the FMA peak of all cores ({:.0f} GFLOP/s); {:.1f}x plain "
        "LibTorch\n",
        2e-6 * multiplyAdds, 1e3 * ours, 100 * multiplyAdds / ours / peak, 2e-9 * peak, plain / ours);
}

}  // namespace

int main() try {
    compareSearch(12, 300);
    compareSearch(65'536, 4);
    measureStep();
} catch (const std::exception& error) {
    std::fprintf(stderr, "%s\n", error.what());
    return 1;
}
