#pragma once

#include <QCoreApplication>
#include <QStringList>

#include "core/memory/findings.h"

namespace p2evq {

/// How all views word evidence. It is about the candidates, who are other people, and never says that this person has a
/// condition.
class EvidenceText {
    Q_DECLARE_TR_FUNCTIONS(EvidenceText)

public:
    /// One word, for a column or a lane.
    static QString name(Finding finding);
    /// "62%", or "0.4%" below one in a hundred.
    static QString percent(double share);
    /// What stands in place of a share: "unknown" or "a PPG cannot tell". Empty if the share can be shown.
    static QString withheld(const FindingSkill& skill, float share = 0);
    /// The same for all such findings on one line; empty if there are none.
    static QString withheld(const MemoryFindings& findings);
    /// The share among `count` candidates beside its base rate, or why there is none.
    static QString sentence(const MemoryFindings& findings, Finding finding, float share, std::size_t count);
    /// What the model can tell of a finding, and its base rate.
    static QString skill(const MemoryFindings& findings, Finding finding);
    static QStringList skills(const MemoryFindings& findings);
};

}  // namespace p2evq
