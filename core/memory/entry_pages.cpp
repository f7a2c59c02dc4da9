#include "core/memory/entry_pages.h"

#include <algorithm>

namespace p2evq {

int entryPageCount(const EcgMemory& memory, Token token) {
    return static_cast<int>(std::max<PatchId>(1, (memory.entry(token).size() + entryPageSize - 1) / entryPageSize));
}

Candidates entryPage(const EcgMemory& memory, Token token, int page) {
    const PatchRange entry = memory.entry(token);
    const PatchId first = std::clamp(entry.begin + page * entryPageSize, entry.begin, entry.end);
    const std::vector<PatchId> ids = PatchRange{first, std::min(first + entryPageSize, entry.end)}.ids();
    Candidates result;
    result.token = token;
    if (ids.empty()) return result;

    const std::vector<PatchOrigin> origins = memory.origins(ids);
    for (std::size_t item = 0; item < ids.size(); ++item) result.items.push_back({ids[item], token, origins[item]});
    result.ecg = memory.ecg(ids);
    result.mean = result.ecg.colwise().mean();
    result.spread = (result.ecg.rowwise() - result.mean).array().square().colwise().mean().sqrt();
    return result;
}

std::vector<PatchId> entrySample(const EcgMemory& memory, Token token) {
    const PatchRange entry = memory.entry(token);
    std::vector<PatchId> ids(std::min(entry.size(), entryPageSize));
    for (PatchId item = 0; item < std::ssize(ids); ++item)
        ids[item] = entry.begin + item * entry.size() / std::ssize(ids);
    return ids;
}

}  // namespace p2evq
