#include "core/codebook/codebook_training.h"

#include <fmt/format.h>

#include <chrono>
#include <numeric>
#include <utility>

#include "core/codebook/checkpoint.h"

namespace p2evq {
namespace {

void reportEpoch(const TrainingCurves& curves, std::size_t epoch, Progress& progress) {
    const auto x = static_cast<double>(epoch + 1);
    progress.curve("loss", x, curves.loss[epoch]);
    progress.curve("perplexity", x, curves.perplexity[epoch]);
    progress.curve("code_use", x, curves.codeUse[epoch]);
}

void closeEpoch(TrainingCheckpoint& run) {
    const double total = std::accumulate(run.epochCounts.begin(), run.epochCounts.end(), 0.0);
    double entropy = 0;
    double used = 0;
    for (std::int64_t& count : run.epochCounts) {
        if (count == 0) continue;
        const double share = static_cast<double>(std::exchange(count, 0)) / total;
        entropy -= share * std::log(share);
        ++used;
    }
    run.curves.loss.push_back(static_cast<float>(std::exchange(run.epochLoss, 0) / total));
    run.curves.perplexity.push_back(static_cast<float>(std::exp(entropy)));
    run.curves.codeUse.push_back(static_cast<float>(used / static_cast<double>(run.epochCounts.size())));
}

std::unique_ptr<TrainingStep> makeStep(const TrainingState& state, const CodebookOptions& options) {
    const Device device = settledDevice(options.device);
    if (device == Device::Cpu) return makeTunedStep(state, options.step);
    return makeTorchStep(state, options.step, device == Device::Cuda);
}

}  // namespace

TrainedCodebook trainCodebook(const ExampleSource& examples, const CodebookOptions& options, Progress& progress) {
    using Clock = std::chrono::steady_clock;
    const std::string fingerprint = fmt::format("{} {} {} {} {}", options.dataFingerprint, options.codes,
                                                options.epochs, options.seed, options.step.learningRate);
    ShuffledBatches batches(examples, options.seed);
    const std::int64_t totalSteps = options.epochs * batches.stepsPerEpoch();

    TrainingCheckpoint run;
    if (options.resume && std::filesystem::exists(options.checkpoint)) {
        run = loadTrainingCheckpoint(options.checkpoint, fingerprint);
        progress.note(msg("Resuming at step %1 of %2.", run.state.steps, totalSteps));
        for (std::size_t epoch = 0; epoch < run.curves.loss.size(); ++epoch) reportEpoch(run.curves, epoch, progress);
    } else {
        if (options.resume) progress.note(msg("There is no checkpoint to resume from, so training starts afresh."));
        run.state = TrainingState::initial(examples.keyWidth(), examples.targetWidth(), options.codes, options.seed);
        run.epochCounts.resize(options.codes);
    }
    const std::unique_ptr<TrainingStep> trainer = makeStep(run.state, options);

    Clock::time_point lastSaved = Clock::now();
    const auto save = [&] {
        run.state = trainer->state();
        if (!options.checkpoint.empty()) saveTrainingCheckpoint(options.checkpoint, fingerprint, run);
        lastSaved = Clock::now();
    };
    Matrix keys;
    Matrix targets;
    const std::int64_t firstStep = run.state.steps;
    try {
        for (std::int64_t step = firstStep; step < totalSteps; ++step) {
            progress.report(static_cast<double>(step - firstStep), static_cast<double>(totalSteps - firstStep));
            batches.fill(step, keys, targets, progress);
            const StepResult result = trainer->run(keys, targets);
            if (!std::isfinite(result.loss)) {
                throw Error(msg("Training diverged at step %1. Check the recordings and the encoder's weights.", step));
            }
            run.epochLoss += static_cast<double>(result.loss) * static_cast<double>(keys.rows());
            for (const Token token : result.tokens) ++run.epochCounts[token];
            if ((step + 1) % batches.stepsPerEpoch() == 0) {
                closeEpoch(run);
                reportEpoch(run.curves, run.curves.loss.size() - 1, progress);
            }
            if (std::chrono::duration<double>(Clock::now() - lastSaved).count() >= options.checkpointSeconds) save();
        }
    } catch (const Cancelled&) {
        save();
        if (!options.checkpoint.empty()) progress.note(msg("The run can be resumed from %1.", options.checkpoint));
        throw;
    }
    save();
    return {run.state.codebook(), run.curves};
}

}  // namespace p2evq
