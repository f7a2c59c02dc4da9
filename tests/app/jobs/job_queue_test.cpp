#include "app/gui/job_queue.h"

#include <thread>

#include "tests/support/test.h"

using namespace p2evq;

namespace {

void workUntilCancelled(Progress& progress) {
    for (;;) {
        progress.report(1, 4);
        std::this_thread::sleep_for(std::chrono::milliseconds(1));
    }
}

void noJobResult() {}

/// A queue, and the last that it said of each job.
struct WatchedQueue : JobQueue {
    std::map<JobId, JobStatus> seen;

    WatchedQueue() {
        connect(this, &JobQueue::changed, this, [this](const JobStatus& status) { seen[status.id] = status; });
    }
    ~WatchedQueue() override { shutDown(); }
};

}  // namespace

class JobQueueTest : public QObject {
    Q_OBJECT

private slots:
    void worksElsewhereAndDeliversHere() {
        WatchedQueue queue;
        std::thread::id worker;
        std::thread::id deliverer;
        const auto work = [](Progress& progress) {
            progress.stage(msg("Step %1", 1));
            parallelReports(progress);
            return std::make_unique<std::thread::id>(std::this_thread::get_id());
        };
        const JobId id = queue.start(Lane::Queued, "job", this, work, [&](std::unique_ptr<std::thread::id> result) {
            worker = *result;
            deliverer = std::this_thread::get_id();
        });
        QTRY_VERIFY(queue.idle());
        QVERIFY(deliverer == std::this_thread::get_id() && worker != deliverer);
        QCOMPARE(queue.seen[id].state, JobState::Done);
        QCOMPARE(queue.seen[id].stage, "Step 1");
        QCOMPARE(queue.seen[id].log.size(), 201);
        QCOMPARE(queue.seen[id].curves["loss"].size(), 200);
    }

    void longJobsTakeTurnsAndQuickOnesPass() {
        WatchedQueue queue;
        QStringList order;
        const auto add = [&](Lane lane, const QString& name) {
            return queue.start(lane, name, this, [](Progress&) {}, [&order, name] { order << name; });
        };
        const JobId training = queue.start(Lane::Queued, "training", this, workUntilCancelled, noJobResult);
        add(Lane::Queued, "second");
        const JobId dropped = add(Lane::Queued, "dropped");
        add(Lane::Queued, "third");
        add(Lane::Interactive, "quick");
        queue.cancel(dropped);
        QTRY_COMPARE(queue.seen[training].fraction, 0.25);
        QTRY_COMPARE(order, QStringList{"quick"});
        QCOMPARE(queue.seen[dropped].state, JobState::Cancelled);
        queue.cancel(training);
        QTRY_VERIFY(queue.idle());
        QCOMPARE(order, (QStringList{"quick", "second", "third"}));
        QCOMPARE(queue.seen[training].state, JobState::Cancelled);
    }

    void aLateCancelDropsOnlyInteractiveResults() {
        WatchedQueue queue;
        QList<Lane> delivered;
        for (const Lane lane : {Lane::Queued, Lane::Interactive}) {
            queue.cancel(queue.start(lane, "job", this, [](Progress&) {}, [&delivered, lane] { delivered << lane; }));
        }
        QTRY_VERIFY(queue.idle());
        QCOMPARE(delivered, QList{Lane::Queued});
    }

    void onlyTheLatestJobOfATopicDelivers() {
        WatchedQueue queue;
        QStringList delivered;
        const auto add = [&](Topic topic, const QString& name) {
            queue.supersede(topic, name, this, [](Progress&) {}, [&delivered, name] { delivered << name; });
        };
        queue.supersede(Topic::Analysis, "endless", this, workUntilCancelled, noJobResult);
        add(Topic::Analysis, "old");
        add(Topic::Model, "model");
        add(Topic::Analysis, "new");
        add(Topic::Pulses, "dropped");
        queue.drop(Topic::Pulses);
        QVERIFY(queue.isActive(Topic::Analysis) && !queue.isActive(Topic::History));
        QTRY_VERIFY(queue.idle());
        delivered.sort();
        QCOMPARE(delivered, (QStringList{"model", "new"}));
    }

    void failuresKeepTheirType() {
        WatchedQueue queue;
        std::exception_ptr handled;
        std::exception_ptr unhandled;
        connect(&queue, &JobQueue::unhandledFailure, this, [&](const std::exception_ptr& error) { unhandled = error; });
        const JobId id = queue.start(
            Lane::Queued, "a", this, [](Progress&) { throw Error(msg("No.")); }, noJobResult,
            [&](const std::exception_ptr& error) { handled = error; });
        queue.start(Lane::Queued, "b", this, [](Progress&) { throw std::bad_alloc(); }, noJobResult);
        QTRY_VERIFY(queue.idle());
        QVERIFY_THROWS_EXCEPTION(Error, std::rethrow_exception(handled));
        QVERIFY_THROWS_EXCEPTION(std::bad_alloc, std::rethrow_exception(unhandled));
        QCOMPARE(queue.seen[id].state, JobState::Failed);
        QCOMPARE(queue.seen[id].log.last().text, "No.");
    }

    void nothingReachesADeadReceiverOrQueue() {
        bool delivered = false;
        {
            WatchedQueue queue;
            auto receiver = std::make_unique<QObject>();
            queue.start(Lane::Interactive, "a", receiver.get(), [](Progress&) {}, [&] { delivered = true; });
            receiver.reset();
            QTRY_VERIFY(queue.idle());
            queue.start(Lane::Queued, "b", this, workUntilCancelled, [&] { delivered = true; });
        }
        QCoreApplication::processEvents();
        QVERIFY(!delivered);
    }

    void jobsGoOnWhileAHandlerBlocks() {
        WatchedQueue queue;
        bool inner = false;
        bool innerCameDuringOuter = false;
        queue.start(
            Lane::Interactive, "outer", this, [](Progress&) {},
            [&] {
                queue.start(Lane::Interactive, "inner", this, [](Progress&) {}, [&] { inner = true; });
                innerCameDuringOuter = QTest::qWaitFor([&] { return inner; });
            });
        QTRY_VERIFY(innerCameDuringOuter);
    }

private:
    static void parallelReports(Progress& progress) {
        const auto report = [&progress] {
            for (int i = 0; i < 100; ++i) {
                progress.curve("loss", i, 1);
                progress.note(msg("Note"));
            }
        };
        const std::jthread other(report);
        report();
    }
};

P2EVQ_TEST(JobQueueTest)
#include "job_queue_test.moc"
