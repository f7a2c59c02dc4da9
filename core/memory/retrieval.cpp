#include "core/memory/retrieval.h"

#include <algorithm>
#include <numeric>

#include "core/base/error.h"
#include "core/base/random.h"

namespace p2evq {
namespace {

/// The search for further subjects ends after this many patches, which bounds the cost on a large memory of few people.
constexpr std::size_t mostPatchesSearched = 30'000;

/// Takes patches entry by entry, in seeded random order, while they fit under the cap for their subject.
class CandidatePool {
public:
    CandidatePool(const EcgMemory& memory, const RetrievalOptions& options, Token token)
        : memory_(memory), options_(options), random_(options.seed, token), wanted_(options.candidates) {}

    bool empty() const { return offers_.empty(); }
    bool satisfied() const {
        return withinCap_ >= wanted_ || (searched_ >= mostPatchesSearched && offers_.size() >= wanted_);
    }

    void addEntry(Token token) {
        if (options_.excluded.codes.contains(token)) return;
        const std::vector<PatchId> ids = memory_.entry(token).ids();
        const std::vector<PatchOrigin> origins = memory_.origins(ids);
        std::vector<std::size_t> order(ids.size());
        std::iota(order.begin(), order.end(), 0);
        // Shuffled before exclusions apply, so that excluding one patch leaves the others in place.
        random_.shuffle(order);
        for (const std::size_t i : order) {
            if (satisfied()) return;
            ++searched_;
            if (options_.excluded.patches.contains(ids[i])) continue;
            const auto subject = static_cast<std::size_t>(origins[i].subject);
            if (subject >= perSubject_.size()) perSubject_.resize(subject + 1);
            const int taken = ++perSubject_[subject];
            const int excess = options_.perSubject > 0 ? std::max(0, taken - options_.perSubject) : 0;
            if (excess == 0) ++withinCap_;
            if (taken <= options_.candidates) offers_.push_back({{ids[i], token, origins[i]}, excess});
        }
    }

    /// If too few subjects were found, the cap rises by one at a time until there are enough patches.
    std::vector<Candidate> take() const {
        std::vector<std::pair<int, std::size_t>> ranked;
        ranked.reserve(offers_.size());
        for (std::size_t i = 0; i < offers_.size(); ++i) ranked.emplace_back(offers_[i].excess, i);
        if (ranked.size() > wanted_) {
            std::ranges::nth_element(ranked, ranked.begin() + options_.candidates);
            ranked.resize(wanted_);
        }
        std::ranges::sort(ranked, {}, &std::pair<int, std::size_t>::second);
        std::vector<Candidate> candidates;
        candidates.reserve(ranked.size());
        for (const auto& [excess, index] : ranked) candidates.push_back(offers_[index].candidate);
        return candidates;
    }

private:
    struct Offer {
        Candidate candidate;
        int excess;  ///< How far the cap must rise to admit it.
    };

    const EcgMemory& memory_;
    const RetrievalOptions& options_;
    Random random_;
    std::size_t wanted_;
    std::size_t withinCap_ = 0;
    std::size_t searched_ = 0;
    std::vector<int> perSubject_;
    std::vector<Offer> offers_;
};

}  // namespace

std::vector<Candidate> chooseCandidates(const EcgMemory& memory, const Codebook& codebook, Token token,
                                        const RetrievalOptions& options) {
    if (options.candidates < 1) throw Error(msg("The number of candidates must be at least 1."));
    CandidatePool pool(memory, options, token);
    const auto needsMore = [&] { return options.borrow ? !pool.satisfied() : pool.empty(); };
    pool.addEntry(token);
    if (needsMore()) {
        for (const Assignment& neighbour : codebook.neighbours(token)) {
            pool.addEntry(neighbour.token);
            if (!needsMore()) break;
        }
    }
    if (pool.empty())
        throw Error(
            msg("Every patch of the model is excluded, so there is nothing to retrieve. Undo some exclusions."));
    return pool.take();
}

Candidates retrieve(const EcgMemory& memory, const Codebook& codebook, Token token, const RetrievalOptions& options) {
    Candidates candidates;
    candidates.token = token;
    candidates.items = chooseCandidates(memory, codebook, token, options);
    std::vector<PatchId> ids;
    ids.reserve(candidates.items.size());
    for (const Candidate& candidate : candidates.items) ids.push_back(candidate.id);
    candidates.ecg = memory.ecg(ids);
    candidates.mean = candidates.ecg.colwise().mean();
    candidates.spread = (candidates.ecg.rowwise() - candidates.mean).array().square().colwise().mean().sqrt();
    return candidates;
}

Evidence sharesOf(std::span<const Candidate> candidates) {
    if (candidates.empty()) return unknownEvidence;
    Evidence shares{};
    for (const Finding finding : allFindings) {
        const auto count =
            std::ranges::count_if(candidates, [&](const Candidate& one) { return has(one.origin.findings, finding); });
        shares[finding] = static_cast<float>(count) / static_cast<float>(candidates.size());
    }
    return shares;
}

BeatEstimate estimateFrom(const Candidates& candidates) {
    float sum = 0;
    for (const Candidate& candidate : candidates.items) sum += candidate.origin.usualIntervalSeconds;
    return {candidates.mean, candidates.spread, sum / static_cast<float>(candidates.items.size()),
            sharesOf(candidates.items)};
}

}  // namespace p2evq
