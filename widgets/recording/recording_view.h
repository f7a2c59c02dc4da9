#pragma once

#include <QWidget>

#include "widgets/recording/case_session.h"

class QLabel;
class QSpinBox;

namespace p2evq {

class Banner;
class BeatInspector;
class RecordingActions;
class TraceView;

/// The page that a clinician works in: overview, traces, tables and the beat inspector, over one session.
class RecordingView : public QWidget {
    Q_OBJECT

public:
    /// The session outlives the view.
    explicit RecordingView(CaseSession& session, QWidget* parent = nullptr);

    BeatInspector& inspector() { return *inspector_; }
    RecordingActions& commands() { return *actions_; }
    /// What does not fit between a reopened case and what is on screen; empty for nothing.
    void setCaseWarning(const QString& text);

private:
    QWidget* buildLagControls();
    void extendTraceMenu();
    void follow();

    CaseSession& session_;
    TraceView* traces_;
    BeatInspector* inspector_;
    RecordingActions* actions_;
    Banner* cautions_;
    Banner* caseWarning_;
    Banner* personWarning_;
    QLabel* summary_;
    QLabel* agreement_;
    QSpinBox* lag_;
    QWidget* lagControls_;
};

}  // namespace p2evq
