#pragma once

#include <QUndoStack>

#include "widgets/common/selection.h"
#include "widgets/recording/time_window.h"
#include "widgets/recording/trace_scene.h"

namespace p2evq {

/// The state of the Recording view: what is shown, the visible span, and the edits, notes and person with undo.
class CaseSession : public QObject {
    Q_OBJECT

public:
    explicit CaseSession(Selection& selection);

    const TraceScene& scene() const { return scene_; }
    Selection& selection() const { return selection_; }
    TimeWindow& window() { return window_; }
    QUndoStack& undoStack() { return undoStack_; }

    /// Forgets everything about the previous recording.
    void reset(double durationSeconds);
    void setInspection(InspectionPtr inspection, ComparisonPtr comparison, const TokenColors& tokenColors);
    void setComparison(ComparisonPtr comparison);
    void setScoreLanes(const std::vector<ScoreLane>& lanes);
    void setAbsence(const QString& text);

    /// The selected beat's peak. After a move it is the new place, even before the analysis has followed.
    std::optional<double> selectedSeconds() const;
    /// Selects the beat there, now or when it arrives, and scrolls to it.
    void selectNear(double seconds) { selection_.reveal(seconds, Selection::looseReachSeconds); }
    void selectBeat(std::size_t beat, bool reveal = true);
    /// `direction` is 1 or -1. These start at the selection, or in the visible span if that has been left behind.
    void stepBeat(int direction);
    /// A run of poor beats counts once, and so does poor signal that has no beats.
    void findPoor(int direction);
    void findFlagged(bool BeatFlags::* flag, int direction);
    /// Goes to the start of a stretch of evidence.
    void findStretch(Finding finding, int direction);

    void setCalipers(const std::optional<Calipers>& calipers);
    /// Across the interval before the selected beat, or else in the middle of the visible span.
    void placeCalipers();
    /// Between the calipers if they are in view, and otherwise the visible span.
    TimeSpan selectedSpan() const;
    void setOverlay(bool overlay);
    void setAligned(bool aligned);
    /// Empty follows the estimate.
    void setLag(std::optional<double> seconds);

    bool editable() const { return scene_.inspection && !scene_.inspection->preview; }
    /// At the top of the pulse near `seconds`.
    void addBeat(double seconds);
    /// It cannot pass its neighbours. Steps in a row are undone as one.
    void moveSelectedBeat(double toSeconds);
    void deleteSelectedBeat();
    void setNote(const CaseNote& note);
    /// Null goes back to the population alone.
    void setPerson(PersonPtr person);
    /// Replaces the edits, notes and person, and forgets the history.
    void loadWork(const CaseWork& work);

signals:
    /// After any change of scene(), and after the more specific signals.
    void changed();
    void inspectionChanged();
    void comparisonChanged();
    void selectionChanged();
    /// What the selected beat was made from, some time after selectionChanged; empty if there is none or it failed.
    void detailArrived(const p2evq::BeatDetail& detail, const QString& failure);
    void lagChanged();
    void editsChanged();
    void workChanged();
    /// The user wants this span of the true ECG, in its own time, used as the person's.
    void enrolmentRequested(p2evq::TimeSpan span);
    /// For the status bar: why a request did nothing, or what it found.
    void remarked(const QString& text);

private:
    class WorkCommand;

    double searchOrigin(int direction) const;
    std::optional<std::size_t> nextBeat(int direction, const std::function<bool(std::size_t)>& wanted) const;
    bool resolveSelection();
    void applyWork(const CaseWork& work);

    Selection& selection_;
    TraceScene scene_;
    TimeWindow window_;
    QUndoStack undoStack_;
};

}  // namespace p2evq
