#pragma once

#include <QWidget>

#include "app/gui/study/study_session.h"

class QStackedWidget;

namespace p2evq {

class WorklistView;

/// The Study tab: the worklist under what there is to say about its review, or an invitation to open a folder.
class StudyPage : public QWidget {
    Q_OBJECT

public:
    StudyPage(Workspace& workspace, StudySession& session);

    WorklistView& view() const { return *view_; }
    void askForFolder();

signals:
    void visibilityChanged();

protected:
    void showEvent(QShowEvent* /*event*/) override { emit visibilityChanged(); }
    void hideEvent(QHideEvent* event) override;

private:
    void addBanners();

    Workspace& workspace_;
    StudySession& session_;
    WorklistView* view_;
};

}  // namespace p2evq
