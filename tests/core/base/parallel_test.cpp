#include "core/base/parallel.h"

#include <set>
#include <thread>

#include "core/base/error.h"
#include "tests/support/test.h"

using namespace p2evq;
using namespace p2evq::test;

class ParallelTest : public QObject {
    Q_OBJECT
private slots:
    void init() { setThreadLimit(4); }
    void cleanup() { setThreadLimit(0); }

    void visitsEveryItemOnceEvenWhenNested() {
        std::vector<int> visits(1000);
        parallelBlocks(visits.size(), 64, [&](std::size_t first, std::size_t count) {
            parallelFor(count, [&](std::size_t i) { ++visits[first + i]; });
        });
        QCOMPARE(visits, std::vector<int>(1000, 1));
    }

    void callersOnSeveralThreadsShareTheWorkers() {
        std::array<std::vector<int>, 3> visits;
        std::vector<std::jthread> callers;
        callers.reserve(visits.size());
        for (std::vector<int>& own : visits) {
            own.resize(5);
            callers.emplace_back([&own] {
                for (int round = 0; round < 500; ++round) parallelFor(own.size(), [&](std::size_t i) { ++own[i]; });
            });
        }
        callers.clear();
        for (const std::vector<int>& own : visits) QCOMPARE(own, std::vector<int>(5, 500));
    }

    void keepsToALowerLimit() {
        parallelFor(100, [](std::size_t) {});
        setThreadLimit(2);
        std::vector<std::thread::id> threads(40);
        parallelFor(threads.size(), [&](std::size_t i) {
            std::this_thread::sleep_for(std::chrono::milliseconds(1));
            threads[i] = std::this_thread::get_id();
        });
        QVERIFY(std::set(threads.begin(), threads.end()).size() <= 2);
    }

    void passesOnAnError() {
        const auto failAt7 = [](std::size_t i) {
            if (i == 7) throw Error(Message("seven"));
        };
        QCOMPARE(errorOf([&] { parallelFor(100, failAt7); }), "seven");
    }
};

P2EVQ_TEST(ParallelTest)
#include "parallel_test.moc"
