#include "core/base/csv.h"
#include "core/base/error.h"
#include "core/base/matrix.h"
#include "core/base/random.h"
#include "core/base/statistics.h"
#include "tests/support/test.h"

using namespace p2evq;
using namespace p2evq::test;

class BasicsTest : public QObject {
    Q_OBJECT
private slots:
    void translatesPatternsAndLeavesArgumentsAlone() {
        const Message message = msg("%2 after %1: %3", "50%1", 2.5, msg("inner"));
        QCOMPARE(message.english(), "2.5 after 50%1: inner");
        QCOMPARE(message.translated([](const char* pattern) { return std::string("<") + pattern + ">"; }),
                 "<2.5 after 50%1: <inner>>");
    }

    void randomIsSplitMix64() { QCOMPARE(Random(0).next(), 0xE220A8397B1DCDAFULL); }

    void normalHasUnitVariance() {
        Random random(1);
        double squares = 0;
        for (int i = 0; i < 20'000; ++i) squares += std::pow(random.normal(), 2);
        VERIFY_NEAR(squares / 20'000, 1, 0.04);
    }

    void statisticsMatchHandCalculation() {
        QCOMPARE(quantile({4, 1, 3, 2}, 0.25), 1.75);
        QCOMPARE(median({5}), 5.0);
        VERIFY_NEAR(pearson(std::vector<float>{1, 2, 3}, std::vector<float>{1, 3, 2}), 0.5, 1e-9);
        QCOMPARE(pearson(std::vector<float>{1, 1}, std::vector<float>{1, 2}), 0.0);
    }

    void multiplyMatchesEigen() {
        const Matrix a = Matrix::Random(7, 5);
        const Matrix b = Matrix::Random(9, 5);
        Matrix out = Matrix::Ones(7, 9);
        multiply(a, b, out, Transpose::Right, 2);
        QVERIFY(out.isApprox((a.lazyProduct(b.transpose()).array() + 2).matrix(), 1e-5F));
    }

    void csvCellsStayText() {
        QCOMPARE(csvText("=1+1"), "'=1+1");
        QCOMPARE(csvText("a,\"b\""), "\"a,\"\"b\"\"\"");
        QCOMPARE(csvNumber(std::nan("")), "");
    }
};

P2EVQ_TEST(BasicsTest)
#include "basics_test.moc"
