#pragma once

#include <variant>

#include "core/inference/analysis.h"
#include "core/signal/min_max_pyramid.h"

namespace p2evq {

/// The shapes of QRS complex that a mean would hide from each other.
enum class BeatKind { Upright, Downward, WideUpright, WideDownward };
inline constexpr std::array allBeatKinds{BeatKind::Upright, BeatKind::Downward, BeatKind::WideUpright,
                                         BeatKind::WideDownward};

/// A word or two for a label.
Message describe(BeatKind kind);

/// The direction is that of the larger deflection. Where no finding says whether it is `wide`, its shape decides.
BeatKind kindOf(std::span<const float> patch, std::optional<bool> wide);

using CandidateTrait = std::variant<BeatKind, Finding>;

/// The candidates that have a trait.
struct CandidateGroup {
    CandidateTrait trait;
    std::vector<int> rows = {};  ///< Ascending.
    Vector mean = {};

    bool holds(int row) const { return std::ranges::binary_search(rows, row); }
};

/// Candidates with all that a view says about them.
struct CandidateStudy : Candidates {
    struct Facts {
        std::string subject;
        std::string record;
        float pearsonToMean = 0;
    };

    std::vector<Facts> facts;  ///< One for each item.
    std::size_t people = 0;
    Extent scale;  ///< Holds nine candidates in ten, so that one artefact does not flatten the rest.
    bool simulated = false;
    /// They are the person's enrolled heartbeats. These have negative ids, no subject, and kinds as their only groups.
    bool personal = false;
    Message notice = pseudoEcgNotice();

    MemoryFindings findings;              ///< The model's, with the base rates.
    Evidence evidence = unknownEvidence;  ///< Always the population's.
    std::size_t evidenceCount = 0;        ///< Of how many candidates.
    /// First the kinds, which share out all candidates, then those with each known finding. None is empty.
    std::vector<CandidateGroup> groups;

    bool hasFindings() const { return personal || findings.measured; }
    std::optional<int> rowOfPatch(std::optional<PatchId> id) const;
    /// Null if no candidate has the trait.
    const CandidateGroup* groupWith(const std::optional<CandidateTrait>& trait) const;
};

CandidateStudy studyCandidates(const ModelInfo& info, Candidates candidates);

/// `population` are those of the same beat. `personal` is not empty.
CandidateStudy studyCandidates(const CandidateStudy& population, const PersonalUse& use,
                               const PersonalCandidates& personal);

}  // namespace p2evq
