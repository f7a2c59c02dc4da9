#pragma once

#include "app/gui/workspace.h"
#include "widgets/recording/case_session.h"

namespace p2evq {

/// Keeps a CaseSession and the Document in step. What the view needs is derived off the GUI thread, and for a long
/// recording the visible span is analysed on its own until the whole is ready, at first and after a change of the
/// person.
class SessionLink : public QObject {
    Q_OBJECT

public:
    SessionLink(Workspace& workspace, CaseSession& session);

    /// Runs `action` once the session shows the latest edits and settings. If another recording is opened first, it
    /// runs on the empty session.
    void whenCurrent(std::function<void()> action);

private:
    void forgetRequests();
    void startRecording();
    void applyEdits();
    void applyPerson();
    void refresh();
    void preview();
    void compare();
    void loadDetail();
    void runWaiting();

    Document& document_;
    JobQueue& jobs_;
    CaseSession& session_;
    std::shared_ptr<const PulseTrack> detected_;   ///< Before any edit.
    std::shared_ptr<const PulseTrack> requested_;  ///< Of the latest inspection that was started.
    InspectionPtr whole_;                          ///< The latest that is no preview.
    TimeSpan previewed_;
    std::vector<std::function<void()>> waiting_;
};

}  // namespace p2evq
