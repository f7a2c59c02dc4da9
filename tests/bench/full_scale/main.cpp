// The paper's scale on simulated, repeated data: training from a PulseDB-layout file at a tenth of the size and at the
// full size, then opening that model and retrieving from it.

#include <faiss/IndexFlat.h>
#include <fmt/format.h>

#include "core/base/files.h"
#include "core/base/parallel.h"
#include "core/model/keys.h"
#include "core/model/model_file.h"
#include "core/signal/simulator.h"
#include "core/training/training.h"
#include "tests/bench/full_scale/subset_file.h"
#include "tests/bench/measure.h"

using namespace p2evq;
using namespace p2evq::bench;
namespace fs = std::filesystem;

namespace {

/// Prints how long each stage took when the next one starts.
class StageClock : public Progress {
public:
    void finish() { onStage({}); }

private:
    void onStage(const Message& name) override {
        const auto now = std::chrono::steady_clock::now();
        if (!stage_.empty())
            fmt::print("  {}: {:.1f} s\n", stage_, std::chrono::duration<double>(now - start_).count());
        std::fflush(stdout);
        stage_ = name.english();
        start_ = now;
    }

    std::string stage_;
    std::chrono::steady_clock::time_point start_;
};

double trainOnSubset(std::size_t subjects, int epochs, const fs::path& model) {
    const fs::path data = model.parent_path() / "Simulated_Subset.mat";
    writeSubsetFile(data, subjects);
    fmt::print("{} segments, {:.1f} GB, paper recipe, built-in encoders, epochs: {}, threads: {}\n",
               subjects * segmentsPerSubject, static_cast<double>(fs::file_size(data)) / 1e9, epochs, threadCount());
    TrainOptions options;
    options.corpus.paths = {data};
    options.output = model;
    options.recipe = "paper";
    options.codes = 4096;
    options.epochs = epochs;
    StageClock clock;
    PatchId patches = 0;
    const double seconds = secondsOf([&] { patches = trainModel(options, clock).patches; });
    clock.finish();
    fmt::print("  {} patches in {:.0f} s, peak memory {:.2f} GB\n", patches, seconds, peakMemoryGb());
    fs::remove(data);
    return seconds;
}

void compareOpening(const fs::path& large) {
    TrainOptions options;
    options.simulatedSubjects = 30;
    options.codes = 4096;
    options.epochs = 1;
    options.output = large.parent_path() / "small.h5";
    Progress progress;
    const PatchId patches = trainModel(options, progress).patches;
    double small = INFINITY;
    double full = INFINITY;
    // In turns, so that both meet the same state of the allocator and the disk.
    for (int round = 0; round < 100; ++round) {
        small = std::min(small, secondsOf([&] { openModel(options.output); }));
        full = std::min(full, secondsOf([&] { openModel(large); }));
    }
    fmt::print("Opening: {:.1f} ms, {:.2f}x as long as a model of {} patches with as many codes\n", 1e3 * full,
               full / small, patches);
}

/// Both sides start from a segment's keys and end with one mean patch per beat.
void compareRetrieval(const fs::path& path) {
    constexpr int candidates = 100;
    Progress progress;
    const ModelPtr model = openModel(path);
    const RetrievalOptions options = model->defaultRetrieval();
    const Signal segment = simulate({.seed = 9999, .durationSeconds = 10, .heartRateBpm = 72}).recording.ppg.signal;
    const Matrix keys = beatKeys(*model, detectPulses(segment, progress), progress);
    const auto byToken = [&] {
        std::vector<Token> tokens;
        for (const Assignment& assignment : model->codebook().assign(keys)) tokens.push_back(assignment.token);
        model->estimates(tokens, options, progress);
    };
    const double firstUse = secondsOf(byToken);
    const double remembered = bestSecondsOf(200, byToken);

    const PatchId patches = model->memory().patchCount();
    faiss::IndexFlatL2 index(model->codebook().codes.cols());
    for (PatchId first = 0; first < patches; first += 65'536) {
        const Matrix latents =
            model->codebook().head.apply(memoryKeys(*model, {first, std::min(patches, first + 65'536)}, progress));
        index.add(latents.rows(), latents.data());
    }
    std::vector<float> distances(keys.rows() * candidates);
    std::vector<PatchId> ids(distances.size());
    Matrix means(keys.rows(), patchSamples);
    const double exact = bestSecondsOf(3, [&] {
        index.search(keys.rows(), model->codebook().head.apply(keys).data(), candidates, distances.data(), ids.data());
        for (Index beat = 0; beat < keys.rows(); ++beat) {
            means.row(beat) =
                model->memory().ecg(std::span(ids).subspan(beat * candidates, candidates)).colwise().mean();
        }
    });
    fmt::print(
        "One segment of {} beats: exact kNN over {} patches {:.0f} ms; by token {:.3f} ms ({:.0f}x), and {:.1f} ms "
        "({:.0f}x) the first time its tokens are used\n",
        keys.rows(), patches, 1e3 * exact, 1e3 * remembered, exact / remembered, 1e3 * firstUse, exact / firstUse);
}

}  // namespace

/// bench_full_scale [SUBJECTS [EPOCHS]]: 1293 is the paper's size, which needs 30 GB in the temporary folder.
int main(int argc, char** argv) {
    const fs::path folder = fs::temp_directory_path() / "p2evq-bench-full-scale";
    int status = 0;
    try {
        const std::size_t subjects = argc > 1 ? std::stoul(argv[1]) : 1293;
        const int epochs = argc > 2 ? std::stoi(argv[2]) : 1;
        fs::create_directories(folder);
        requireFreeSpace(folder, subjects * 23'000'000);
        const double tenth = trainOnSubset(subjects / 10, 1, folder / "model.h5");
        const double full = trainOnSubset(subjects, epochs, folder / "model.h5");
        if (epochs == 1) fmt::print("Ten times the data takes {:.1f}x as long\n", full / tenth);
        compareOpening(folder / "model.h5");
        compareRetrieval(folder / "model.h5");
    } catch (const std::exception& error) {
        std::fprintf(stderr, "%s\n", error.what());
        status = 1;
    }
    std::error_code ignored;
    fs::remove_all(folder, ignored);
    return status;
}
