#pragma once

#include <QWidget>

#include "app/gui/codebook/audit_session.h"
#include "app/gui/workspace.h"
#include "core/cases/code_inspection.h"

class QPushButton;
class QStackedWidget;

namespace p2evq {

class CodeDetail;
class CodebookView;
class EmptyState;

/// The Codebook tab. It measures the open model's codes when it is first shown, since that reads the whole memory.
class CodebookPage : public QWidget {
    Q_OBJECT

public:
    CodebookPage(Workspace& workspace, CodebookState& state, AuditSession& session);

    CodeDetail& detail() const;
    /// Drops the old model's codes.
    void followModel();

protected:
    void showEvent(QShowEvent* event) override;

private:
    void addAuditBanner();
    void measure();
    void inspect(const CodeRequest& request);
    void showWaiting(const QString& title, const QString& explanation, QPushButton* button);
    void setPage(QWidget* page, QWidget* focus);

    Workspace& workspace_;
    CodebookState& state_;
    AuditSession& session_;
    QStackedWidget* pages_;
    EmptyState* waiting_;
    CodebookView* view_;
    QPushButton* openButton_;
    QPushButton* cancelButton_;
    QPushButton* measureButton_;
    bool due_ = false;  ///< The model is open and nobody has tried to measure it.
};

}  // namespace p2evq
