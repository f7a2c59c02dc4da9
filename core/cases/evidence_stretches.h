#pragma once

#include "core/inference/analysis.h"

namespace p2evq {

/// The share from which a finding deserves a look: three times its base rate, but no less than a quarter of the
/// candidates and no more than half.
float notableShare(const FindingSkill& skill);

/// A run of beats among whose candidates a finding is notable.
struct EvidenceStretch {
    std::size_t firstBeat = 0;
    double startSeconds = 0;
    double endSeconds = 0;
    std::size_t notableBeats = 0;  ///< A short pause does not end a stretch, so it may hold other beats too.
    float meanShare = 0;           ///< Over the notable beats.
};

/// In time order, and none for a finding that a PPG cannot tell.
std::vector<EvidenceStretch> evidenceStretches(const Analysis& analysis, Finding finding, const FindingSkill& skill);

/// How much of any span some stretches cover, in logarithmic time.
class Coverage {
public:
    Coverage() = default;
    /// They are in time order and do not overlap.
    template <class Stretch>
    explicit Coverage(const std::vector<Stretch>& stretches) {
        for (const Stretch& stretch : stretches) {
            spans_.push_back({stretch.startSeconds, stretch.endSeconds, totalSeconds_});
            totalSeconds_ += stretch.endSeconds - stretch.startSeconds;
        }
    }

    double totalSeconds() const { return totalSeconds_; }
    /// From 0 to 1.
    double share(double fromSeconds, double toSeconds) const;

private:
    struct Span {
        double startSeconds;
        double endSeconds;
        double secondsBefore;
    };

    std::vector<Span> spans_;
    double totalSeconds_ = 0;
};

}  // namespace p2evq
