#include "core/memory/finding_skill.h"

#include <algorithm>
#include <cmath>
#include <map>
#include <mutex>

#include "core/base/parallel.h"

namespace p2evq {

void ShareTally::add(float share, bool truth) {
    if (!std::isnan(share)) ++counts_.at(std::lround(share * steps))[truth ? 1 : 0];
}

double ShareTally::auroc() const {
    double falses = 0;
    double trues = 0;
    double ordered = 0;
    for (const auto& [no, yes] : counts_) {
        ordered += yes * (falses + no / 2);
        falses += no;
        trues += yes;
    }
    return falses > 0 && trues > 0 ? ordered / (falses * trues) : unknownShare;
}

double ShareTally::calibrationError() const {
    constexpr int bins = 10;
    std::array<double, bins> gaps{};
    double total = 0;
    for (int step = 0; step <= steps; ++step) {
        const auto& [no, yes] = counts_[step];
        gaps[std::min(step * bins / steps, bins - 1)] += (no + yes) * step / steps - yes;
        total += no + yes;
    }
    double error = 0;
    for (const double gap : gaps) error += std::abs(gap);
    return total > 0 ? error / total : unknownShare;
}

MemoryFindings assessFindings(const EcgMemory& memory, const Codebook& codebook, const RetrievalOptions& options,
                              const Progress& progress) {
    PerFinding<ShareTally> tallies;
    PerFinding<std::set<std::int32_t>> people;
    PerFinding<PatchId> patches{};
    std::mutex mutex;
    parallelFor(memory.codeCount(), [&](std::size_t index) {
        progress.checkCancelled();
        const auto token = static_cast<Token>(index);
        if (memory.entry(token).size() == 0) return;
        const std::vector<Candidate> candidates = chooseCandidates(memory, codebook, token, options);
        const std::vector<PatchOrigin> queries = memory.origins(memory.entry(token).ids());
        const Evidence ofAll = sharesOf(candidates);
        std::map<std::int32_t, Evidence> withoutSubject;
        for (const Candidate& candidate : candidates) {
            const std::int32_t subject = candidate.origin.subject;
            if (withoutSubject.contains(subject)) continue;
            std::vector<Candidate> others = candidates;
            std::erase_if(others, [&](const Candidate& other) { return other.origin.subject == subject; });
            withoutSubject[subject] = sharesOf(others);
        }
        const std::scoped_lock lock(mutex);
        for (const PatchOrigin& query : queries) {
            const auto own = withoutSubject.find(query.subject);
            const Evidence& shares = own == withoutSubject.end() ? ofAll : own->second;
            for (const Finding finding : allFindings) {
                tallies[finding].add(shares[finding], has(query.findings, finding));
                if (!has(query.findings, finding)) continue;
                people[finding].insert(query.subject);
                ++patches[finding];
            }
        }
    });
    MemoryFindings result{.measured = true};
    for (const Finding finding : allFindings) {
        result.skills[finding] = {.people = static_cast<int>(people[finding].size()),
                                  .baseRate = static_cast<float>(patches[finding]) /
                                              static_cast<float>(std::max<PatchId>(1, memory.patchCount())),
                                  .auroc = static_cast<float>(tallies[finding].auroc()),
                                  .calibrationError = static_cast<float>(tallies[finding].calibrationError())};
    }
    return result;
}

}  // namespace p2evq
