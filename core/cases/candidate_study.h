#pragma once

#include "core/model/model.h"
#include "core/signal/min_max_pyramid.h"

namespace p2evq {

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

    std::optional<int> rowOfPatch(std::optional<PatchId> id) const;
};

CandidateStudy studyCandidates(const ModelInfo& info, Candidates candidates);

}  // namespace p2evq
