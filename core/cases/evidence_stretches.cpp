#include "core/cases/evidence_stretches.h"

#include <algorithm>

namespace p2evq {

namespace {

struct StretchRule {
    double longestPauseSeconds;
    std::size_t fewestBeats;
};

/// One long interval makes no irregular rhythm, and a few even ones do not end it.
constexpr StretchRule rhythmStretchRule{.longestPauseSeconds = 10, .fewestBeats = 8};
/// A single beat counts, and bigeminy or trigeminy makes one stretch.
constexpr StretchRule beatStretchRule{.longestPauseSeconds = 3, .fewestBeats = 1};
/// The last beat of a stretch lasts until the next pulse, but not through a gap.
constexpr double longestBeatSeconds = 2;

}  // namespace

float notableShare(const FindingSkill& skill) {
    return std::clamp(3 * skill.baseRate, 0.25F, 0.5F);
}

std::vector<EvidenceStretch> evidenceStretches(const Analysis& analysis, Finding finding, const FindingSkill& skill) {
    if (!skill.ppgCanTell()) return {};
    const StretchRule rule = finding == IrregularNoP ? rhythmStretchRule : beatStretchRule;
    const std::vector<Beat>& beats = analysis.pulses.beats;
    std::vector<EvidenceStretch> stretches;
    double lastSeconds = 0;
    for (std::size_t beat = 0; beat < beats.size(); ++beat) {
        const float share = analysis.pseudoEcg.evidence[beat][finding];
        if (!(share >= notableShare(skill))) continue;
        const double seconds = beats[beat].upstrokeSeconds;
        if (stretches.empty() || seconds - lastSeconds > rule.longestPauseSeconds) {
            stretches.push_back({.firstBeat = beat, .startSeconds = seconds});
        }
        lastSeconds = seconds;
        EvidenceStretch& stretch = stretches.back();
        const double next = beat + 1 < beats.size() ? beats[beat + 1].upstrokeSeconds : beats[beat].peakSeconds;
        stretch.endSeconds = std::min(next, seconds + longestBeatSeconds);
        stretch.meanShare += (share - stretch.meanShare) / static_cast<float>(++stretch.notableBeats);
    }
    std::erase_if(stretches, [&](const EvidenceStretch& stretch) { return stretch.notableBeats < rule.fewestBeats; });
    return stretches;
}

double Coverage::share(double fromSeconds, double toSeconds) const {
    const auto until = [this](double seconds) {
        const auto next = std::ranges::upper_bound(spans_, seconds, {}, &Span::startSeconds);
        if (next == spans_.begin()) return 0.0;
        const Span& last = next[-1];
        return last.secondsBefore + std::min(seconds, last.endSeconds) - last.startSeconds;
    };
    return std::clamp((until(toSeconds) - until(fromSeconds)) / (toSeconds - fromSeconds), 0.0, 1.0);
}

}  // namespace p2evq
