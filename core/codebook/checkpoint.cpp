#include "core/codebook/checkpoint.h"

#include "core/base/error.h"
#include "core/base/hdf5_file.h"

namespace p2evq {
namespace {

constexpr int checkpointVersion = 1;

}  // namespace

void saveTrainingCheckpoint(const std::filesystem::path& path, const std::string& fingerprint,
                            const TrainingCheckpoint& checkpoint) {
    Hdf5Writer file(path);
    file.setCheckedText("/", "format", "p2evq-checkpoint");
    file.setInteger("/", "format_version", checkpointVersion);
    file.setCheckedText("/", "fingerprint", fingerprint);
    file.setInteger("/", "steps", checkpoint.state.steps);
    file.setNumber("/", "epoch_loss", checkpoint.epochLoss);
    for (int i = 0; i < TensorCount; ++i) {
        file.writeMatrix("parameters/" + std::to_string(i), checkpoint.state.parameters[i]);
        file.writeMatrix("first_moments/" + std::to_string(i), checkpoint.state.firstMoments[i]);
        file.writeMatrix("second_moments/" + std::to_string(i), checkpoint.state.secondMoments[i]);
    }
    file.writeVector("usage", checkpoint.state.usage);
    file.write("epoch_counts", checkpoint.epochCounts);
    file.write("loss", checkpoint.curves.loss);
    file.write("perplexity", checkpoint.curves.perplexity);
    file.write("code_use", checkpoint.curves.codeUse);
    file.commit();
}

TrainingCheckpoint loadTrainingCheckpoint(const std::filesystem::path& path, const std::string& fingerprint) {
    const Hdf5Reader file(path);
    if (file.number("/", "format_version") != checkpointVersion || file.text("/", "fingerprint") != fingerprint) {
        throw Error(msg(
            "%1 comes from a run with other data or settings. Use the same ones, or train without resuming.", path));
    }
    TrainingCheckpoint checkpoint;
    checkpoint.state.steps = static_cast<std::int64_t>(file.number("/", "steps").value_or(0));
    checkpoint.epochLoss = file.number("/", "epoch_loss").value_or(0);
    for (int i = 0; i < TensorCount; ++i) {
        checkpoint.state.parameters[i] = file.readMatrix("parameters/" + std::to_string(i));
        checkpoint.state.firstMoments[i] = file.readMatrix("first_moments/" + std::to_string(i));
        checkpoint.state.secondMoments[i] = file.readMatrix("second_moments/" + std::to_string(i));
    }
    checkpoint.state.usage = file.readMatrix("usage").col(0).transpose();
    checkpoint.epochCounts = file.read<std::int64_t>("epoch_counts");
    checkpoint.curves = {file.read<float>("loss"), file.read<float>("perplexity"), file.read<float>("code_use")};
    return checkpoint;
}

}  // namespace p2evq
