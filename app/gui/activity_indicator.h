#pragma once

#include <QWidget>

#include "app/gui/job_queue.h"

class QLabel;
class QProgressBar;

namespace p2evq {

/// For the status bar: the newest job that has run long enough to be noticed, with a way to cancel interactive ones.
class ActivityIndicator : public QWidget {
    Q_OBJECT

public:
    explicit ActivityIndicator(JobQueue& jobs, QWidget* parent = nullptr);

private:
    void follow(const JobStatus& status);

    QLabel* title_;
    QProgressBar* bar_;
    QWidget* cancel_;
    std::map<JobId, JobStatus> running_;
};

}  // namespace p2evq
