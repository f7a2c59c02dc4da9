#pragma once

#include <QUndoStack>

#include "widgets/recording/time_window.h"
#include "widgets/recording/trace_scene.h"

namespace p2evq {

/// The state of the Recording view: what is shown, where the user is, and their edits and notes with undo. The place is
/// kept as a time, so it outlasts a new analysis in which beats have other numbers.
class CaseSession : public QObject {
    Q_OBJECT

public:
    using QObject::QObject;

    const TraceScene& scene() const { return scene_; }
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
    /// Selects the beat there, now or when it arrives, and scrolls to it if `reveal`.
    void selectNear(double seconds, bool reveal = true);
    void selectBeat(std::size_t beat, bool reveal = true);
    /// Deselects the beat and outlines all beats of this token.
    void markToken(Token token);
    /// `direction` is 1 or -1. These start at the selection, or in the visible span if that has been left behind.
    void stepBeat(int direction);
    /// A run of poor beats counts once, and so does poor signal that has no beats.
    void findPoor(int direction);
    void findFlagged(bool BeatFlags::* flag, int direction);

    void setCalipers(const std::optional<Calipers>& calipers);
    /// Across the interval before the selected beat, or else in the middle of the visible span.
    void placeCalipers();
    void setOverlay(bool overlay);
    /// Empty follows the estimate.
    void setLag(std::optional<double> seconds);

    bool editable() const { return scene_.inspection && !scene_.inspection->preview; }
    /// At the top of the pulse near `seconds`.
    void addBeat(double seconds);
    /// It cannot pass its neighbours. Steps in a row are undone as one.
    void moveSelectedBeat(double toSeconds);
    void deleteSelectedBeat();
    void setNote(const CaseNote& note);
    /// Replaces the edits and notes, and forgets the history.
    void loadWork(const CaseWork& work);

signals:
    /// After any change of scene(), and after the more specific signals.
    void changed();
    void inspectionChanged();
    void comparisonChanged();
    void selectionChanged();
    void lagChanged();
    void editsChanged();
    void workChanged();
    /// Why a request did nothing.
    void refused(const QString& reason);

private:
    class WorkCommand;

    double searchOrigin(int direction) const;
    std::optional<std::size_t> nextBeat(int direction, const std::function<bool(std::size_t)>& wanted) const;
    void setPlace(double seconds, double reachSeconds, bool reveal);
    void resolveSelection();
    void applyWork(const CaseWork& work);

    TraceScene scene_;
    TimeWindow window_;
    QUndoStack undoStack_;
    double placeSeconds_ = 0;
    double reachSeconds_ = 0;  ///< How far from the place the selected beat may be.
    bool onBeat_ = false;      ///< There is a beat at the place, or an edit is about to put one there.
};

}  // namespace p2evq
