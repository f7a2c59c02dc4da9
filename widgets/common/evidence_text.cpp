#include "widgets/common/evidence_text.h"

#include <cmath>

#include "widgets/common/text.h"
#include "widgets/common/value_text.h"

namespace p2evq {

namespace {

QString perHundred(double share) {
    return formatNumber(100 * share, share > 0 && share < 0.0095 ? 1 : 0);
}

}  // namespace

QString EvidenceText::name(Finding finding) {
    return PerFinding<QString>{tr("Irregular"), tr("Ectopic"), tr("Hidden"), tr("Wide")}.at(finding);
}

QString EvidenceText::percent(double share) {
    return tr("%1%").arg(perHundred(share));
}

QString EvidenceText::withheld(const FindingSkill& skill, float share) {
    if (skill.known() && !skill.ppgCanTell()) return tr("a PPG cannot tell");
    return skill.known() && !std::isnan(share) ? QString() : tr("unknown");
}

QString EvidenceText::withheld(const MemoryFindings& findings) {
    if (!findings.measured) return tr("Unknown: this model stores no findings. Train it again to get them.");
    QStringList parts;
    for (const Finding finding : allFindings) {
        const QString reason = withheld(findings.skills[finding]);
        if (!reason.isEmpty()) parts << tr("%1: %2").arg(toQString(describe(finding)), reason);
    }
    return parts.join(" · ");
}

QString EvidenceText::sentence(const MemoryFindings& findings, Finding finding, float share, std::size_t count) {
    const FindingSkill& skill = findings.skills[finding];
    if (!skill.ppgCanTell()) return toQString(findings.summary(finding));
    if (std::isnan(share)) return tr("%1: %2").arg(toQString(describe(finding)), withheld(skill, share));
    const PerFinding<QString> patterns{
        tr("%1 of these %2 heartbeats came from an irregular rhythm with no P wave; %3 in 100 do in the whole memory."),
        tr("%1 of these %2 heartbeats were ectopic; %3 in 100 are in the whole memory."),
        tr("%1 of these %2 heartbeats were followed by one that gave no pulse; %3 in 100 are in the whole memory."),
        tr("%1 of these %2 heartbeats had a wide QRS; %3 in 100 do in the whole memory.")};
    return patterns.at(finding)
        .arg(qRound(share * static_cast<float>(count)))
        .arg(count)
        .arg(perHundred(skill.baseRate));
}

QString EvidenceText::skill(const MemoryFindings& findings, Finding finding) {
    const FindingSkill& skill = findings.skills[finding];
    QString summary = toQString(findings.summary(finding));
    if (!skill.known()) return summary;
    return tr("%1 The memory holds it in %2 of its heartbeats, from %3 people.")
        .arg(summary, percent(skill.baseRate), QString::number(skill.people));
}

QStringList EvidenceText::skills(const MemoryFindings& findings) {
    if (!findings.measured) return {withheld(findings)};
    QStringList lines;
    for (const Finding finding : allFindings) lines << skill(findings, finding);
    return lines;
}

}  // namespace p2evq
