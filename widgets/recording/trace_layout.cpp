#include "widgets/recording/trace_layout.h"

namespace p2evq {
namespace {

/// In lines of text. The lanes with a trace stretch; those with one line of text do not.
struct LaneHeights {
    explicit LaneHeights(const TraceScene& scene)
        : notes(scene.work.notes.empty() ? 0 : 1.3),
          trueEcg(scene.inspection && scene.inspection->trueEcg ? 5.5 : 0),
          agreement(scene.showsOverlay() ? 3.6 : 0),
          scoreCount(scene.scoreLanes.size()),
          evidenceTitle(scene.analysed() ? 1.1 : 0),
          told(scene.toldFindings()) {}

    double fixed() const { return notes + tokens + evidenceTitle + finding * told.size() + times; }
    double stretching() const { return ppg + pseudoEcg + trueEcg + agreement + rate + score * scoreCount; }

    double notes;
    double ppg = 5;
    double tokens = 1.5;
    double pseudoEcg = 8.5;
    double trueEcg;
    double agreement;
    double rate = 3.2;
    double score = 3.6;
    std::size_t scoreCount;
    double times = 1.4;
    double evidenceTitle;
    double finding = 1.1;
    std::vector<Finding> told;
};

}  // namespace

TraceLayout::TraceLayout(const TraceScene& scene, const QRectF& area, double labelHeight) : lineHeight(labelHeight) {
    const LaneHeights heights(scene);
    const double stretched = std::max(1.0, area.height() - heights.fixed() * lineHeight) / heights.stretching();
    gutter = QRectF(area.topLeft(), QSizeF(gutterWidth(lineHeight), area.height()));
    double y = area.top();
    const auto next = [&](double height) {
        const double top = std::round(y);
        y += height;
        return QRectF(gutter.right(), top, area.width() - gutter.width(), std::round(y) - top);
    };
    notes = next(heights.notes * lineHeight);
    ppg = next(heights.ppg * stretched);
    tokens = next(heights.tokens * lineHeight);
    pseudoEcg = next(heights.pseudoEcg * stretched);
    trueEcg = next(heights.trueEcg * stretched);
    agreement = next(heights.agreement * stretched);
    evidenceTitle = next(heights.evidenceTitle * lineHeight);
    for (const Finding finding : heights.told) evidence.emplace_back(finding, next(heights.finding * lineHeight));
    rate = next(heights.rate * stretched);
    for (std::size_t lane = 0; lane < heights.scoreCount; ++lane) scores.push_back(next(heights.score * stretched));
    times = next(heights.times * lineHeight);
    lanes = QRectF(notes.topLeft(), times.topRight());
}

double TraceLayout::preferredHeight(const TraceScene& scene, double labelHeight) {
    const LaneHeights heights(scene);
    return (heights.fixed() + heights.stretching()) * labelHeight;
}

std::pair<double, double> beatSpanSeconds(std::span<const Beat> beats, std::size_t beat) {
    const auto start = [&](std::size_t index) {
        const double interval = index > 0 ? beats[index].upstrokeSeconds - beats[index - 1].upstrokeSeconds : 1;
        return beats[index].upstrokeSeconds - std::min(0.3, 0.3 * interval);
    };
    constexpr double longestTailSeconds = 1.2;
    const double limit = beats[beat].upstrokeSeconds + longestTailSeconds;
    return {start(beat), beat + 1 < beats.size() ? std::min(start(beat + 1), limit) : limit - 0.6};
}

}  // namespace p2evq
