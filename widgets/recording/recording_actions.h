#pragma once

#include <QKeySequence>
#include <QObject>
#include <functional>

#include "widgets/recording/case_session.h"

class QAction;
class QMenu;
class QToolBar;

namespace p2evq {

class BeatInspector;

/// The keys, menus and toolbar of the Recording view. Keys act while the focus is in `page`; those that tables need
/// for themselves act only in `traces`.
class RecordingActions : public QObject {
    Q_OBJECT

public:
    RecordingActions(CaseSession& session, QWidget& page, QWidget& traces, BeatInspector& inspector);

    QToolBar* toolBar() const { return toolBar_; }
    /// Submenus for the window's View menu.
    const QList<QMenu*>& viewMenus() const { return viewMenus_; }
    /// Beat edits and notes.
    QMenu* editMenu() const { return editMenu_; }
    QAction* overlayAction() const { return overlay_; }
    QAction* enrolAction() const { return enrol_; }
    QAction* estimateLagAction() const { return estimateLag_; }

    void askForNote(CaseNote note);

signals:
    /// Before an action runs, which may have been chosen from a menu while another tab was in front.
    void aboutToRun();

private:
    using Condition = std::function<bool()>;

    QAction* add(QMenu* menu, const QString& text, const QList<QKeySequence>& keys, const std::function<void()>& run,
                 Condition enabled = {});
    void limitToTraces(const QList<QAction*>& actions);
    void addButton(QAction* action, const QString& label, const QString& help);
    QMenu* addViewMenu(const QString& title);
    void addScaleActions();
    void addGoActions();
    void addEvidenceActions(QMenu* menu);
    void addCaliperActions();
    void addEditActions();
    void addComparisonActions();
    void addCandidateActions(BeatInspector& inspector);
    void follow();

    void zoom(double factor);
    void moveCaliper(int steps);
    void addBeat();
    void askForTime();

    CaseSession& session_;
    QWidget& page_;
    QWidget& traces_;
    QToolBar* toolBar_;
    QMenu* editMenu_;
    QList<QMenu*> viewMenus_;
    std::vector<std::pair<QAction*, Condition>> enabled_;
    std::vector<std::pair<QAction*, Condition>> checked_;
    QAction* overlay_ = nullptr;
    QAction* enrol_ = nullptr;
    QAction* estimateLag_ = nullptr;
};

}  // namespace p2evq
