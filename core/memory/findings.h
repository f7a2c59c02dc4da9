#pragma once

#include <array>
#include <cstdint>
#include <limits>
#include <span>

#include "core/base/message.h"

namespace p2evq {

/// What training measures on the true ECG of each stored heartbeat. docs/method.md gives the rules.
enum Finding : std::uint8_t { IrregularNoP, Ectopic, HiddenBeat, WideQrs };
inline constexpr std::array allFindings{IrregularNoP, Ectopic, HiddenBeat, WideQrs};

template <class T>
using PerFinding = std::array<T, allFindings.size()>;

/// One bit for each Finding, the first lowest.
using FindingSet = std::uint8_t;
constexpr FindingSet only(Finding finding) {
    return static_cast<FindingSet>(1U << finding);
}
constexpr bool has(FindingSet set, Finding finding) {
    return (set & only(finding)) != 0;
}

/// The share of a beat's candidates with each finding; NaN if unknown. It describes those other people's heartbeats.
using Evidence = PerFinding<float>;
inline constexpr float unknownShare = std::numeric_limits<float>::quiet_NaN();
inline constexpr Evidence unknownEvidence{unknownShare, unknownShare, unknownShare, unknownShare};

/// A stable name for files, such as "irregular_no_p".
const char* nameOf(Finding finding);
/// A few words for a label.
Message describe(Finding finding);

/// How a finding stands in a memory, and how well its share predicts it in people who are not among the candidates.
struct FindingSkill {
    static constexpr int fewestPeople = 5;  ///< With fewer, a share would say more about them than about the finding.
    static constexpr float lowestUsefulAuroc = 0.7F;

    int people = 0;      ///< In whom the memory holds it.
    float baseRate = 0;  ///< Its share of all the memory's heartbeats.
    float auroc = unknownShare;
    float calibrationError = unknownShare;

    bool known() const { return people >= fewestPeople; }
    /// False where the finding is unknown too.
    bool ppgCanTell() const { return known() && auroc >= lowestUsefulAuroc; }
};

struct MemoryFindings {
    bool measured = false;  ///< Models of version 1 have none.
    PerFinding<FindingSkill> skills = {};

    /// `shares`, with NaN for each finding that is not known.
    Evidence whereKnown(Evidence shares) const;
    /// One sentence on what the model can tell of a finding.
    Message summary(Finding finding) const;
};

}  // namespace p2evq
