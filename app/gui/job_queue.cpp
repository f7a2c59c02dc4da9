#include "app/gui/job_queue.h"

#include <QElapsedTimer>
#include <QPointer>
#include <algorithm>
#include <mutex>
#include <thread>

#include "widgets/common/text.h"

namespace p2evq {
namespace {

constexpr int interactiveJobsAtOnce = 4;
constexpr int jobReportIntervalMs = 100;
constexpr int interactivePollMs = 5;

}  // namespace

/// The worker only leaves notes here, and the GUI thread polls for them. However often an engine function reports, it
/// cannot flood the event loop.
class JobQueue::Job : public Progress {
public:
    JobStatus status;
    QPointer<QObject> receiver;
    Task task;
    FailureHandler failed;
    Delivery delivery;           ///< The worker's until it is joined.
    std::exception_ptr failure;  ///< Likewise.

    void launch() {
        status.state = JobState::Running;
        sinceStart_.start();
        sinceStage_.start();
        sinceReport_.start();
        thread_ = std::thread([this] {
            try {
                delivery = task(*this);
            } catch (const Cancelled&) {
                cancel();
            } catch (...) {
                failure = std::current_exception();
            }
            returned_ = true;
        });
    }
    bool hasThread() const { return thread_.joinable(); }
    bool returned() const { return returned_; }
    void join() {
        if (hasThread()) thread_.join();
    }
    bool reportIsDue() const { return sinceReport_.elapsed() >= jobReportIntervalMs * 0.9; }

    /// Moves the worker's notes into `status`.
    void collect() {
        const std::scoped_lock lock(mutex_);
        for (const auto& [kind, text] : std::exchange(lines_, {})) {
            status.log.append({kind, toQString(text)});
            if (kind != JobLogLine::Kind::Stage) continue;
            status.stage = status.log.last().text;
            sinceStage_.start();
        }
        for (const auto& [name, point] : std::exchange(points_, {})) status.curves[toQString(name)].append(point);
        status.fraction = std::clamp(fraction_.load(), 0.0, 1.0);
        status.elapsedSeconds = sinceStart_.elapsed() / 1000.0;
        const double stageSeconds = sinceStage_.elapsed() / 1000.0;
        status.secondsLeft.reset();
        if (stageSeconds > 1 && status.fraction > 0) status.secondsLeft = stageSeconds * (1 / status.fraction - 1);
        sinceReport_.start();
    }

    void note(const Message& text) override { addLine(JobLogLine::Kind::Note, text); }
    void warn(const Message& text) override { addLine(JobLogLine::Kind::Warning, text); }
    void curve(std::string_view name, double x, double y) override {
        const std::scoped_lock lock(mutex_);
        points_.emplace_back(name, QPointF(x, y));
    }

protected:
    void onStage(const Message& name) override {
        fraction_ = 0;
        addLine(JobLogLine::Kind::Stage, name);
    }
    void onFraction(double fraction) override { fraction_ = fraction; }

private:
    void addLine(JobLogLine::Kind kind, const Message& text) {
        const std::scoped_lock lock(mutex_);
        lines_.emplace_back(kind, text);
    }

    std::thread thread_;
    std::atomic<bool> returned_ = false;
    std::atomic<double> fraction_ = 0;
    std::mutex mutex_;
    std::vector<std::pair<JobLogLine::Kind, Message>> lines_;
    std::vector<std::pair<std::string, QPointF>> points_;
    QElapsedTimer sinceStart_;
    QElapsedTimer sinceStage_;
    QElapsedTimer sinceReport_;
};

JobQueue::JobQueue() {
    connect(&timer_, &QTimer::timeout, this, &JobQueue::poll);
}

JobQueue::~JobQueue() {
    shutDown();
}

JobId JobQueue::enqueue(JobStatus status, QObject* receiver, Task task, FailureHandler failed) {
    const auto job = std::make_shared<Job>();
    job->status = std::move(status);
    job->status.id = ++lastId_;
    if (job->status.topic) latest_[*job->status.topic] = job->status.id;
    job->receiver = receiver;
    job->task = std::move(task);
    job->failed = std::move(failed);
    jobs_.emplace(job->status.id, job);
    emit changed(job->status);
    launchWaiting();
    return job->status.id;
}

void JobQueue::cancel(JobId id) {
    if (!isActive(id) || jobs_.at(id)->cancelled()) return;
    const auto job = jobs_.at(id);
    job->cancel();
    if (std::exchange(job->status.state, JobState::Cancelling) == JobState::Waiting) {
        QTimer::singleShot(0, this, [this, id] { conclude(id); });
    }
    emit changed(job->status);
}

void JobQueue::shutDown() {
    for (const auto& [id, job] : jobs_) job->cancel();
    for (const auto& [id, job] : jobs_) job->join();
    jobs_.clear();
    timer_.stop();
}

int JobQueue::activeCount(Lane lane) const {
    return static_cast<int>(
        std::ranges::count_if(jobs_, [lane](const auto& entry) { return entry.second->status.lane == lane; }));
}

void JobQueue::launchWaiting() {
    std::map<Lane, int> room{{Lane::Queued, 1}, {Lane::Interactive, interactiveJobsAtOnce}};
    for (const auto& [id, job] : jobs_) room[job->status.lane] -= job->hasThread() ? 1 : 0;
    std::vector<JobStatus> launched;
    for (const auto& [id, job] : jobs_) {
        if (job->status.state != JobState::Waiting || room[job->status.lane]-- <= 0) continue;
        job->launch();
        launched.push_back(job->status);
    }
    const int interval = activeCount(Lane::Interactive) > 0 ? interactivePollMs : jobReportIntervalMs;
    if (idle()) {
        timer_.stop();
    } else if (!timer_.isActive() || timer_.interval() != interval) {
        timer_.start(interval);
    }
    for (const JobStatus& status : launched) emit changed(status);
}

void JobQueue::poll() {
    const auto jobs = jobs_;
    for (const auto& [id, job] : jobs) {
        if (!job->hasThread()) continue;
        if (job->returned()) {
            job->join();
            job->collect();
            // A timer does not fire inside its own slot, so a handler with a dialog would stop all polling from here.
            QTimer::singleShot(0, this, [this, finished = id] { conclude(finished); });
        } else if (job->reportIsDue()) {
            job->collect();
            emit changed(job->status);
        }
    }
}

void JobQueue::conclude(JobId id) {
    if (!isActive(id)) return;
    const auto job = jobs_.extract(id).mapped();
    JobStatus& status = job->status;
    if (job->cancelled() && (status.lane == Lane::Interactive || !job->delivery)) {
        status.state = JobState::Cancelled;
    } else if (job->failure) {
        status.state = JobState::Failed;
        status.log.append({JobLogLine::Kind::Error, failureText(job->failure)});
    } else {
        status.state = JobState::Done;
    }
    emit changed(status);
    launchWaiting();

    if (status.state == JobState::Done && job->receiver) {
        try {
            job->delivery();
        } catch (const std::exception&) {
            emit unhandledFailure(std::current_exception());
        }
    } else if (status.state == JobState::Failed) {
        if (job->failed && job->receiver) {
            job->failed(job->failure);
        } else {
            emit unhandledFailure(job->failure);
        }
    }
    emit ended(id, status.state);
}

}  // namespace p2evq
