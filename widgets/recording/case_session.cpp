#include "widgets/recording/case_session.h"
#include "widgets/recording/case_text.h"

namespace p2evq {
namespace {

/// Edited beats stay farther apart than the engine's tolerance for "the same beat".
constexpr double closestBeatsSeconds = 2 * beatMatchSeconds;

}  // namespace

/// Edits and notes are small, so a command keeps all of them as they were before and after.
class CaseSession::WorkCommand : public QUndoCommand {
public:
    struct State {
        CaseWork work;
        std::optional<double> placeSeconds = {};  ///< Empty leaves the user where they are.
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
        if (!state.placeSeconds) return;
        session_.selection_.goTo(*state.placeSeconds, state.onBeat ? beatMatchSeconds : 0);
        if (!session_.window_.shows(*state.placeSeconds)) session_.window_.reveal(*state.placeSeconds);
    }

    CaseSession& session_;
    State before_;
    State after_;
    bool merges_;
};

CaseSession::CaseSession(Selection& selection) : selection_(selection) {
    connect(&selection, &Selection::revealed, &window_, &TimeWindow::reveal);
    connect(&selection, &Selection::tokenChanged, this,
            [this] { scene_.markedToken = selection_.beat() ? std::nullopt : selection_.token(); });
    connect(&selection, &Selection::changed, this, [this] {
        if (resolveSelection()) emit selectionChanged();
        emit changed();
    });
}

void CaseSession::reset(double durationSeconds) {
    const TraceScene before = std::exchange(scene_, {});
    scene_.overlay = before.overlay;
    scene_.aligned = before.aligned;
    undoStack_.clear();
    emit inspectionChanged();
    emit workChanged();
    emit selectionChanged();
    window_.reset(durationSeconds);
    selection_.goTo(std::min(2.0, durationSeconds / 2), Selection::looseReachSeconds);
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
    if (selection_.beat()) return selection_.seconds();
    if (editable() || !scene_.selectedBeat) return std::nullopt;
    return scene_.inspection->beats()[*scene_.selectedBeat].peakSeconds;
}

/// Returns whether another beat is selected now.
bool CaseSession::resolveSelection() {
    const auto beat = scene_.inspection ? selection_.beatAmong(scene_.inspection->beats()) : std::nullopt;
    if (beat) scene_.markedToken.reset();
    return std::exchange(scene_.selectedBeat, beat) != beat;
}

void CaseSession::selectBeat(std::size_t beat, bool reveal) {
    const double peak = scene_.inspection->beats().at(beat).peakSeconds;
    reveal ? selection_.reveal(peak) : selection_.goTo(peak);
}

double CaseSession::searchOrigin(int direction) const {
    const double place = selectedSeconds().value_or(selection_.seconds());
    if (window_.shows(place)) return place + direction * (selectedSeconds() ? beatMatchSeconds : 1e-6);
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
        emit remarked(direction > 0 ? tr("There is no such beat after this place.")
                                    : tr("There is no such beat before this place."));
    }
}

void CaseSession::findStretch(Finding finding, int direction) {
    if (!scene_.analysed()) return;
    const Inspection& inspection = *scene_.inspection;
    const std::vector<EvidenceStretch>& stretches = inspection.evidence[finding].stretches;
    const auto peakOf = [&](const EvidenceStretch& stretch) {
        return inspection.beats()[stretch.firstBeat].peakSeconds;
    };
    const auto after = std::ranges::lower_bound(stretches, searchOrigin(direction), {}, peakOf) - stretches.begin();
    if (const auto index = direction > 0 ? after : after - 1; index >= 0 && index < std::ssize(stretches)) {
        selectBeat(stretches[index].firstBeat);
        emit remarked(CaseText::stretch(inspection, finding, index));
    } else if (stretches.empty()) {
        emit remarked(CaseText::stretches(inspection, finding));
    } else {
        // The last or first one may well be that in which the user stands.
        emit remarked((direction > 0 ? tr("No such stretch starts after this place.")
                                     : tr("No such stretch starts before this place.")) +
                      ' ' + CaseText::stretch(inspection, finding, direction > 0 ? stretches.size() - 1 : 0));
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
        selection_.reveal(*target, onBeat ? beatMatchSeconds : 0);
    } else {
        emit remarked(direction > 0 ? tr("There is no more poor signal after this place.")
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
    if (const auto beat = scene_.selectedBeat; beat > 0U && window_.shows(selection_.seconds())) {
        // From upstroke to upstroke, as the interval lane measures.
        const std::vector<Beat>& beats = scene_.inspection->beats();
        calipers.seconds = {beats[*beat - 1].upstrokeSeconds, beats[*beat].upstrokeSeconds};
    }
    setCalipers(calipers);
}

TimeSpan CaseSession::selectedSpan() const {
    const TimeAxis& axis = window_.axis();
    if (const std::optional<Calipers>& calipers = scene_.calipers) {
        const TimeSpan span{calipers->startSeconds(), calipers->endSeconds()};
        if (span.endSeconds > std::max(span.startSeconds, axis.startSeconds) && span.startSeconds < axis.endSeconds())
            return span;
    }
    return {axis.startSeconds, std::min(axis.endSeconds(), window_.durationSeconds())};
}

void CaseSession::setOverlay(bool overlay) {
    scene_.overlay = overlay;
    emit changed();
}

void CaseSession::setAligned(bool aligned) {
    scene_.aligned = aligned;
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
        emit remarked(tr("There is no signal there to put a beat on."));
    } else if (nearest && std::abs(pulses.beats[*nearest].peakSeconds - peak) < closestBeatsSeconds) {
        emit remarked(tr("There is a beat there already."));
    } else {
        CaseWork work = scene_.work;
        work.edits.add(peak);
        undoStack_.push(new WorkCommand(*this, tr("Add beat"), {scene_.work, peak, false}, {work, peak}));
    }
}

void CaseSession::moveSelectedBeat(double toSeconds) {
    if (!editable() || !selection_.beat()) return;
    const double place = selection_.seconds();
    const PulseTrack& pulses = *scene_.inspection->pulses;
    if (const std::optional<std::size_t> beat = nearestBeat(pulses.beats, place)) {
        if (*beat > 0) toSeconds = std::max(toSeconds, pulses.beats[*beat - 1].peakSeconds + closestBeatsSeconds);
        if (*beat + 1 < pulses.beats.size()) {
            toSeconds = std::min(toSeconds, pulses.beats[*beat + 1].peakSeconds - closestBeatsSeconds);
        }
    }
    if (toSeconds == place) return;
    if (!beatAt(pulses, toSeconds)) {
        emit remarked(tr("There is no signal there to put a beat on."));
        return;
    }
    CaseWork work = scene_.work;
    work.moveBeat(place, toSeconds);
    undoStack_.push(new WorkCommand(*this, tr("Move beat"), {scene_.work, place}, {work, toSeconds}, true));
}

void CaseSession::deleteSelectedBeat() {
    if (!editable() || !selection_.beat()) return;
    const double place = selection_.seconds();
    CaseWork work = scene_.work;
    work.edits.remove(place);
    undoStack_.push(new WorkCommand(*this, tr("Delete beat"), {scene_.work, place}, {work, place, false}));
}

void CaseSession::setNote(const CaseNote& note) {
    CaseWork work = scene_.work;
    work.setNote(note);
    if (work == scene_.work) return;
    const bool stays = !note.onBeat() && window_.shows(selection_.seconds()) && window_.shows(note.startSeconds);
    const double place = stays ? selection_.seconds() : note.startSeconds;
    const bool onBeat = stays ? selectedSeconds().has_value() : note.onBeat();
    undoStack_.push(new WorkCommand(*this, note.text.empty() ? tr("Delete note") : tr("Write note"),
                                    {scene_.work, place, onBeat}, {work, place, onBeat}));
}

void CaseSession::setPerson(PersonPtr person) {
    CaseWork work = scene_.work;
    work.person = std::move(person);
    if (work == scene_.work) return;
    undoStack_.push(new WorkCommand(*this, work.person ? tr("Use this person's ECG") : tr("Use the population only"),
                                    {scene_.work}, {work}));
}

void CaseSession::loadWork(const CaseWork& work) {
    undoStack_.clear();
    applyWork(work);
}

void CaseSession::applyWork(const CaseWork& work) {
    const bool edited = work.edits != scene_.work.edits;
    scene_.work = work;
    if (edited) emit editsChanged();
    emit workChanged();
    emit changed();
}

}  // namespace p2evq
