#pragma once

#include "core/base/random.h"
#include "core/model/model_file.h"

// For programs that link p2evq_model.

namespace p2evq::test {

struct PlantedOptions {
    Token codes = 6;
    int patchesPerCode = 12;
    int subjects = 4;
    std::uint64_t seed = 1;
};

/// Saves and opens a model of random codes without training, so it can be browsed but tokenises nothing. No two
/// patches are equal. Subject n is "person<n>", with one record under /ward; the encoders' weights are under /private.
inline ModelPtr plantedModel(const std::filesystem::path& path, const PlantedOptions& options = {}) {
    Random random(options.seed);
    const auto noise = [&](Index rows, Index columns, double scale) -> Matrix {
        return Matrix::NullaryExpr(rows, columns, [&] { return static_cast<float>(scale * random.uniform(-1, 1)); });
    };
    const auto bump = [](float centre, float width) -> Vector {
        return (-((Vector::LinSpaced(patchSamples, 0, patchSamples - 1).array() - centre) / width).square()).exp();
    };
    const Vector pulse = 3 * bump(patchAnchor + 10, 14).array() - 1;
    const Vector heartbeat = bump(patchAnchor, 2) + 0.3 * bump(patchAnchor + 32, 8);
    constexpr Index width = 64;
    const Codebook codebook{{noise(8, patchSamples, 1), noise(1, 8, 1), noise(width, 8, 1), noise(1, width, 1)},
                            noise(options.codes, width, 1),
                            {noise(8, width, 0.1), noise(1, 8, 0.1), noise(patchSamples, 8, 0.02), pulse}};

    ModelInfo info;
    info.recipe = recipeNamed("matched");
    info.simulated = true;
    info.heldOutSubjects = {"person-held-out"};
    info.ppgEncoder.weights = "/private/ppg.pt";
    info.ecgEncoder.weights = "/private/ecg.pt";
    for (int subject = 0; subject < options.subjects; ++subject) {
        const std::string id = info.subjects.emplace_back("person" + std::to_string(subject));
        info.records.push_back({id + "-night", "/ward/" + id + ".edf"});
    }

    const Index count = Index{options.codes} * options.patchesPerCode;
    Matrix ecg = noise(count, patchSamples, 0.02);
    Matrix ppg = noise(count, patchSamples, 0.05);
    std::vector<Token> tokens(count);
    std::vector<PatchOrigin> origins(count);
    for (Index row = 0; row < count; ++row) {
        ecg.row(row) += static_cast<float>(random.uniform(0.5, 1)) * heartbeat;
        ppg.row(row) += static_cast<float>(random.uniform(0.8, 1.2)) * pulse;
        tokens[row] = static_cast<Token>(row % options.codes);
        origins[row].subject = origins[row].record = static_cast<std::int32_t>(random.below(options.subjects));
        origins[row].intervalSeconds = origins[row].nextIntervalSeconds = origins[row].usualIntervalSeconds = 0.8F;
    }
    Progress progress;
    saveModel(path, info, codebook,
              ResidentMemory(options.codes, tokens, std::move(ecg), std::move(ppg), std::move(origins)), progress);
    return openModel(path);
}

}  // namespace p2evq::test
