#include "core/base/shard.h"

#include "tests/support/test.h"

using namespace p2evq;
using namespace p2evq::test;

class ShardTest : public QObject {
    Q_OBJECT
private slots:
    void everyItemHasOneOwner() {
        for (std::size_t item = 0; item < 20; ++item) {
            QCOMPARE(parseShard("0/3").owns(item) + parseShard("1/3").owns(item) + parseShard("2/3").owns(item), 1);
            QVERIFY(Shard().owns(item));
        }
    }

    void malformedShardsAreRefused() {
        for (const char* text : {"", "3", "3/3", "-1/3", "0/0", "1/", "/2", "1/2x", "1-2", "0/99999999999"}) {
            VERIFY_CONTAINS(errorOf([&] { parseShard(text); }), "is not a shard");
        }
    }
};

P2EVQ_TEST(ShardTest)
#include "shard_test.moc"
