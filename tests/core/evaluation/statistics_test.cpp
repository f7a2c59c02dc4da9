#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>

#include "core/base/random.h"
#include "core/evaluation/probing/splits.h"
#include "core/evaluation/statistics/bootstrap.h"
#include "core/evaluation/statistics/paired_samples.h"
#include "tests/support/test.h"

using namespace p2evq;
using namespace p2evq::test;

namespace {

QJsonArray referenceCases(const char* name) {
    const std::string text = contentsOf(sourcePath("tests/data/evaluation/reference.json"));
    return QJsonDocument::fromJson(QByteArray::fromStdString(text))[name].toArray();
}

template <class T = double>
std::vector<T> numbersIn(const QJsonValue& list) {
    std::vector<T> values;
    for (const auto& value : list.toArray()) values.push_back(static_cast<T>(value.toDouble()));
    return values;
}

template <class T>
std::vector<T> countingTo(std::size_t end) {
    std::vector<T> values(end);
    std::iota(values.begin(), values.end(), 0);
    return values;
}

/// Alternating labels, with scores that are `separation` standard deviations apart.
std::pair<std::vector<double>, Labels> noisyScores(int rows, std::uint64_t seed, double separation = 1) {
    Random random(seed);
    std::pair<std::vector<double>, Labels> result;
    for (int row = 0; row < rows; ++row) {
        result.first.push_back(separation * (row % 2) + random.normal());
        result.second.push_back(row % 2);
    }
    return result;
}

}  // namespace

class StatisticsTest : public QObject {
    Q_OBJECT
private slots:
    void solverMatchesScikitLearn() {
        const QJsonArray cases = referenceCases("logistic");
        QCOMPARE(cases.size(), 2);
        for (const QJsonValue item : cases) {
            const Labels labels = numbersIn<std::uint8_t>(item["y"]);
            const std::vector<float> x = numbersIn<float>(item["x"]);
            const Matrix features = Eigen::Map<const Matrix>(x.data(), labels.size(), x.size() / labels.size());
            const LogisticSolver solver(features, labels, countingTo<Index>(labels.size() - 10));
            for (const QJsonValue fit : item["fits"].toArray()) {
                const LinearClassifier classifier = solver.fit(fit["c"].toDouble(), Progress());
                for (Index row = 0; row < features.rows(); ++row) {
                    VERIFY_NEAR(classifier.probability(rowOf(features, row)), fit["probabilities"][row].toDouble(),
                                2e-4);
                }
            }
        }
    }

    void innerFoldsWeakenThePenaltyWhenThatHelps() {
        // The label is the small difference of two features, which a strong penalty cannot tell from their sum.
        Random random(3);
        Matrix features(200, 2);
        Labels labels;
        std::vector<int> folds;
        for (int row = 0; row < 200; ++row) {
            const auto common = static_cast<float>(random.normal() + row % 2);
            features.row(row) << common, common + 0.1F * static_cast<float>(row % 2);
            labels.push_back(row % 2);
            folds.push_back(row / 50);
        }
        VERIFY_AT_LEAST(LogisticSolver(features, labels, countingTo<Index>(200)).chooseC({folds}, Progress()), 10);
        const Matrix single = features.leftCols(1);
        QCOMPARE(LogisticSolver(single, labels, countingTo<Index>(200)).chooseC({folds}, Progress()), 0.5);
    }

    void metricsMatchScikitLearnWithTiesAndWeights() {
        const QJsonArray cases = referenceCases("metrics");
        QCOMPARE(cases.size(), 2);
        for (const QJsonValue item : cases) {
            const Ranking ranking(numbersIn(item["scores"]), numbersIn<std::uint8_t>(item["y"]));
            for (const auto& [metrics, expected] :
                 {std::pair(ranking.metrics(), item["plain"]),
                  std::pair(ranking.metrics(numbersIn<std::int32_t>(item["weights"])), item["weighted"])}) {
                VERIFY_NEAR(metrics.auroc, expected[0].toDouble(), 1e-12);
                VERIFY_NEAR(metrics.f1, expected[1].toDouble(), 1e-12);
                VERIFY_NEAR(metrics.auprc, expected[2].toDouble(), 1e-12);
            }
            const std::vector<CurvePoint> roc = ranking.rocCurve();
            const std::vector<double> expected = numbersIn(item["roc"]);
            QCOMPARE(2 * roc.size(), expected.size());
            for (std::size_t i = 0; i < roc.size(); ++i) {
                VERIFY_NEAR(std::hypot(roc[i].x - expected[2 * i], roc[i].y - expected[2 * i + 1]), 0, 1e-8);
            }
            const std::vector<CurvePoint> steps = ranking.precisionRecallCurve();
            double area = 0;
            for (std::size_t i = 1; i < steps.size(); ++i) area += (steps[i].x - steps[i - 1].x) * steps[i].y;
            VERIFY_NEAR(area, item["plain"][2].toDouble(), 1e-12);
        }
    }

    void wilcoxonAndCohensDMatchSciPy() {
        const QJsonArray cases = referenceCases("paired");
        QCOMPARE(cases.size(), 3);
        for (const QJsonValue item : cases) {
            VERIFY_NEAR(wilcoxonP(numbersIn(item["a"]), numbersIn(item["b"])) / item["p"].toDouble(), 1, 1e-9);
            VERIFY_NEAR(cohensD(numbersIn(item["a"]), numbersIn(item["b"])), item["d"].toDouble(), 1e-9);
            QCOMPARE(wilcoxonP(numbersIn(item["a"]), numbersIn(item["a"])), 1.0);
        }
    }

    void bootstrapAgreesWithHanleyAndMcNeil() {
        const auto [scores, labels] = noisyScores(400, 1);
        const std::vector<Ranking> methods{{scores, labels}, {scores, labels}, {noisyScores(400, 2, 0).first, labels}};
        Progress progress;
        const Bootstrap bootstrap(methods, countingTo<int>(400), 2000, 1, progress);
        const double a = methods[0].metrics().auroc;
        const double error =
            std::sqrt((a * (1 - a) + 199 * (a / (2 - a) + 2 * a * a / (1 + a) - 2 * a * a)) / (200 * 200));
        const Interval interval = bootstrap.interval(0, &Metrics::auroc);
        VERIFY_NEAR(interval.low, a - 1.96 * error, 0.006);
        VERIFY_NEAR(interval.high, a + 1.96 * error, 0.006);
        QCOMPARE(bootstrap.difference(0, 1).p, 1.0);
        QCOMPARE(bootstrap.difference(0, 2).p, 2.0 / 2001);
        QCOMPARE(bootstrap.difference(2, 0).p, 2.0 / 2001);
    }

    void copiesOfARowAddNoCertaintyWhenSubjectsAreDrawn() {
        const auto [once, labelsOnce] = noisyScores(40, 4);
        std::vector<double> scores;
        Labels labels;
        std::vector<int> subjects;
        for (int row = 0; row < 40 * 16; ++row) {
            scores.push_back(once[row % 40]);
            labels.push_back(labelsOnce[row % 40]);
            subjects.push_back(row % 40);
        }
        const auto widthOf = [](const Ranking& ranking, const std::vector<int>& units) {
            Progress progress;
            const Interval interval = Bootstrap({&ranking, 1}, units, 2000, 1, progress).interval(0, &Metrics::auroc);
            return interval.high - interval.low;
        };
        const double honest = widthOf({once, labelsOnce}, countingTo<int>(40));
        VERIFY_NEAR(widthOf({scores, labels}, subjects), honest, 1e-9);
        VERIFY_NEAR(widthOf({scores, labels}, countingTo<int>(scores.size())), honest / 4, 0.01);
    }

    void splitsNeverPartASubject() {
        std::vector<std::string> subjects(20);
        std::vector<int> subjectOfRow;
        Labels labels;
        for (int row = 0; row < 60; ++row) {
            subjectOfRow.push_back(row % 20);
            labels.push_back(row % 20 < 5 ? 1 : 0);
        }
        for (const auto& [kind, folds, tested] :
             {std::tuple(SplitKind::Folds, 5, 60), std::tuple(SplitKind::Ratio, 1, 24),
              std::tuple(SplitKind::LeaveOneOut, 20, 60)}) {
            const std::vector<Fold> made = makeFolds({.kind = kind, .file = {}}, subjects, subjectOfRow, labels, 1);
            QCOMPARE(std::ssize(made), folds);
            std::set<Index> testRows;
            for (const Fold& fold : made) {
                QCOMPARE(fold.training.size() + fold.test.size(), 60U);
                int positives = 0;
                for (const Index row : fold.test) {
                    QVERIFY(testRows.insert(row).second);
                    QVERIFY(std::ranges::none_of(fold.training, [&](Index other) { return other % 20 == row % 20; }));
                    positives += labels[row];
                }
                if (kind != SplitKind::LeaveOneOut) QCOMPARE(4 * positives, std::ssize(fold.test));
            }
            QCOMPARE(std::ssize(testRows), tested);
        }
        QVERIFY(foldsBySubject(subjectOfRow, labels, 5, 1) != foldsBySubject(subjectOfRow, labels, 5, 2));
    }
};

P2EVQ_TEST(StatisticsTest)
#include "statistics_test.moc"
