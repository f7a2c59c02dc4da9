#include "widgets/recording/case_session.h"

namespace p2evq {
namespace {

/// How far a typed time or a click may be from the beat that it selects.
constexpr double looseReachSeconds = 1.5;
/// Edited beats stay farther apart than the engine's tolerance for "the same beat".
constexpr double closestBeatsSeconds = 2 * beatMatchSeconds;

}  // namespace

/// Edits and notes are small, so a command keeps all of them as they were before and after.
class CaseSession::WorkCommand : public QUndoCommand {
public:
    struct State {
        CaseWork work;
        double placeSeconds = 0;
        bool onBeat = true;
    };

    WorkCommand(CaseSession& session, const QString& text, State before, State after, bool merges = false)
        : QUndoCommand(text),
          session_(session),
          before_(std::move(before)),
          after_(std::move(after)),
          merges_(merges) {}

    void redo() override { apply(after_); }
    void undo() override { apply(before_); }
    int id() const override { return merges_ ? 1 : -1; }
    bool mergeWith(const QUndoCommand* other) override {
        const auto& next = static_cast<const WorkCommand&>(*other);
        if (next.before_.placeSeconds != after_.placeSeconds) return false;
        after_ = next.after_;
        return true;
    }

private:
    void apply(const State& state) {
        session_.applyWork(state.work);
        session_.setPlace(state.placeSeconds, state.onBeat ? beatMatchSeconds : 0,
                          !session_.window_.shows(state.placeSeconds));
        // The beats on screen are still those from before the edit.
        session_.placeSeconds_ = state.placeSeconds;
        session_.onBeat_ = state.onBeat;
        emit session_.changed();
    }

    CaseSession& session_;
    State before_;
    State after_;
    bool merges_;
};

void CaseSession::reset(double durationSeconds) {
    const bool overlay = scene_.overlay;
    scene_ = {};
    scene_.overlay = overlay;
    undoStack_.clear();
    placeSeconds_ = std::min(2.0, durationSeconds / 2);
    reachSeconds_ = looseReachSeconds;
    onBeat_ = false;
    emit inspectionChanged();
    emit workChanged();
    emit selectionChanged();
    window_.reset(durationSeconds);
    emit changed();
}

void CaseSession::setInspection(InspectionPtr inspection, ComparisonPtr comparison, const TokenColors& tokenColors) {
    scene_.inspection = std::move(inspection);
    scene_.comparison = std::move(comparison);
    scene_.tokenColors = tokenColors;
    if (!scene_.inspection) scene_.markedToken.reset();
    resolveSelection();
    emit inspectionChanged();
    emit selectionChanged();
    emit changed();
}

void CaseSession::setComparison(ComparisonPtr comparison) {
    scene_.comparison = std::move(comparison);
    emit comparisonChanged();
    emit changed();
}

void CaseSession::setScoreLanes(const std::vector<ScoreLane>& lanes) {
    scene_.scoreLanes.clear();
    for (const ScoreLane& lane : lanes) scene_.scoreLanes.push_back(std::make_shared<IndexedScores>(lane));
    emit changed();
}

void CaseSession::setAbsence(const QString& text) {
    scene_.absence = text;
    emit changed();
}

std::optional<double> CaseSession::selectedSeconds() const {
    return onBeat_ ? std::optional(placeSeconds_) : std::nullopt;
}

void CaseSession::resolveSelection() {
    scene_.selectedBeat.reset();
    onBeat_ = false;
    if (!scene_.inspection) return;
    const std::vector<Beat>& beats = scene_.inspection->beats();
    const std::optional<std::size_t> nearest = nearestBeat(beats, placeSeconds_);
    if (!nearest || std::abs(beats[*nearest].peakSeconds - placeSeconds_) >= reachSeconds_) return;
    scene_.selectedBeat = nearest;
    scene_.markedToken.reset();
    placeSeconds_ = beats[*nearest].peakSeconds;
    reachSeconds_ = beatMatchSeconds;
    onBeat_ = true;
}

void CaseSession::setPlace(double seconds, double reachSeconds, bool reveal) {
    const std::optional<std::size_t> before = scene_.selectedBeat;
    placeSeconds_ = seconds;
    reachSeconds_ = reachSeconds;
    resolveSelection();
    if (reveal) window_.reveal(placeSeconds_);
    if (scene_.selectedBeat != before) emit selectionChanged();
    emit changed();
}

void CaseSession::selectNear(double seconds, bool reveal) {
    setPlace(seconds, looseReachSeconds, reveal);
}

void CaseSession::selectBeat(std::size_t beat, bool reveal) {
    setPlace(scene_.inspection->beats().at(beat).peakSeconds, beatMatchSeconds, reveal);
}

void CaseSession::markToken(Token token) {
    scene_.markedToken = token;
    setPlace(placeSeconds_, 0, false);
}

double CaseSession::searchOrigin(int direction) const {
    if (window_.shows(placeSeconds_)) return placeSeconds_ + direction * (onBeat_ ? beatMatchSeconds : 1e-6);
    return direction > 0 ? window_.axis().startSeconds : window_.axis().endSeconds();
}

std::optional<std::size_t> CaseSession::nextBeat(int direction, const std::function<bool(std::size_t)>& wanted) const {
    if (!scene_.inspection) return std::nullopt;
    const std::vector<Beat>& beats = scene_.inspection->beats();
    const auto after = std::ranges::lower_bound(beats, searchOrigin(direction), {}, &Beat::peakSeconds) - beats.begin();
    for (auto beat = direction > 0 ? after : after - 1; beat >= 0 && beat < std::ssize(beats); beat += direction) {
        if (wanted(beat)) return beat;
    }
    return std::nullopt;
}

void CaseSession::stepBeat(int direction) {
    if (const auto beat = nextBeat(direction, [](std::size_t) { return true; })) selectBeat(*beat);
}

void CaseSession::findFlagged(bool BeatFlags::* flag, int direction) {
    if (const auto beat =
            nextBeat(direction, [&](std::size_t index) { return scene_.inspection->flags[index].*flag; })) {
        selectBeat(*beat);
    } else {
        emit refused(direction > 0 ? tr("There is no such beat after this place.")
                                   : tr("There is no such beat before this place."));
    }
}

void CaseSession::findPoor(int direction) {
    if (!scene_.inspection) return;
    const std::vector<Beat>& beats = scene_.inspection->beats();
    const std::optional<std::size_t> beat = nextBeat(direction, [&](std::size_t index) {
        return !beats[index].usable() && (index == 0 || beats[index - 1].usable());
    });
    const double origin = searchOrigin(direction);
    const auto ahead = [&](double seconds) { return (seconds - origin) * direction; };
    std::optional<double> target = beat ? std::optional(beats[*beat].peakSeconds) : std::nullopt;
    bool onBeat = true;
    for (const BadStretch& stretch : scene_.inspection->pulses->stretches) {
        if (ahead(stretch.startSeconds) <= 0 || (target && ahead(stretch.startSeconds) >= ahead(*target))) continue;
        const auto inside = std::ranges::lower_bound(beats, stretch.startSeconds, {}, &Beat::peakSeconds);
        if (inside != beats.end() && inside->peakSeconds < stretch.endSeconds && !inside->usable()) continue;
        target = stretch.startSeconds;
        onBeat = false;
    }
    if (target) {
        setPlace(*target, onBeat ? beatMatchSeconds : 0, true);
    } else {
        emit refused(direction > 0 ? tr("There is no more poor signal after this place.")
                                   : tr("There is no more poor signal before this place."));
    }
}

void CaseSession::setCalipers(const std::optional<Calipers>& calipers) {
    scene_.calipers = calipers;
    if (calipers) {
        for (double& seconds : scene_.calipers->seconds) seconds = std::clamp(seconds, 0.0, window_.durationSeconds());
    }
    emit changed();
}

void CaseSession::placeCalipers() {
    const double span = std::min(window_.axis().spanSeconds(), window_.durationSeconds());
    const double middle = window_.axis().startSeconds + span / 2;
    Calipers calipers{.seconds = {middle - span / 20, middle + span / 20}};
    if (const auto beat = scene_.selectedBeat; beat > 0U && window_.shows(placeSeconds_)) {
        // From upstroke to upstroke, as the interval lane measures.
        const std::vector<Beat>& beats = scene_.inspection->beats();
        calipers.seconds = {beats[*beat - 1].upstrokeSeconds, beats[*beat].upstrokeSeconds};
    }
    setCalipers(calipers);
}

void CaseSession::setOverlay(bool overlay) {
    scene_.overlay = overlay;
    emit changed();
}

void CaseSession::setLag(std::optional<double> seconds) {
    if (seconds) seconds = std::clamp(*seconds, earliestLagSeconds, latestLagSeconds);
    scene_.chosenLagSeconds = seconds;
    emit lagChanged();
    emit changed();
}

void CaseSession::addBeat(double seconds) {
    if (!editable()) return;
    const PulseTrack& pulses = *scene_.inspection->pulses;
    const double peak = snapToPeak(pulses, seconds);
    const std::optional<std::size_t> nearest = nearestBeat(pulses.beats, peak);
    if (!beatAt(pulses, peak)) {
        emit refused(tr("There is no signal there to put a beat on."));
    } else if (nearest && std::abs(pulses.beats[*nearest].peakSeconds - peak) < closestBeatsSeconds) {
        emit refused(tr("There is a beat there already."));
    } else {
        CaseWork work = scene_.work;
        work.edits.add(peak);
        undoStack_.push(new WorkCommand(*this, tr("Add beat"), {scene_.work, peak, false}, {work, peak}));
    }
}

void CaseSession::moveSelectedBeat(double toSeconds) {
    if (!editable() || !onBeat_) return;
    const PulseTrack& pulses = *scene_.inspection->pulses;
    if (const std::optional<std::size_t> beat = nearestBeat(pulses.beats, placeSeconds_)) {
        if (*beat > 0) toSeconds = std::max(toSeconds, pulses.beats[*beat - 1].peakSeconds + closestBeatsSeconds);
        if (*beat + 1 < pulses.beats.size()) {
            toSeconds = std::min(toSeconds, pulses.beats[*beat + 1].peakSeconds - closestBeatsSeconds);
        }
    }
    if (toSeconds == placeSeconds_) return;
    if (!beatAt(pulses, toSeconds)) {
        emit refused(tr("There is no signal there to put a beat on."));
        return;
    }
    CaseWork work = scene_.work;
    work.moveBeat(placeSeconds_, toSeconds);
    undoStack_.push(new WorkCommand(*this, tr("Move beat"), {scene_.work, placeSeconds_}, {work, toSeconds}, true));
}

void CaseSession::deleteSelectedBeat() {
    if (!editable() || !onBeat_) return;
    CaseWork work = scene_.work;
    work.edits.remove(placeSeconds_);
    undoStack_.push(
        new WorkCommand(*this, tr("Delete beat"), {scene_.work, placeSeconds_}, {work, placeSeconds_, false}));
}

void CaseSession::setNote(const CaseNote& note) {
    CaseWork work = scene_.work;
    work.setNote(note);
    if (work == scene_.work) return;
    const bool stays = !note.onBeat() && window_.shows(placeSeconds_) && window_.shows(note.startSeconds);
    const double place = stays ? placeSeconds_ : note.startSeconds;
    const bool onBeat = stays ? onBeat_ : note.onBeat();
    undoStack_.push(new WorkCommand(*this, note.text.empty() ? tr("Delete note") : tr("Write note"),
                                    {scene_.work, place, onBeat}, {work, place, onBeat}));
}

void CaseSession::loadWork(const CaseWork& work) {
    undoStack_.clear();
    applyWork(work);
    emit changed();
}

void CaseSession::applyWork(const CaseWork& work) {
    const bool edited = work.edits != scene_.work.edits;
    scene_.work = work;
    if (edited) emit editsChanged();
    emit workChanged();
}

}  // namespace p2evq
