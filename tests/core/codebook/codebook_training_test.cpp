#include "core/codebook/codebook_training.h"

#include <hwy/targets.h>

#include "core/base/parallel.h"
#include "core/base/random.h"
#include "core/codebook/kernels.h"
#include "core/codebook/nearest_code.h"
#include "core/codebook/standardised_examples.h"
#include "core/libtorch/libtorch.h"
#include "tests/support/test.h"

using namespace p2evq;
using namespace p2evq::test;

namespace {

Matrix gaussianMatrix(Index rows, Index columns, std::uint64_t seed) {
    Random random(seed);
    Matrix matrix(rows, columns);
    for (Index i = 0; i < matrix.size(); ++i) matrix.data()[i] = static_cast<float>(random.normal());
    return matrix;
}

/// Rows that are their own targets.
class MatrixExamples : public ExampleSource {
public:
    explicit MatrixExamples(Matrix values) : rows(std::move(values)) {}
    Index exampleCount() const override { return rows.rows(); }
    Index keyWidth() const override { return rows.cols(); }
    Index targetWidth() const override { return rows.cols(); }
    void readExamples(Index first, Eigen::Ref<Matrix> keys, Eigen::Ref<Matrix> targets) const override {
        targets = keys = rows.middleRows(first, keys.rows());
    }
    Matrix rows;
};

MatrixExamples clusters(Index count) {
    const Matrix centres = gaussianMatrix(count, 20, 1);
    Matrix rows = 0.05F * gaussianMatrix(1500, 20, 2);
    for (Index i = 0; i < rows.rows(); ++i) rows.row(i) += centres.row(i % count);
    return MatrixExamples(rows);
}

class CancelAfterReports : public Progress {
public:
    explicit CancelAfterReports(int reports) : left_(reports) {}

private:
    void onFraction(double /*fraction*/) override {
        if (--left_ == 0) cancel();
    }
    int left_;
};

}  // namespace

class CodebookTrainingTest : public QObject {
    Q_OBJECT
private slots:
    void cleanup() {
        hwy::SetSupportedTargetsForTest(0);
        setThreadLimit(0);
    }

    void nearestCodeIsExact_data() {
        QTest::addColumn<int>("queries");
        QTest::addColumn<int>("codes");
        QTest::addColumn<int>("width");
        QTest::addRow("one of each") << 1 << 1 << 64;
        QTest::addRow("one segment") << 12 << 4096 << 64;
        QTest::addRow("ragged") << 531 << 101 << 13;
    }
    void nearestCodeIsExact() {
        QFETCH(int, queries);
        QFETCH(int, codes);
        QFETCH(int, width);
        const Matrix latents = gaussianMatrix(queries, width, 1);
        const Matrix book = gaussianMatrix(codes, width, 2);
        const std::vector<Assignment> found = nearestCodes(latents, book);
        for (int i = 0; i < queries; ++i) {
            Index expected = 0;
            const float distance = (book.rowwise() - latents.row(i)).rowwise().norm().minCoeff(&expected);
            QCOMPARE(found[i].token, expected);
            VERIFY_NEAR(found[i].distance, distance, 1e-4);
        }
    }

    void bothWaysFindTheFirstNearestOnEveryInstructionSet() {
        // Whole numbers make the arithmetic exact, and ties common.
        const Matrix queries = gaussianMatrix(45, 3, 1).array().round();
        const Matrix items = gaussianMatrix(101, 3, 2).array().round();
        const Vector halfNorms = items.rowwise().squaredNorm().transpose() / 2;
        const auto nearest = [](const Matrix& among, const Vector& point) {
            const Vector distances = (among.rowwise() - point).rowwise().squaredNorm().transpose();
            return std::ranges::min_element(distances) - distances.begin();
        };
        for (std::int64_t targets = hwy::SupportedTargets(); targets != 0; targets &= targets - 1) {
            hwy::SetSupportedTargetsForTest(targets);
            std::vector<std::int32_t> itemOf(queries.rows());
            std::vector<float> scores(queries.rows());
            std::vector<std::int32_t> queryOf(items.rows());
            nearestBothWays(queries.data(), queries.rows(), items.data(), halfNorms.data(), items.rows(), 3,
                            {itemOf.data(), scores.data(), queryOf.data()});
            for (Index i = 0; i < queries.rows(); ++i) {
                QCOMPARE(itemOf[i], nearest(items, queries.row(i)));
                QCOMPARE(scores[i], halfNorms[itemOf[i]] - items.row(itemOf[i]).dot(queries.row(i)));
            }
            for (Index i = 0; i < items.rows(); ++i) QCOMPARE(queryOf[i], nearest(queries, items.row(i)));
        }
    }

    void tunedStepDoesNotDependOnTheThreads() {
        const auto trainedOn = [](int threads) {
            setThreadLimit(threads);
            const auto trainer = makeTunedStep(TrainingState::initial(37, 21, 203, 1), {});
            for (int step = 0; step < 20; ++step)
                trainer->run(gaussianMatrix(128, 37, step), gaussianMatrix(128, 21, 100 + step));
            return trainer->state().parameters;
        };
        const Tensors alone = trainedOn(1);
        QVERIFY(trainedOn(3) == alone);
        QVERIFY(trainedOn(20) == alone);
    }

    void tunedStepMatchesLibTorch_data() {
        QTest::addColumn<bool>("logistic");
        QTest::addRow("squared error") << false;
        QTest::addRow("with cross-entropy") << true;
    }
    void tunedStepMatchesLibTorch() {
        if (!builtWithLibTorch()) QSKIP("Built without LibTorch.");
        QFETCH(bool, logistic);
        // Each step starts both from one state, since a tie between equal codes would send them apart for good.
        TrainingState state = TrainingState::initial(37, 21, 200, 1);
        state.parameters[Codes] = 0.2F * gaussianMatrix(200, 64, 3);
        state.usage.head(100).setConstant(1e-5F);
        StepOptions options{.learningRate = 1e-3F};
        if (logistic) options.logisticWeights = {3, 7};
        for (int step = 0; step < 3; ++step) {
            const auto reference = makeTorchStep(state, options, false);
            const auto tuned = makeTunedStep(state, options);
            const Matrix keys = gaussianMatrix(128 - step, 37, 10 + step);
            Matrix targets = gaussianMatrix(128 - step, 21, 20 + step);
            if (logistic) targets.rightCols(2) = (targets.rightCols(2).array() > 1).cast<float>();
            const StepResult expected = reference->run(keys, targets);
            const StepResult actual = tuned->run(keys, targets);
            QCOMPARE(actual.tokens, expected.tokens);
            VERIFY_NEAR(actual.loss, expected.loss, 1e-5);
            state = reference->state();
            const TrainingState ours = tuned->state();
            QVERIFY(ours.usage.isApprox(state.usage, 1e-5F));
            for (int i = 0; i < TensorCount; ++i) {
                QVERIFY(ours.firstMoments[i].isApprox(state.firstMoments[i], 1e-4F));
                QVERIFY(ours.secondMoments[i].isApprox(state.secondMoments[i], 1e-4F));
                VERIFY_NEAR((ours.parameters[i] - state.parameters[i]).cwiseAbs().mean(), 0, 1e-6);
            }
            state.parameters[Codes] += 0.01F * gaussianMatrix(200, 64, 30 + step);
        }
    }

    void everyEpochVisitsEveryExampleOnce() {
        const MatrixExamples examples(Vector::LinSpaced(1001, 0, 1000).transpose());
        ShuffledBatches batches(examples, 1, 3);
        std::vector<std::vector<float>> epochs(2);
        Matrix keys;
        Matrix targets;
        for (std::int64_t step = 0; step < 2 * batches.stepsPerEpoch(); ++step) {
            batches.fill(step, keys, targets, Progress());
            std::copy_n(keys.data(), keys.size(), std::back_inserter(epochs[step / batches.stepsPerEpoch()]));
        }
        QVERIFY(epochs[0] != epochs[1]);
        for (std::vector<float>& epoch : epochs) {
            std::ranges::sort(epoch);
            QCOMPARE(epoch, std::vector<float>(examples.rows.data(), examples.rows.data() + 1001));
        }
    }

    void moreCodesGiveLessErrorAndNoneStaysDead() {
        const MatrixExamples examples = clusters(24);
        Progress progress;
        const auto error = [&](Token codes) {
            const TrainedCodebook trained =
                trainCodebook(examples, {.codes = codes, .epochs = 120, .step = {.learningRate = 2e-3F}}, progress);
            const Matrix decoded = trained.codebook.decoder.apply(trained.codebook.codes);
            double sum = 0;
            Index row = 0;
            for (const Assignment& a : trained.codebook.assign(examples.rows))
                sum += (decoded.row(a.token) - examples.rows.row(row++)).squaredNorm();
            return std::pair(sum / static_cast<double>(examples.rows.size()), trained.curves.codeUse.back());
        };
        const auto [few, fewUsed] = error(6);
        const auto [many, manyUsed] = error(40);
        QVERIFY2(many < 0.25 * few, qPrintable(QString("%1 against %2").arg(many).arg(few)));
        QCOMPARE(fewUsed, 1.0F);
        VERIFY_AT_LEAST(manyUsed * 40, 22);
    }

    void aLargeCommonOffsetIsFoldedIntoTheHead() {
        const MatrixExamples raw((0.01F * clusters(8).rows).array() + 3);
        const StandardisedExamples standardised(raw, 17);
        Matrix keys(1500, 20);
        Matrix targets(1500, 20);
        standardised.readExamples(0, keys, targets);
        VERIFY_NEAR(keys.leftCols(17).array().square().mean(), 1, 1e-3);
        VERIFY_NEAR(keys.col(3).mean(), 0, 1e-2);
        QVERIFY(keys.rightCols(3) == raw.rows.rightCols(3));
        Mlp head = TrainingState::initial(20, 20, 4, 1).codebook().head;
        const Matrix expected = head.apply(keys);
        standardised.foldInto(head);
        QVERIFY(head.apply(raw.rows).isApprox(expected, 1e-3F));
    }

    void aCancelledRunResumesToTheSameValues() {
        const Scratch scratch;
        const MatrixExamples examples = clusters(8);
        CodebookOptions options{.codes = 16, .epochs = 4, .checkpoint = scratch / "checkpoint", .dataFingerprint = "a"};
        Progress progress;
        const TrainedCodebook unbroken = trainCodebook(examples, options, progress);
        for (const int steps : {17, 7, 1}) {
            CancelAfterReports cancelling(steps);
            QVERIFY_THROWS_EXCEPTION(Cancelled, trainCodebook(examples, options, cancelling));
            options.resume = true;
        }
        const TrainedCodebook resumed = trainCodebook(examples, options, progress);
        QVERIFY(resumed.codebook.codes == unbroken.codebook.codes);
        QVERIFY(resumed.codebook.head.weight1 == unbroken.codebook.head.weight1);
        QCOMPARE(resumed.curves.loss, unbroken.curves.loss);
        options.dataFingerprint = "b";
        VERIFY_CONTAINS(errorOf([&] { trainCodebook(examples, options, progress); }), "other data or settings");
    }

    void principalCoordinatesFindTheWidestAxes() {
        Codebook codebook;
        codebook.codes = 0.1F * gaussianMatrix(400, 8, 1);
        codebook.codes.col(5) *= 100;
        codebook.codes.col(2) *= 20;
        const Matrix map = codebook.principalCoordinates(2);
        VERIFY_AT_LEAST(std::abs(map.col(0).normalized().dot(codebook.codes.col(5).normalized())), 0.99);
        VERIFY_AT_LEAST(std::abs(map.col(1).normalized().dot(codebook.codes.col(2).normalized())), 0.98);
    }
};

P2EVQ_TEST(CodebookTrainingTest)
#include "codebook_training_test.moc"
