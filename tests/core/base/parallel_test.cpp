#include "core/base/parallel.h"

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

    void passesOnAnError() {
        const auto failAt7 = [](std::size_t i) {
            if (i == 7) throw Error(Message("seven"));
        };
        QCOMPARE(errorOf([&] { parallelFor(100, failAt7); }), "seven");
    }
};

P2EVQ_TEST(ParallelTest)
#include "parallel_test.moc"
