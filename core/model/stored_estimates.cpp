#include "core/model/stored_estimates.h"

#include "core/base/parallel.h"

namespace p2evq {
namespace {

constexpr const char* estimateMeans = "estimates/mean";
constexpr const char* estimateSpreads = "estimates/spread";
constexpr const char* estimateIntervals = "estimates/interval_s";
constexpr const char* estimateEvidence = "estimates/evidence";

}  // namespace

EstimateTable openStoredEstimates(std::shared_ptr<const Hdf5Reader> file, Token codeCount) {
    if (!file->has("estimates")) return {};
    const bool hasEvidence = file->has(estimateEvidence);
    const Shape patches{static_cast<std::size_t>(codeCount), patchSamples};
    if (file->shape(estimateMeans) != patches || file->shape(estimateSpreads) != patches ||
        file->shape(estimateIntervals) != Shape{patches[0]} ||
        (hasEvidence && file->shape(estimateEvidence) != Shape{patches[0], allFindings.size()})) {
        throw file->damaged("estimates");
    }
    return [file = std::move(file), hasEvidence](Token token) {
        BeatEstimate estimate{Vector(patchSamples), Vector(patchSamples)};
        file->readRows(estimateMeans, token, 1, estimate.mean.data());
        file->readRows(estimateSpreads, token, 1, estimate.spread.data());
        file->readRows(estimateIntervals, token, 1, &estimate.intervalSeconds);
        if (hasEvidence) file->readRows(estimateEvidence, token, 1, estimate.evidence.data());
        return estimate;
    };
}

void storeEstimates(Hdf5Writer& file, const EcgMemory& memory, const Codebook& codebook,
                    const RetrievalOptions& options, Progress& progress) {
    Matrix means(codebook.size(), patchSamples);
    Matrix spreads(codebook.size(), patchSamples);
    Matrix evidence(codebook.size(), allFindings.size());
    std::vector<float> intervals(codebook.size());
    parallelFor(intervals.size(), [&](std::size_t token) {
        progress.checkCancelled();
        const BeatEstimate estimate = estimateFrom(retrieve(memory, codebook, static_cast<Token>(token), options));
        means.row(token) = estimate.mean;
        spreads.row(token) = estimate.spread;
        std::ranges::copy(estimate.evidence, evidence.row(token).data());
        intervals[token] = estimate.intervalSeconds;
    });
    file.writeMatrix(estimateMeans, means);
    file.writeMatrix(estimateSpreads, spreads);
    file.writeMatrix(estimateEvidence, evidence);
    file.write(estimateIntervals, intervals);
}

}  // namespace p2evq
