#include "core/signal/min_max_pyramid.h"

#include "core/base/random.h"
#include "tests/support/test.h"

using namespace p2evq;

class MinMaxPyramidTest : public QObject {
    Q_OBJECT
private slots:
    void everyRangeEqualsAPlainScan() {
        Random random(1);
        for (const int size : {0, 1, 3, 4, 16, 17, 131}) {
            std::vector<float> values(size);
            for (float& value : values) value = random.uniform() < 0.3 ? NAN : static_cast<float>(random.normal());
            const MinMaxPyramid pyramid(values);
            for (int begin = -2; begin < size + 3; ++begin) {
                for (int end = -2; end < size + 3; ++end) {
                    std::vector<float> known;
                    for (int i = std::max(begin, 0); i < std::min(end, size); ++i) {
                        if (!std::isnan(values[i])) known.push_back(values[i]);
                    }
                    const Extent extent = pyramid.extent(begin, end);
                    QCOMPARE(extent.empty(), known.empty());
                    if (known.empty()) continue;
                    QCOMPARE(extent.low, std::ranges::min(known));
                    QCOMPARE(extent.high, std::ranges::max(known));
                }
            }
        }
    }

    void typicalExtentIgnoresAnArtefact() {
        std::vector<float> values(1000);
        for (std::size_t i = 0; i < values.size(); ++i) values[i] = i % 2 == 0 ? -1.F : 2.F;
        values[500] = 1e6;
        const Extent typical = MinMaxPyramid(values).typicalExtent(50);
        QCOMPARE(typical.low, -1.F);
        QCOMPARE(typical.high, 2.F);
    }
};

P2EVQ_TEST(MinMaxPyramidTest)
#include "min_max_pyramid_test.moc"
