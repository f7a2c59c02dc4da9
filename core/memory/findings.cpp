#include "core/memory/findings.h"

#include <cmath>

namespace p2evq {

const char* nameOf(Finding finding) {
    constexpr PerFinding<const char*> names{"irregular_no_p", "ectopic", "hidden_beat", "wide_qrs"};
    return names.at(finding);
}

Message describe(Finding finding) {
    const PerFinding<Message> labels{msg("Irregular, no P wave"), msg("Ectopic beat"), msg("Hidden beat"),
                                     msg("Wide QRS")};
    return labels.at(finding);
}

Evidence MemoryFindings::whereKnown(Evidence shares) const {
    for (const Finding finding : allFindings) {
        if (!skills[finding].known()) shares[finding] = unknownShare;
    }
    return shares;
}

Message MemoryFindings::summary(Finding finding) const {
    const FindingSkill& skill = skills[finding];
    const auto rounded = [](float value) { return std::round(1000.0 * value) / 1000; };
    if (!measured) return msg("%1: unknown, because this model stores no findings. Train it again.", describe(finding));
    if (!skill.known()) {
        return msg("%1: unknown, because the memory holds it from too few people (%2 of the %3 needed).",
                   describe(finding), skill.people, FindingSkill::fewestPeople);
    }
    if (!skill.ppgCanTell())
        return msg("%1: a PPG cannot tell with this model (AUROC %2).", describe(finding), rounded(skill.auroc));
    return msg("%1: AUROC %2 and calibration error %3, with each person's own heartbeats left out of their candidates.",
               describe(finding), rounded(skill.auroc), rounded(skill.calibrationError));
}

}  // namespace p2evq
