#pragma once

#include <array>

#include "core/cases/case_file.h"
#include "core/cases/inspection.h"
#include "widgets/common/score_lane.h"
#include "widgets/common/token_colors.h"

namespace p2evq {

struct Calipers {
    std::array<double, 2> seconds = {};
    int active = 1;  ///< The cursor that the keys move.

    double startSeconds() const { return std::min(seconds[0], seconds[1]); }
    double endSeconds() const { return std::max(seconds[0], seconds[1]); }
};

struct IndexedScores {
    explicit IndexedScores(const ScoreLane& source) : lane(source), scores(source.scores) {}

    ScoreLane lane;
    IndexedSeries scores;
};

/// All that the strips show. A copy is independent of the window, so a report can be drawn from it on another thread.
struct TraceScene {
    InspectionPtr inspection;  ///< Null while there is nothing to draw.
    ComparisonPtr comparison;  ///< Of `inspection`, or null.
    TokenColors tokenColors;
    std::vector<std::shared_ptr<const IndexedScores>> scoreLanes;
    CaseWork work;
    std::optional<std::size_t> selectedBeat;
    std::optional<Token> markedToken;  ///< Chosen in another view, in place of a beat.
    std::optional<Calipers> calipers;
    bool overlay = false;
    bool showsHints = true;                  ///< About keys, which mean nothing on paper.
    bool aligned = true;                     ///< The true ECG's lane is shifted by the lag.
    std::optional<double> chosenLagSeconds;  ///< Empty follows the estimate.
    QString absence;                         ///< Why there is no pseudo-ECG, for when there is none.

    bool analysed() const { return inspection && inspection->analysis; }
    bool comparable() const { return analysed() && inspection->estimatedLagSeconds; }
    bool personal() const { return analysed() && inspection->person() != nullptr; }
    bool enrollable() const { return analysed() && inspection->trueEcg; }
    bool showsOverlay() const { return overlay && comparable(); }
    double lagSeconds() const { return chosenLagSeconds.value_or(comparable() ? *inspection->estimatedLagSeconds : 0); }
    /// How much later than it was recorded the true ECG's lane is drawn.
    double trueShiftSeconds() const { return aligned && comparable() ? lagSeconds() : 0; }
    /// Those that have a row of evidence: the ones that the model can tell.
    std::vector<Finding> toldFindings() const {
        std::vector<Finding> told;
        for (const Finding finding : allFindings) {
            if (tells(finding)) told.push_back(finding);
        }
        return told;
    }
    bool tells(Finding finding) const { return analysed() && findings().skills[finding].ppgCanTell(); }
    /// The scene is analysed.
    const MemoryFindings& findings() const { return inspection->model->info().findings; }
};

}  // namespace p2evq
