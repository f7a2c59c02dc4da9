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

void addGroup(CandidateStudy& study, CandidateTrait trait, const std::function<bool(int)>& belongs) {
    CandidateGroup group{trait};
    for (int row = 0; row < std::ssize(study.items); ++row) {
        if (belongs(row)) group.rows.push_back(row);
    }
    if (group.rows.empty()) return;
    group.mean = study.ecg(group.rows, Eigen::all).colwise().mean();
    study.groups.push_back(std::move(group));
}

void addGroups(CandidateStudy& study) {
    const auto shows = [&](int row, Finding finding) { return has(study.items[row].origin.findings, finding); };
    for (const BeatKind kind : allBeatKinds) {
        addGroup(study, kind, [&](int row) {
            const auto wide = study.hasFindings() ? std::optional(shows(row, WideQrs)) : std::nullopt;
            return kindOf(rowOf(study.ecg, row), wide) == kind;
        });
    }
    for (const Finding finding : allFindings) {
        if (!study.personal && study.findings.skills[finding].known())
            addGroup(study, finding, [&](int row) { return shows(row, finding); });
    }
}

}  // namespace

Message describe(BeatKind kind) {
    const std::array labels{msg("upright"), msg("downward"), msg("wide, up"), msg("wide, down")};
    return labels.at(static_cast<std::size_t>(kind));
}

BeatKind kindOf(std::span<const float> patch, std::optional<bool> wide) {
    constexpr std::size_t reach = 10;          // 80 ms on either side of the R peak.
    constexpr std::ptrdiff_t wideSamples = 8;  // 64 ms at half its height is about 120 ms at its base.
    const auto baseline = static_cast<float>(median({patch.begin(), patch.end()}));
    const std::span<const float> qrs = patch.subspan(patchAnchor - reach, 2 * reach + 1);
    const float tip = std::ranges::max(qrs, {}, [&](float value) { return std::abs(value - baseline); }) - baseline;
    const auto beyondHalf = [&](float value) { return (value - baseline) * tip > tip * tip / 2; };
    if (wide.value_or(std::ranges::count_if(qrs, beyondHalf) >= wideSamples)) {
        return tip < 0 ? BeatKind::WideDownward : BeatKind::WideUpright;
    }
    return tip < 0 ? BeatKind::Downward : BeatKind::Upright;
}

const CandidateGroup* CandidateStudy::groupWith(const std::optional<CandidateTrait>& trait) const {
    const auto found = trait ? std::ranges::find(groups, *trait, &CandidateGroup::trait) : groups.end();
    return found == groups.end() ? nullptr : &*found;
}

std::optional<int> CandidateStudy::rowOfPatch(std::optional<PatchId> id) const {
    const auto found = std::ranges::find_if(items, [id](const Candidate& candidate) { return candidate.id == id; });
    return found == items.end() ? std::nullopt : std::optional(static_cast<int>(found - items.begin()));
}

CandidateStudy studyCandidates(const ModelInfo& info, Candidates candidates) {
    CandidateStudy study;
    static_cast<Candidates&>(study) = std::move(candidates);
    study.simulated = info.simulated;
    study.findings = info.findings;
    study.evidence = info.findings.whereKnown(sharesOf(study.items));
    study.evidenceCount = study.items.size();
    addGroups(study);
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

CandidateStudy studyCandidates(const CandidateStudy& population, const PersonalUse& use,
                               const PersonalCandidates& personal) {
    CandidateStudy study = population;
    static_cast<Candidates&>(study) = {population.token, {}, personal.ecg, personal.mean, personal.spread};
    study.facts.clear();
    study.groups.clear();
    study.personal = true;
    study.people = 1;
    study.simulated = population.simulated || use.person->simulated();
    study.notice = use.notice;
    for (const PersonalCandidate& beat : personal.items) {
        const Index row = std::ssize(study.items);
        study.items.push_back(
            {-1 - row,
             beat.token.value_or(-1),
             {.intervalSeconds = beat.intervalSeconds, .timeSeconds = beat.timeSeconds, .findings = beat.findings}});
        study.facts.push_back(
            {"", beat.recording, static_cast<float>(pearson(rowOf(study.ecg, row), spanOf(study.mean)))});
    }
    study.scale = scaleOfCandidates(study.ecg);
    addGroups(study);
    return study;
}

}  // namespace p2evq
