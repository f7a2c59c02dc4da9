#include "core/evaluation/probing/conditions.h"

#include <map>
#include <set>

namespace p2evq {
namespace {

Condition ppgOnlyCondition() {
    return {"ppg", {{BlockKind::Ppg}}};
}

Condition fusedCondition(std::string name, int candidates, bool shuffledAtTest = false) {
    return {std::move(name), {{BlockKind::Ppg}, {BlockKind::PseudoEcg, candidates}}, shuffledAtTest};
}

}  // namespace

std::vector<Condition> comparisonConditions(int candidates,
                                            const std::vector<std::shared_ptr<const Encoder>>& baselines) {
    std::vector<Condition> conditions{ppgOnlyCondition(), fusedCondition("fused", candidates)};
    std::map<std::string, int> uses;  // Several TorchScript files go by one name.
    for (const auto& encoder : baselines) {
        std::string name = encoder->spec().name;
        if (const int use = ++uses[name]; use > 1) name += "_" + std::to_string(use);
        conditions.push_back({std::move(name), {{BlockKind::Baseline, 0, encoder}}});
    }
    return conditions;
}

std::vector<Condition> controlConditions(int candidates) {
    return {ppgOnlyCondition(),
            {"ppg_wide", {{BlockKind::Ppg}, {BlockKind::PpgAlternative}}},
            fusedCondition("fused", candidates),
            fusedCondition("fused_shuffled", candidates, true),
            {"ppg_duplicated", {{BlockKind::Ppg}, {BlockKind::Ppg}}},
            {"fused_mean_beat", {{BlockKind::Ppg}, {BlockKind::MeanBeatEcg}}},
            {"fused_true_ecg", {{BlockKind::Ppg}, {BlockKind::TrueEcg}}}};
}

std::vector<std::string> controlNames() {
    std::vector<std::string> names;
    for (const Condition& condition : controlConditions(1)) {
        if (condition.name != "ppg" && condition.name != "fused") names.push_back(condition.name);
    }
    return names;
}

std::vector<Condition> candidateConditions(const std::vector<int>& counts) {
    std::vector<Condition> conditions{ppgOnlyCondition()};
    for (const int count : std::set(counts.begin(), counts.end())) {
        if (count > 0) conditions.push_back(fusedCondition("fused_c" + std::to_string(count), count));
    }
    return conditions;
}

Message conditionTitle(const ConditionResult& condition) {
    const std::string& name = condition.name;
    if (name == "ppg") return msg("PPG only");
    if (name == "ppg_wide") return msg("Wider PPG");
    if (name == "ppg_duplicated") return msg("PPG duplicated");
    if (name == "fused") return msg("Fused");
    if (name == "fused_shuffled") return msg("Fused, shuffled at test");
    if (name == "fused_mean_beat") return msg("Fused with the mean beat");
    if (name == "fused_true_ecg") return msg("Fused with the true ECG");
    if (name == "alarm_type") return msg("The alarm's type alone");
    if (name.starts_with("fused_c")) return msg("Fused, C = %1", condition.candidates);
    return encoderTitle(name);
}

Message encoderTitle(const std::string& name) {
    for (const EncoderDescription& encoder : encodersFor(Modality::Ppg)) {
        if (encoder.name == name) return encoder.title;
    }
    return Message(name);
}

}  // namespace p2evq
