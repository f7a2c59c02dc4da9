#include "core/model/model.h"

#include <map>

#include "core/base/parallel.h"

namespace p2evq {

RetrievalOptions ModelInfo::defaultRetrieval() const {
    RetrievalOptions options;
    options.perSubject = recipe.perSubject;
    options.borrow = recipe.borrow;
    options.seed = seed;
    return options;
}

Model::Model(std::filesystem::path path, ModelInfo info, Codebook codebook, std::shared_ptr<const EcgMemory> memory,
             EstimateTable defaultEstimates, EncoderContext context)
    : path_(std::move(path)),
      info_(std::move(info)),
      codebook_(std::move(codebook)),
      memory_(std::move(memory)),
      defaultEstimates_(std::move(defaultEstimates)),
      context_(std::move(context)) {
    // Weights often travel with the model.
    if (!path_.empty()) context_.searchPaths.push_back(std::filesystem::absolute(path_).parent_path());
}

const Encoder& Model::encoder(Modality modality, Progress& progress) const {
    const std::lock_guard lock(encoderMutex_);
    const bool ppg = modality == Modality::Ppg;
    std::shared_ptr<const Encoder>& encoder = encoders_[ppg ? 0 : 1];
    if (!encoder) encoder = loadEncoder(ppg ? info_.ppgEncoder : info_.ecgEncoder, modality, context_, progress);
    return *encoder;
}

Candidates Model::retrieve(Token token, const RetrievalOptions& options) const {
    return p2evq::retrieve(*memory_, codebook_, token, options);
}

std::vector<std::shared_ptr<const BeatEstimate>> Model::estimates(std::span<const Token> tokens,
                                                                  const RetrievalOptions& options,
                                                                  Progress& progress) const {
    using Estimate = std::shared_ptr<const BeatEstimate>;
    std::map<Token, Estimate> found;
    std::vector<Token> missing;
    {
        const std::lock_guard lock(estimateMutex_);
        if (estimates_.empty() || estimateOptions_ != options) {
            estimateOptions_ = options;
            estimates_.assign(codebook_.size(), nullptr);
        }
        for (const Token token : tokens) {
            if (found.emplace(token, estimates_.at(token)).second && !estimates_[token]) missing.push_back(token);
        }
    }
    const bool stored = defaultEstimates_ && options == defaultRetrieval();
    std::atomic<int> done = 0;
    parallelFor(missing.size(), [&](std::size_t i) {
        progress.report(done++, static_cast<double>(missing.size()));
        const Estimate estimate = std::make_shared<BeatEstimate>(stored ? defaultEstimates_(missing[i])
                                                                        : estimateFrom(retrieve(missing[i], options)));
        const std::lock_guard lock(estimateMutex_);
        found[missing[i]] = estimate;
        if (estimateOptions_ == options) estimates_[missing[i]] = estimate;
    });

    std::vector<Estimate> result;
    result.reserve(tokens.size());
    for (const Token token : tokens) result.push_back(found[token]);
    return result;
}

BeatEstimate Model::meanBeat(const Exclusions& excluded) const {
    BeatEstimate mean{info_.meanBeat, Vector::Zero(patchSamples), info_.meanIntervalSeconds};
    // Taking the excluded patches out of the stored mean spares reading the others.
    Eigen::RowVectorXd difference = Eigen::RowVectorXd::Zero(patchSamples);
    double intervalDifference = 0;
    PatchId kept = memory_->patchCount();
    const auto takeOut = [&](const std::vector<PatchId>& ids) {
        const Matrix patches = memory_->ecg(ids);
        for (const auto& patch : patches.rowwise()) difference += (mean.mean - patch).cast<double>();
        for (const PatchOrigin& origin : memory_->origins(ids))
            intervalDifference += mean.intervalSeconds - origin.usualIntervalSeconds;
        kept -= std::ssize(ids);
    };
    for (const Token token : excluded.codes) takeOut(memory_->entry(token).ids());
    std::vector<PatchId> single;
    std::ranges::copy_if(excluded.patches, std::back_inserter(single),
                         [&](PatchId id) { return !excluded.codes.contains(memory_->tokenOf(id)); });
    takeOut(single);
    if (kept == 0)
        throw Error(
            msg("Every patch of the model is excluded, so there is nothing to retrieve. Undo some exclusions."));
    mean.mean += (difference / static_cast<double>(kept)).cast<float>();
    mean.intervalSeconds += static_cast<float>(intervalDifference / static_cast<double>(kept));
    return mean;
}

}  // namespace p2evq
