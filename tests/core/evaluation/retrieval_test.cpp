#include "core/evaluation/retrieval/efficiency.h"
#include "core/evaluation/retrieval/exact_neighbours.h"
#include "core/evaluation/retrieval/fidelity.h"
#include "tests/support/cohort.h"
#include "tests/support/small_model.h"

using namespace p2evq;
using namespace p2evq::test;

class RetrievalExperimentsTest : public QObject {
    Q_OBJECT

    Scratch shared_;
    PairedOptions options_;
    Progress progress_;

private slots:
    void initTestCase() {
        options_.corpus.paths = {writeCohort(shared_)};
        std::filesystem::remove(shared_ / "cohort/labels.csv");
    }

    void measuresFollowTheirDefinitions() {
        const PerMeasure<double> scores = compareToTruth(std::vector<float>{3, 4, 0}, std::vector<float>{0, 4, 3});
        VERIFY_NEAR(scores.cosine, 16.0 / 25, 1e-6);
        VERIFY_NEAR(scores.pearson, -1.0 / 26, 1e-6);
        VERIFY_NEAR(scores.l2, std::sqrt(18), 1e-6);
    }

    void retrievalBeatsShuffling() {
        const Run run = runFidelity(*smallModel(), options_, progress_);
        const auto& result = std::get<FidelityResult>(run.result);
        QVERIFY(run.warnings.empty() && !result.rAnchored);
        const FidelityTable& table = result.ppgOnly;
        QCOMPARE(table.subjects, 16U);
        QVERIFY(table.overShuffled.pearson.difference > 0 && table.overShuffled.l2.difference < 0);
        QVERIFY(table.overShuffled.pearson.winRate > 0.5 && table.overShuffled.l2.winRate > 0.5);
        QVERIFY(table.overShuffled.pearson.p < 0.001);
        const std::vector<int>& bins = table.meanBeat.pearsonHistogram;
        QCOMPARE(std::accumulate(bins.begin(), bins.end(), std::size_t{0}), table.beats);
    }

    void paperRecipeIsAlsoMeasuredAtRPeaks() {
        const auto result = std::get<FidelityResult>(runFidelity(*smallModel("paper"), options_, progress_).result);
        QVERIFY(result.rAnchored->retrieved.mean.pearson > result.rAnchored->shuffled.mean.pearson);
    }

    void trainingSubjectsAreNoticed() {
        const Scratch scratch;
        PairedOptions options;
        options.corpus.paths = {writeSimulatedCsv(scratch, smallModel()->info().subjects.at(0) + ".csv", {})};
        VERIFY_CONTAINS(QString::fromStdString(joined(runFidelity(*smallModel(), options, progress_).warnings)),
                        "Training subjects");
        options.heldOutOnly = true;
        VERIFY_CONTAINS(errorOf([&] { runFidelity(*smallModel(), options, progress_); }), "in the model's memory");
    }

    void trainingFilesAreNoticedThoughTheirSubjectsAreNamedOtherwise() {
        const Scratch scratch;
        TrainOptions training = smallTraining(scratch / "model.h5");
        training.corpus.paths = {shared_ / "cohort/p0.csv", shared_ / "cohort/p1.csv"};
        training.corpus.subjectPattern = R"(p(\d+)\.csv)";
        trainModel(training, progress_);
        const Run run = runFidelity(*openModel(training.output), options_, progress_);
        QCOMPARE(std::get<FidelityResult>(run.result).counts.trainingSubjects, 2U);
    }

    void neighboursAreExact() {
        const Matrix points = Matrix::Random(200, 8);
        ExactNeighbours index(8, 200);
        for (Index row = 0; row < 200; ++row) index.add(rowOf(points, row), 1000 + row);
        std::vector<PatchId> expected(200);
        std::iota(expected.begin(), expected.end(), 1000);
        std::ranges::sort(expected, {}, [&](PatchId id) { return (points.row(id - 1000) - points.row(5)).norm(); });
        QCOMPARE(index.nearest(rowOf(points, 5), 500), expected);
    }

    void efficiencyScoresTheSameBeatsAsFidelity() {
        const ModelPtr model = smallModel();
        const auto result = std::get<EfficiencyResult>(runEfficiency(*model, {options_, 1000}, progress_).result);
        const FidelityTable fidelity =
            std::get<FidelityResult>(runFidelity(*model, options_, progress_).result).ppgOnly;
        QCOMPARE(result.beats, fidelity.beats);
        VERIFY_NEAR(result.tokens.fidelity.pearson, fidelity.retrieved.mean.pearson, 1e-3);
        QVERIFY(result.neighbours.fidelity.pearson > fidelity.shuffled.mean.pearson);
        QCOMPARE(result.tokens.comparisons, 32U);
        QCOMPARE(static_cast<PatchId>(result.neighbours.comparisons), model->memory().patchCount());
        QCOMPARE(std::get<EfficiencyResult>(runEfficiency(*model, {options_, 5}, progress_).result).segments, 5U);
    }
};

P2EVQ_TEST(RetrievalExperimentsTest)
#include "retrieval_test.moc"
