// Training and a day of inference with the `rhythm` recipe, against `matched`, each with its defaults.

#include <fmt/format.h>

#include "core/inference/analysis.h"
#include "core/model/model_file.h"
#include "core/training/training.h"
#include "tests/bench/measure.h"
#include "tests/bench/simulated_day.h"

using namespace p2evq;
using namespace p2evq::bench;

/// bench_recipes [PATH...]: trains on 400 simulated subjects unless recordings are given.
int main(int argc, char** argv) try {
    TrainOptions options;
    options.corpus.paths.assign(argv + 1, argv + argc);
    options.simulatedSubjects = argc > 1 ? 0 : 400;
    options.output = std::filesystem::temp_directory_path() / "p2evq-bench-recipes.h5";
    const Recording day = simulatedDay();
    Progress progress;
    const auto measure = [&](const char* recipe) {
        options.recipe = recipe;
        const double training = bestSecondsOf(2, [&] { trainModel(options, progress); });
        const double inference = bestSecondsOf(3, [&] {
            const ModelPtr model = openModel(options.output);
            analyse(*model, day, model->defaultRetrieval(), progress);
        });
        fmt::print("{}: training {:.1f} s, 24 h of PPG {:.2f} s\n", recipe, training, inference);
        return std::pair(training, inference);
    };
    const auto matched = measure("matched");
    const auto rhythm = measure("rhythm");
    fmt::print("rhythm over matched: training {:.2f}x, 24 h {:.2f}x\n", rhythm.first / matched.first,
               rhythm.second / matched.second);
    std::filesystem::remove(options.output);
} catch (const std::exception& error) {
    std::fprintf(stderr, "%s\n", error.what());
    return 1;
}
