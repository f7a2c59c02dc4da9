#pragma once

#include <QObject>
#include <QTimer>
#include <exception>
#include <functional>
#include <map>
#include <memory>
#include <type_traits>

#include "core/base/progress.h"
#include "widgets/jobs/job_status.h"

namespace p2evq {

/// Gets what the work threw. Rethrow it to tell kinds apart, or pass it on to Workspace::showFailure.
using FailureHandler = std::function<void(const std::exception_ptr&)>;

/// Runs engine functions off the GUI thread. Its methods, signals and handlers all belong to the GUI thread.
class JobQueue : public QObject {
    Q_OBJECT

public:
    JobQueue();
    ~JobQueue() override;

    /// Runs `work(Progress&)` on another thread, so it captures values and shared pointers, never widgets. Later, and
    /// never from inside this call, `done` gets its result (no argument for void) or `failed` its exception. Without
    /// `failed` the window shows the error. Neither runs once `receiver` is gone or the job is cancelled; ended() tells
    /// of every outcome. Handlers may open modal dialogs.
    template <class Work, class Done>
    JobId start(Lane lane, const QString& title, QObject* receiver, Work work, Done done, FailureHandler failed = {}) {
        return enqueue({.lane = lane, .title = title}, receiver, taskOf(std::move(work), std::move(done)),
                       std::move(failed));
    }

    /// The same in the interactive lane, in place of the topic's earlier job, which never delivers.
    template <class Work, class Done>
    void supersede(Topic topic, const QString& title, QObject* receiver, Work work, Done done,
                   FailureHandler failed = {}) {
        drop(topic);
        enqueue({.lane = Lane::Interactive, .topic = topic, .title = title}, receiver,
                taskOf(std::move(work), std::move(done)), std::move(failed));
    }

    /// Returns at once, and ignores 0 and jobs that have ended. An interactive job never delivers after this. A queued
    /// job that completes regardless counts as done, since its files are written.
    void cancel(JobId id);
    /// Cancels the topic's job, if there is one.
    void drop(Topic topic) { cancel(latest_[topic]); }
    /// Cancels everything and waits for the threads. No handler runs and no signal is sent.
    void shutDown();

    /// Whether the job has yet to end.
    bool isActive(JobId id) const { return jobs_.contains(id); }
    bool isActive(Topic topic) const { return latest_.contains(topic) && isActive(latest_.at(topic)); }
    int activeCount(Lane lane) const;
    bool idle() const { return jobs_.empty(); }

signals:
    /// On every change of state, and up to ten times a second while the job runs.
    void changed(const p2evq::JobStatus& status);
    /// After the job's handler.
    void ended(p2evq::JobId id, p2evq::JobState state);
    /// A job without a failure handler has failed.
    void unhandledFailure(const std::exception_ptr& failure);

private:
    using Delivery = std::function<void()>;
    using Task = std::function<Delivery(Progress&)>;
    class Job;

    template <class Work, class Done>
    static Task taskOf(Work work, Done done) {
        return [work = std::move(work), done = std::move(done)](Progress& progress) mutable -> Delivery {
            using Result = std::invoke_result_t<Work&, Progress&>;
            if constexpr (std::is_void_v<Result>) {
                work(progress);
                return [&done] { done(); };
            } else {
                return [&done, result = std::make_shared<Result>(work(progress))] { done(std::move(*result)); };
            }
        };
    }
    JobId enqueue(JobStatus status, QObject* receiver, Task task, FailureHandler failed);
    void launchWaiting();
    void poll();
    void conclude(JobId id);

    std::map<JobId, std::shared_ptr<Job>> jobs_;
    std::map<Topic, JobId> latest_;
    JobId lastId_ = 0;
    QTimer timer_;
};

}  // namespace p2evq
