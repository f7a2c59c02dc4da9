#include "core/evaluation/probing/probing.h"

#include <numeric>

#include "core/audit/audit_file.h"
#include "core/base/random.h"
#include "core/evaluation/probing/cross_validation.h"
#include "core/evaluation/probing/label_shuffle.h"
#include "core/evaluation/runs/run_json.h"
#include "tests/support/cohort.h"
#include "tests/support/small_model.h"

using namespace p2evq;
using namespace p2evq::test;

namespace {

Run probed(const ProbingOptions& options, const ModelPtr& model = smallModel()) {
    Progress progress;
    return runProbing(*model, options, progress);
}

QString warningsOf(const Run& run) {
    return QString::fromStdString(joined(run.warnings));
}

std::set<std::filesystem::path> filesIn(const std::filesystem::path& folder) {
    return {std::filesystem::directory_iterator(folder), {}};
}

/// One row for each subject, with a block of noise and a block that tells the value.
TaskFeatures noiseAndSignal(int rows) {
    Random random(1);
    TaskFeatures features;
    features.blocks = {Matrix(rows, 40), Matrix(rows, 1)};
    for (int row = 0; row < rows; ++row) {
        features.subjects.push_back(std::to_string(row));
        features.subjectOfRow.push_back(row);
        features.values.push_back(row % 2);
        for (float& value : features.blocks[0].row(row)) value = static_cast<float>(random.normal());
        features.blocks[1](row, 0) = static_cast<float>(row % 2 + 0.1 * random.normal());
    }
    features.rowNames = features.subjects;
    return features;
}

ProbingResult validated(const TaskFeatures& features, const SplitOptions& split, bool aboveMedian = false) {
    const std::vector<FeatureBlock> blocks{{BlockKind::Ppg}, {BlockKind::PseudoEcg}};
    const CrossValidation validation(features, blocks, aboveMedian, split, 1);
    ProbingResult result;
    result.rows = validation.scoredRows();
    Progress progress;
    for (const auto& outcome :
         validation.run({{"noise", {blocks[0]}}, {"both", blocks}, {"shuffled", blocks, true}}, {}, progress)) {
        result.conditions.push_back(outcome.result);
    }
    return result;
}

double noiseAuroc(const TaskFeatures& features) {
    const ProbingResult result = validated(features, {});
    return result.ranking(result.conditions[0]).metrics().auroc;
}

}  // namespace

class ProbingTest : public QObject {
    Q_OBJECT

    Scratch shared_;
    ProbingOptions options_;

private slots:
    void initTestCase() {
        options_.task.name = "custom";
        options_.task.folder = writeCohort(shared_);
        options_.split.folds = 4;
        options_.draws = 200;
    }

    void noiseAndShufflingGiveChance() {
        const ProbingResult result = validated(noiseAndSignal(400), {});
        VERIFY_NEAR(result.ranking(result.conditions[0]).metrics().auroc, 0.5, 0.09);
        VERIFY_AT_LEAST(result.ranking(result.conditions[1]).metrics().auroc, 0.99);
        VERIFY_NEAR(result.ranking(result.conditions[2]).metrics().auroc, 0.5, 0.09);
    }

    void repeatingTheFeaturesChangesNoPrediction() {
        TaskFeatures features = noiseAndSignal(120);
        // Correlated columns with a weak signal, on which the strength of the penalty matters.
        for (Index row = 0; row < 120; ++row) {
            features.blocks[0].row(row).array() += 2 * features.blocks[0](row, 39);
            features.blocks[0].row(row).head(8).array() += 0.6F * static_cast<float>(row % 2);
        }
        features.blocks[1].setConstant(3);
        const FeatureBlock once{BlockKind::Ppg};
        const FeatureBlock constant{BlockKind::PseudoEcg};
        Progress progress;
        const auto outcomes =
            CrossValidation(features, {once, constant}, false, {}, 1)
                .run({{"once", {once}}, {"twice", {once, once}}, {"thrice", {once, constant, once, once}}}, {},
                     progress);
        const std::vector<double>& scores = outcomes[0].result.scores;
        VERIFY_AT_LEAST(std::ranges::max(scores) - std::ranges::min(scores), 0.5);
        for (std::size_t row = 0; row < scores.size(); ++row) {
            VERIFY_NEAR(outcomes[1].result.scores[row], scores[row], 1e-3);
            VERIFY_NEAR(outcomes[2].result.scores[row], scores[row], 1e-3);
        }
    }

    void onlyShufflingBetweenSubjectsShowsALeak() {
        // Each of 40 people has 8 rows with their own label and their own mark.
        const TaskFeatures people = noiseAndSignal(40);
        TaskFeatures leaky = noiseAndSignal(320);
        std::vector<int> personOfRow;
        for (int row = 0; row < 320; ++row) {
            personOfRow.push_back(row / 8);
            leaky.blocks[0].row(row) += 3 * people.blocks[0].row(row / 8);
            leaky.values[row] = people.values[row / 8];
        }
        TaskFeatures byRows = leaky;
        Random(1).shuffle(byRows.values);
        VERIFY_NEAR(noiseAuroc(byRows), 0.5, 0.1);
        const std::vector<double> given = leaky.values;
        leaky.values = shuffledBetweenSubjects(given, personOfRow, 1);
        QVERIFY(leaky.values != given && std::ranges::is_permutation(leaky.values, given));
        VERIFY_AT_LEAST(noiseAuroc(leaky), 0.9);

        TaskFeatures sound = leaky;
        sound.subjectOfRow = personOfRow;
        sound.subjects = people.subjects;
        double sum = 0;
        for (int seed = 1; seed <= 6; ++seed) {
            sound.values = shuffledBetweenSubjects(given, personOfRow, seed);
            sum += noiseAuroc(sound);
        }
        VERIFY_NEAR(sum / 6, 0.5, 0.1);
    }

    void aProtocolThatAllSubjectsShareDoesNotSurviveTheShuffle() {
        std::vector<double> labels;
        std::vector<int> subjectOfRow;
        for (int subject = 0; subject < 1000; ++subject) {
            const int rows = 8 + 2 * (subject % 3);
            for (int row = 0; row < rows; ++row) labels.push_back(2 * row < rows);
            subjectOfRow.resize(labels.size(), subject);
        }
        const std::vector<double> shuffled = shuffledBetweenSubjects(labels, subjectOfRow, 1);
        const double agreeing =
            std::inner_product(labels.begin(), labels.end(), shuffled.begin(), 0.0, std::plus(), std::equal_to());
        VERIFY_NEAR(agreeing / static_cast<double>(labels.size()), 0.5, 0.03);
    }

    void testRowsNeverReachTheFit() {
        const Scratch scratch;
        std::string split = "subject,split\n";
        for (int row = 0; row < 40; ++row) split += std::to_string(row) + (row < 21 ? ",train\n" : ",test\n");
        const SplitOptions options{.kind = SplitKind::File, .file = scratch.write("split.csv", split)};
        TaskFeatures features = noiseAndSignal(40);
        for (int row = 0; row < 40; ++row) features.values[row] = row == 39 ? 0 : row % 2 * 100 + row;
        const ProbingResult before = validated(features, options, true);
        // The training median is 20, and that of all rows is higher than 22.
        QCOMPARE(before.rows.at(1).name, "22");
        QCOMPARE(before.rows[1].label, 1);

        features.blocks[0].bottomRows(10) *= 1000;
        std::fill(features.values.end() - 10, features.values.end(), -1);
        QCOMPARE(validated(features, options, true).conditions[1].scores[0], before.conditions[1].scores[0]);
    }

    void controlsFindTheHeartRate() {
        ProbingOptions options = options_;
        options.experiment = Experiment::Controls;
        const Run run = probed(options);
        const ProbingResult& result = *run.probing();
        QCOMPARE(result.counts.scoredRows, 16U);
        VERIFY_AT_LEAST(result.pseudoEcgCoverage, 0.8);
        for (const char* name : {"ppg", "ppg_wide", "fused", "ppg_duplicated", "fused_mean_beat", "fused_true_ecg"}) {
            VERIFY_AT_LEAST(result.condition(name)->metrics.auroc, 0.95);
            QCOMPARE(result.condition(name)->width, name == std::string("ppg") ? 512 : 1024);
        }
        QVERIFY(result.condition("fused")->scores != result.condition("fused_mean_beat")->scores);
        QVERIFY(result.difference("fused", "fused_mean_beat") != nullptr);
    }

    void shuffledLabelsFallToChance() {
        const Scratch scratch;
        ProbingOptions options = options_;
        options.cache.folder = scratch / "cache";
        options.shuffleLabels = true;
        // One AUROC of 16 subjects has a deviation of about 0.17, so the mean of 30 has one of 0.03.
        double sum = 0;
        for (options.seed = 1; options.seed <= 30; ++options.seed)
            sum += probed(options).probing()->condition("ppg")->metrics.auroc;
        VERIFY_NEAR(sum / 30, 0.5, 0.09);
    }

    void theTrueEcgTellsWhatNoPpgCan() {
        const Scratch scratch;
        ProbingOptions options = options_;
        options.experiment = Experiment::Controls;
        options.controls = {"fused_true_ecg"};
        options.cache.folder = scratch / "cache";
        options.task.folder = writeCohort(scratch, 8);
        // All have the same PPG, and the ECG of their own heart rate, if any.
        const std::vector<float> ppg = simulate({.seed = 1, .durationSeconds = 12}).recording.ppg.signal.samples;
        const auto write = [&](int subject, std::optional<double> bpm) {
            const SimulationOptions heart{.seed = 50U + subject,
                                          .durationSeconds = 12,
                                          .heartRateBpm = bpm.value_or(60),
                                          .rhythm = Rhythm::Sinus};
            const Recording recording = simulate(heart).recording;
            std::string text = bpm ? "time_s,PPG,II\n" : "time_s,PPG\n";
            for (std::size_t i = 0; i < ppg.size(); ++i) {
                text.append(csvNumber(static_cast<double>(i) / heart.rateHz)).append(",").append(csvNumber(ppg[i]));
                if (bpm) text.append(",").append(csvNumber(recording.ecg->signal.samples.at(i)));
                text += '\n';
            }
            scratch.write("cohort/p" + std::to_string(subject) + ".csv", text);
        };
        for (int subject = 0; subject < 8; ++subject) write(subject, std::nullopt);
        const Run none = probed(options);
        QCOMPARE(none.probing()->conditions.size(), 2U);
        VERIFY_CONTAINS(warningsOf(none), "hold no ECG");

        for (int subject = 0; subject < 8; ++subject) write(subject, subject % 2 == 1 ? 130 : 50);
        const Run all = probed(options);
        QCOMPARE(all.probing()->conditions.size(), 3U);
        VERIFY_NEAR(all.probing()->condition("fused")->metrics.auroc, 0.5, 0.01);
        VERIFY_AT_LEAST(all.probing()->condition("fused_true_ecg")->metrics.auroc, 0.9);

        write(0, std::nullopt);
        const Run most = probed(options);
        QCOMPARE(most.probing()->counts.scoredRows, 8U);
        VERIFY_CONTAINS(warningsOf(most), "features are zeros: 1 of 8");
    }

    void aSpanIsTheMeanOfItsOwnWindows() {
        const Scratch scratch;
        writeSimulatedCsv(scratch, "a.csv", {.seed = 7100, .durationSeconds = 61, .noise = 0.01});
        const auto embedded = [&](const std::string& spans, int mostWindows = 0) {
            Progress progress;
            TaskOptions task = options_.task;
            task.folder = scratch.write("t.csv", "file,subject,label,start_s,end_s\n" + spans);
            task.mostWindows = mostWindows;
            return embedTask(*smallModel(), openTask(task, progress), {{{BlockKind::Ppg}}, {}, {scratch / "cache"}},
                             progress);
        };
        const TaskFeatures spans =
            embedded("a.csv,a,1,15,25\na.csv,a,0,70,90\na.csv,a,0,25,35\na.csv,a,1,15,39\na.csv,a,0,,\n");
        QCOMPARE(spans.rowNames, (std::vector<std::string>{"a.csv@15-25", "a.csv@25-35", "a.csv@15-39", "a.csv"}));
        QCOMPARE(spans.values, (std::vector<double>{1, 0, 1, 0}));
        const Matrix& rows = spans.blocks[0];
        QVERIFY(rows.row(0) != rows.row(1) && rows.row(2).isApprox((rows.row(0) + rows.row(1)) / 2));
        QVERIFY(embedded("a.csv,a,0,,\n").blocks[0] == rows.row(3));
        QVERIFY(embedded("a.csv,a,0,5,35\n").blocks[0] != rows.row(0));
        QVERIFY(embedded("a.csv,a,0,5,35\n", 1).blocks[0] == rows.row(0));
    }

    void shardsFillTheCacheThatALaterRunFinds() {
        const Scratch scratch;
        ProbingOptions options = options_;
        options.cache.folder = scratch / "cache";
        Progress progress;
        std::size_t files = 0;
        for (const int shard : {2, 0, 1}) files += embedShard(*smallModel(), options, {shard, 3}, progress).usableFiles;
        QCOMPARE(files, 16U);
        const auto cached = filesIn(options.cache.folder);
        const std::vector<double> uncached = probed(options_).probing()->condition("fused")->scores;
        QCOMPARE(probed(options).probing()->condition("fused")->scores, uncached);
        QCOMPARE(filesIn(options.cache.folder), cached);

        for (const auto& path : cached) std::filesystem::resize_file(path, 81);
        QCOMPARE(probed(options).probing()->condition("fused")->scores, uncached);
    }

    void settingsAndAuditsAreNotServedFromAStaleCache() {
        const Scratch scratch;
        std::filesystem::copy(smallModelPath(), scratch / "model.h5");
        const ModelPtr model = openModel(scratch / "model.h5");
        ProbingOptions options = options_;
        options.cache.folder = scratch / "cache";
        const Run first = probed(options, model);
        options.candidates = 3;
        const Run fewer = probed(options, model);
        updateAudit(*model, [](Audit& audit) {
            for (Token token = 0; token < 20; ++token) audit.codes[token].verdict = Verdict::Exclude;
        });
        const Run audited = probed(options, model);
        QCOMPARE(audited.setup.excludedCodes, 20U);
        QCOMPARE(audited.probing()->condition("ppg")->scores, first.probing()->condition("ppg")->scores);
        QVERIFY(fewer.probing()->condition("fused")->scores != first.probing()->condition("fused")->scores);
        QVERIFY(fewer.probing()->condition("fused")->scores != audited.probing()->condition("fused")->scores);
    }

    void cacheDropsWhatWasUsedLongestAgo() {
        const Scratch scratch;
        const EmbeddingCache cache({scratch.path(), 5000});
        const Matrix matrix = Matrix::Random(10, 100);
        for (const char* key : {"a", "b", "c"}) cache.store(key, matrix);
        for (const auto& path : filesIn(scratch.path())) {
            std::filesystem::last_write_time(path,
                                             std::filesystem::file_time_type::clock::now() - std::chrono::hours(1));
        }
        const auto foreign = scratch.write("notes.txt", std::string(9000, 'x'));
        QVERIFY(cache.find("b") == matrix);
        cache.trim();
        QVERIFY(cache.find("b") && !cache.find("a") && !cache.find("c"));
        QVERIFY(std::filesystem::exists(foreign));
    }

    void memorySubjectsAndBadFilesAreLeftOutAndCounted() {
        const Scratch scratch;
        ProbingOptions options = options_;
        options.task.folder = writeCohort(scratch, 12);
        scratch.write("cohort/p0.csv", "not a recording");
        writeSimulatedCsv(scratch, "cohort/known.csv", {.seed = 1, .durationSeconds = 12});
        scratch.write("cohort/labels.csv", contentsOf(scratch / "cohort/labels.csv") + "known.csv," +
                                               smallModel()->info().subjects.at(0) + ",1\n");
        const Run run = probed(options);
        QCOMPARE(run.probing()->counts.subjectsInMemory, 1U);
        QCOMPARE(run.probing()->counts.unusableFiles, 1U);
        QCOMPARE(run.probing()->counts.subjects, 11U);
        VERIFY_CONTAINS(warningsOf(run), "p0.csv");
    }

    void trainingFilesAreRecognisedAfterAMoveAndUnderOtherIds() {
        const Scratch scratch;
        const std::filesystem::path original = writeCohort(scratch, 2);
        TrainOptions training = smallTraining(scratch / "model.h5");
        training.corpus.paths = {original / "p0.csv", original / "p1.csv"};
        training.corpus.subjectTable = scratch.write("subjects.csv", "file,subject\np0.csv,ward-a\np1.csv,ward-b\n");
        Progress progress;
        trainModel(training, progress);
        QCOMPARE(probed(options_, openModel(training.output)).probing()->counts.subjectsInMemory, 2U);
    }

    void hopelessInputGetsAClearMessage() {
        const Scratch scratch;
        ProbingOptions options = options_;
        options.task.folder = writeCohort(scratch, 8);
        for (int subject = 1; subject < 8; ++subject) {
            scratch.write("cohort/p" + std::to_string(subject) + ".csv", contentsOf(scratch / "cohort/p0.csv"));
        }
        VERIFY_CONTAINS(warningsOf(probed(options)), "predictions are constant");
        const auto errorWith = [&](const std::string& rows) {
            scratch.write("cohort/labels.csv", "file,subject,label\n" + rows);
            return errorOf([&] { probed(options); });
        };
        VERIFY_CONTAINS(errorWith("p0.csv,a,1\np1.csv,b,0\n"), "too few subjects");
        VERIFY_CONTAINS(errorWith("p0.csv,a,1\np1.csv,b,1\np2.csv,c,1\np3.csv,d,1\n"), "labels hold one class only");
        VERIFY_CONTAINS(errorWith("p0.csv,a,0\np1.csv,b,1\np2.csv,c,1\np3.csv,d,1\n"), "training set holds one class");
    }

    void savedProbeScoresNewRecordings() {
        const Scratch scratch;
        saveProbe(scratch / "probe.json", probed(options_).probing()->probes.at(1));
        const SavedProbe probe = openProbe(scratch / "probe.json");
        QCOMPARE(probe.features, "fused");
        const auto scoresAt = [&](double bpm, const ModelPtr& model) {
            Progress progress;
            const Simulation simulation =
                simulate({.seed = 8000, .heartRateBpm = bpm, .rhythm = Rhythm::Sinus, .noise = 0.01});
            return applyProbe(*model, probe, simulation.recording.ppg.signal, progress);
        };
        const ProbeScores fast = scoresAt(108, smallModel());
        QCOMPARE(fast.scores.size(), 11U);
        QVERIFY(fast.overall > 0.5 && scoresAt(57, smallModel()).overall < 0.5);
        VERIFY_CONTAINS(errorOf([&] { scoresAt(70, smallModel("paper")); }), "another model");

        QString text = QString::fromStdString(contentsOf(scratch / "probe.json"));
        text.replace("\"format_version\": 1", "\"format_version\": 2");
        VERIFY_CONTAINS(errorOf([&] { openProbe(scratch.write("new.json", text.toStdString())); }), "newer version");
        VERIFY_CONTAINS(errorOf([&] { openProbe(scratch.write("deep.json", std::string(100'000, '['))); }), "damaged");
    }

    void cancellingUnwinds() {
        struct CancelsWhileFitting : Progress {
            void onStage(const Message& name) override {
                if (name.english().starts_with("Fitting")) cancel();
            }
        } progress;
        QVERIFY_THROWS_EXCEPTION(Cancelled, runProbing(*smallModel(), options_, progress));
    }
};

P2EVQ_TEST(ProbingTest)
#include "probing_test.moc"
