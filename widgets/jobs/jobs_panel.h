#pragma once

#include <QWidget>

#include "widgets/jobs/job_status.h"

class QPlainTextEdit;
class QPushButton;

namespace p2evq {

class JobCurvePlot;
class JobTableModel;
class TableView;

/// The queue of long jobs, with the live curves and the log of the selected one.
class JobsPanel : public QWidget {
    Q_OBJECT

public:
    explicit JobsPanel(QWidget* parent = nullptr);

    /// A job that starts to run becomes the selected one.
    void showStatus(const JobStatus& status);
    QSize sizeHint() const override;

signals:
    void cancelRequested(p2evq::JobId id);

private:
    const JobStatus& selected() const;
    void refresh();

    JobTableModel* model_;
    TableView* table_;
    QPushButton* cancel_;
    QPlainTextEdit* log_;
    QWidget* curves_;
    QMap<QString, JobCurvePlot*> plots_;
    JobId newestStarted_ = 0;
    JobId logged_ = 0;
    qsizetype loggedLines_ = 0;
};

}  // namespace p2evq
