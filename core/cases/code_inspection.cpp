#include "core/cases/code_inspection.h"

#include "core/memory/entry_pages.h"

namespace p2evq {

CodeInspection inspectCode(const CodeRequest& request) {
    constexpr std::size_t similarCodesListed = 30;
    const Model& model = *request.model;
    const EcgMemory& memory = model.memory();
    const auto retrieved = [&](Token token) -> CodePatches {
        return {studyCandidates(model.info(), model.retrieve(token, request.retrieval)),
                memory.ppg(entrySample(memory, token))};
    };
    CodeInspection code;
    code.pageCount = entryPageCount(memory, request.token);
    code.similar = similarCodes(model.codebook(), *request.statistics, request.token, similarCodesListed);
    code.sides = {request.page
                      ? CodePatches{studyCandidates(model.info(), entryPage(memory, request.token, *request.page)), {}}
                      : retrieved(request.token)};

    std::vector<PatchId> ids;
    for (const Candidate& candidate : code.sides.front().candidates.items) ids.push_back(candidate.id);
    code.candidatePulses = memory.ppg(ids);
    if (request.page) code.sides.front().members = code.candidatePulses;
    if (request.beat) code.query = queryPatch(model, request.analysis->pulses, *request.beat);

    const Token other = request.other.value_or(code.similar.empty() ? request.token : code.similar.front().token);
    if (request.compare && other != request.token) {
        code.sides.push_back(retrieved(other));
        code.likeness = compareCodes(model.codebook(), *request.statistics, request.token, other);
    }
    return code;
}

}  // namespace p2evq
