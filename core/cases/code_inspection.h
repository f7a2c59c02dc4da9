#pragma once

#include "core/cases/candidate_study.h"
#include "core/inference/analysis.h"
#include "core/memory/code_statistics.h"

namespace p2evq {

struct CodeRequest {
    ModelPtr model;
    std::shared_ptr<const CodebookStatistics> statistics;
    RetrievalOptions retrieval;
    Token token = 0;
    std::optional<int> page = {};  ///< Of the whole entry, from 0, in place of the candidates.
    bool compare = false;
    std::optional<Token> other = {};                ///< To compare with; empty for the nearest code.
    std::shared_ptr<const Analysis> analysis = {};  ///< With `beat`, gives the query.
    std::optional<std::size_t> beat = {};
};

struct CodePatches {
    CandidateStudy candidates;
    Matrix members;  ///< PPG patches from all over the entry, or those of the page.
};

/// What one code is made of.
struct CodeInspection {
    std::vector<CodePatches> sides;       ///< The code asked for, and then the other one if there is one.
    std::optional<SimilarCode> likeness;  ///< Of two sides.
    Matrix candidatePulses;               ///< The PPG that came with each candidate of the first side.
    Vector query;                         ///< The beat's PPG patch.
    std::vector<SimilarCode> similar;
    int pageCount = 1;
};

/// Reads the model's memory, so a damaged file throws Error.
CodeInspection inspectCode(const CodeRequest& request);

}  // namespace p2evq
