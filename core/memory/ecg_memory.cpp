#include "core/memory/ecg_memory.h"

#include <algorithm>
#include <numeric>

namespace p2evq {
namespace {

Matrix gatherRows(const Matrix& matrix, const Filing& filing, std::span<const PatchId> ids) {
    Matrix rows(ids.size(), matrix.cols());
    for (Index i = 0; i < rows.rows(); ++i) rows.row(i) = matrix.row(filing.rows.at(ids[i]));
    return rows;
}

}  // namespace

std::vector<PatchId> PatchRange::ids() const {
    std::vector<PatchId> ids(size());
    std::iota(ids.begin(), ids.end(), begin);
    return ids;
}

Token EcgMemory::tokenOf(PatchId id) const {
    return static_cast<Token>(std::ranges::upper_bound(offsets(), id) - offsets().begin() - 1);
}

Filing fileByToken(Token codeCount, std::span<const Token> tokens) {
    Filing filing{std::vector<PatchId>(codeCount + 1), std::vector<PatchId>(tokens.size())};
    for (const Token token : tokens) ++filing.offsets.at(token + 1);
    std::partial_sum(filing.offsets.begin(), filing.offsets.end(), filing.offsets.begin());
    std::vector<PatchId> next = filing.offsets;
    for (PatchId row = 0; row < std::ssize(tokens); ++row) filing.rows[next[tokens[row]]++] = row;
    return filing;
}

ResidentMemory::ResidentMemory(Token codeCount, std::span<const Token> tokens, Matrix ecg, Matrix ppg,
                               std::vector<PatchOrigin> origins)
    : filing_(fileByToken(codeCount, tokens)),
      ecg_(std::move(ecg)),
      ppg_(std::move(ppg)),
      origins_(std::move(origins)) {}

Matrix ResidentMemory::ecg(std::span<const PatchId> ids) const {
    return gatherRows(ecg_, filing_, ids);
}

Matrix ResidentMemory::ppg(std::span<const PatchId> ids) const {
    return gatherRows(ppg_, filing_, ids);
}

std::vector<PatchOrigin> ResidentMemory::origins(std::span<const PatchId> ids) const {
    std::vector<PatchOrigin> origins;
    origins.reserve(ids.size());
    for (const PatchId id : ids) origins.push_back(origins_[filing_.rows.at(id)]);
    return origins;
}

}  // namespace p2evq
