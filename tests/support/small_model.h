#pragma once

#include "core/model/model_file.h"
#include "core/training/training.h"
#include "tests/support/test.h"

// For test programs that link p2evq_training.

namespace p2evq::test {

/// Settings that train on 30 simulated subjects in a fraction of a second.
inline TrainOptions smallTraining(const std::filesystem::path& output, const std::string& recipe = "matched") {
    TrainOptions options;
    options.simulatedSubjects = 30;
    options.codes = 32;
    options.epochs = 5;
    options.recipe = recipe;
    options.output = output;
    return options;
}

/// The file of that model, trained once per process. Copy it before writing beside it.
inline std::filesystem::path smallModelPath(const std::string& recipe = "matched") {
    static const Scratch folder;
    std::filesystem::path path = folder / (recipe + ".h5");
    Progress progress;
    if (!std::filesystem::exists(path)) trainModel(smallTraining(path, recipe), progress);
    return path;
}

inline ModelPtr smallModel(const std::string& recipe = "matched") {
    return openModel(smallModelPath(recipe));
}

}  // namespace p2evq::test
