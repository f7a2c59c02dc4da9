#include "core/cases/candidate_study.h"

#include "core/base/statistics.h"

namespace p2evq {

namespace {

Extent scaleOfCandidates(const Matrix& ecg) {
    Vector lows = ecg.rowwise().minCoeff().transpose();
    Vector highs = ecg.rowwise().maxCoeff().transpose();
    std::sort(lows.begin(), lows.end());
    std::sort(highs.begin(), highs.end());
    const Index outliers = lows.size() / 20;
    return {lows[outliers], highs[highs.size() - 1 - outliers]};
}

}  // namespace

std::optional<int> CandidateStudy::rowOfPatch(std::optional<PatchId> id) const {
    const auto found = std::ranges::find_if(items, [id](const Candidate& candidate) { return candidate.id == id; });
    return found == items.end() ? std::nullopt : std::optional(static_cast<int>(found - items.begin()));
}

CandidateStudy studyCandidates(const ModelInfo& info, Candidates candidates) {
    CandidateStudy study;
    static_cast<Candidates&>(study) = std::move(candidates);
    study.simulated = info.simulated;
    std::set<std::int32_t> people;
    for (Index row = 0; row < std::ssize(study.items); ++row) {
        const PatchOrigin& origin = study.items[row].origin;
        people.insert(origin.subject);
        study.facts.push_back({info.subjects.at(origin.subject), info.records.at(origin.record).name,
                               static_cast<float>(pearson(rowOf(study.ecg, row), spanOf(study.mean)))});
    }
    study.people = people.size();
    if (!people.empty()) study.scale = scaleOfCandidates(study.ecg);
    return study;
}

}  // namespace p2evq
