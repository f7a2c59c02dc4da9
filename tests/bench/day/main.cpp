// Beats, tokens and pseudo-ECG for 24 h of simulated PPG, against NeuroKit2's ppg_process on the same signal.

#include <fmt/format.h>

#include "core/base/files.h"
#include "core/inference/analysis.h"
#include "core/model/model_file.h"
#include "core/training/demo.h"
#include "tests/bench/measure.h"
#include "tests/bench/simulated_day.h"

using namespace p2evq;
using namespace p2evq::bench;

/// bench_day [MODEL]: unless one is given, the demo's recipe with the paper's 4,096 codes.
int main(int argc, char** argv) try {
    const std::filesystem::path folder = std::filesystem::temp_directory_path() / "p2evq-bench-day";
    std::filesystem::create_directories(folder);
    Progress progress;
    const std::filesystem::path modelPath = argc > 1 ? argv[1] : folder / "model.h5";
    if (argc == 1) {
        TrainOptions training = demoTraining(modelPath);
        training.codes = 4096;
        trainModel(training, progress);
    }

    const Recording day = simulatedDay();
    const std::vector<float>& samples = day.ppg.signal.samples;
    std::size_t beats = 0;
    const double ours = secondsOf([&] {
        const ModelPtr model = openModel(modelPath);
        beats = analyse(*model, day, model->defaultRetrieval(), progress).codes.size();
    });
    fmt::print("24 h of PPG, {} beats: {:.1f} s, peak memory {:.2f} GB\n", beats, ours, peakMemoryGb());
    std::fflush(stdout);

    writeFile(folder / "ppg.f32", {reinterpret_cast<const char*>(samples.data()), samples.size() * sizeof(float)});
    const auto peer = askPeer(__FILE__, "neurokit_peer.py", "'" + (folder / "ppg.f32").string() + "'");
    if (peer) fmt::print("NeuroKit2's ppg_process: {:.0f} s, {:.0f}x as long\n", *peer, *peer / ours);
    std::filesystem::remove_all(folder);
} catch (const std::exception& error) {
    std::fprintf(stderr, "%s\n", error.what());
    return 1;
}
