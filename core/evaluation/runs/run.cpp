#include "core/evaluation/runs/run.h"

#include <algorithm>
#include <array>

namespace p2evq {

const char* nameOf(Experiment experiment) {
    constexpr std::array names{"comparison", "controls", "candidates", "fidelity", "efficiency"};
    return names.at(static_cast<std::size_t>(experiment));
}

Message describe(Experiment experiment) {
    switch (experiment) {
        case Experiment::Controls:
            return msg("Controls");
        case Experiment::Candidates:
            return msg("Number of candidates");
        case Experiment::Fidelity:
            return msg("Retrieval fidelity");
        case Experiment::Efficiency:
            return msg("Retrieval efficiency");
        case Experiment::Comparison:
            break;
    }
    return msg("Probe comparison");
}

const ConditionResult* ProbingResult::condition(const std::string& name) const {
    const auto found = std::ranges::find(conditions, name, &ConditionResult::name);
    return found == conditions.end() ? nullptr : &*found;
}

const AurocDifference* ProbingResult::difference(const std::string& name, const std::string& reference) const {
    const auto found = std::ranges::find_if(differences, [&](const AurocDifference& difference) {
        return difference.condition == name && difference.reference == reference;
    });
    return found == differences.end() ? nullptr : &*found;
}

Ranking ProbingResult::ranking(const ConditionResult& condition) const {
    Labels labels(rows.size());
    std::ranges::transform(rows, labels.begin(), &ScoredRow::label);
    return {condition.scores, labels};
}

}  // namespace p2evq
