#include "core/base/hdf5_file.h"
#include "core/base/parallel.h"
#include "core/base/random.h"
#include "core/model/keys.h"
#include "tests/support/simulated_files.h"
#include "tests/support/small_model.h"

using namespace p2evq;
using namespace p2evq::test;

class TrainingTest : public QObject {
    Q_OBJECT
    Progress progress_;

    static TrainOptions onFolder(const Scratch& scratch) {
        TrainOptions options = smallTraining(scratch / "model.h5");
        options.simulatedSubjects = 0;
        options.codes = 8;
        options.corpus.paths = {scratch / "data"};
        for (std::uint64_t seed = 1; seed <= 6; ++seed) {
            writeSimulatedCsv(scratch, "data/p" + std::to_string((seed + 1) / 2) + "_" + std::to_string(seed) + ".csv",
                              {.seed = seed});
        }
        return options;
    }

private slots:
    void sameSeedGivesTheSameBytesOnAnyThreadCount() {
        const Scratch scratch;
        const std::string expected = contentsOf(smallModelPath());
        TrainOptions options = smallTraining(scratch / "again.h5");
        setThreadLimit(3);
        trainModel(options, progress_);
        setThreadLimit(0);
        QVERIFY(contentsOf(options.output) == expected);
        options.seed = 2;
        trainModel(options, progress_);
        QVERIFY(openModel(options.output)->info().id != smallModel()->info().id);
        QCOMPARE(std::distance(std::filesystem::directory_iterator(scratch.path()), {}), 1);
    }

    void everyPatchIsFiledUnderItsOwnToken() {
        for (const char* recipe : {"rhythm", "matched", "paper"}) {
            const ModelPtr model = smallModel(recipe);
            const PatchRange all{0, model->memory().patchCount()};
            PatchId id = 0;
            int misfiled = 0;
            for (const Assignment& a : model->codebook().assign(memoryKeys(*model, all, progress_))) {
                if (a.token != model->memory().tokenOf(id++)) ++misfiled;
            }
            VERIFY_NEAR(misfiled, 0, 2);  // A near tie can round the other way in a batch of another size.
            QVERIFY(model->info().meanBeat.isApprox(model->memory().ecg(all.ids()).colwise().mean(), 1e-4F));
            QVERIFY(model->info().simulated);
        }
        const TrainingCurves curves = smallModel()->info().curves;
        QVERIFY(curves.loss.size() == 5 && curves.loss.back() < curves.loss.front());
    }

    void estimatesAreThoseOfTheCandidates() {
        for (const char* recipe : {"rhythm", "matched", "paper"}) {
            const ModelPtr model = smallModel(recipe);
            QVERIFY(Hdf5Reader(model->path()).has("estimates"));
            RetrievalOptions audited = model->defaultRetrieval();
            audited.excluded.patches = {model->retrieve(0, audited).items[0].id};
            for (const RetrievalOptions& options : {model->defaultRetrieval(), audited}) {
                for (Token token = 0; token < model->codebook().size(); ++token) {
                    const BeatEstimate expected = estimateFrom(model->retrieve(token, options));
                    const auto estimate = model->estimates({&token, 1}, options, progress_).front();
                    QVERIFY(estimate->mean == expected.mean && estimate->spread == expected.spread);
                    QCOMPARE(estimate->intervalSeconds, expected.intervalSeconds);
                }
            }
        }
    }

    void heldOutSubjectsLeaveWithAllTheirRecords() {
        const Scratch scratch;
        TrainOptions options = onFolder(scratch);
        options.corpus.subjectPattern = "/(p\\d)_";
        options.holdout = 0.34;
        trainModel(options, progress_);
        const ModelPtr model = openModel(options.output);
        const ModelInfo& info = model->info();
        QCOMPARE(info.heldOutSubjects.size(), 1U);
        QCOMPARE(info.subjects.size(), 2U);
        QCOMPARE(info.records.size(), 4U);
        for (const PatchOrigin& origin : model->memory().origins(PatchRange{0, model->memory().patchCount()}.ids())) {
            QVERIFY(info.subjects[origin.subject] != info.heldOutSubjects[0]);
            QVERIFY(info.records[origin.record].name.starts_with(info.subjects[origin.subject]));
        }
    }

    void unusableFilesAreListedWithTheirReasons() {
        const Scratch scratch;
        TrainOptions options = onFolder(scratch);
        options.codes.reset();
        writeSimulatedCsv(scratch, "data/noise.csv", {.seed = 9, .noise = 30});
        scratch.write("data/empty.csv", "");
        const TrainResult result = trainModel(options, progress_);
        QCOMPARE(result.skipped.size(), 2U);
        QCOMPARE(result.subjects, 6U);
        QCOMPARE(result.codes, result.patches / 50);
    }

    void shardsLeadToTheSameModel_data() {
        QTest::addColumn<int>("shards");
        QTest::addRow("by file") << 4;
        QTest::addRow("by part") << 7;
    }
    void shardsLeadToTheSameModel() {
        QFETCH(int, shards);
        const Scratch scratch;
        TrainOptions options = onFolder(scratch);
        trainModel(options, progress_);
        const std::string unsharded = contentsOf(options.output);

        options.partsFolder = scratch / "parts";
        std::size_t parts = 0;
        for (int i = 0; i < shards; ++i) parts += prepareShard(options, {i, shards}, progress_);
        QCOMPARE(parts, 6U);
        std::filesystem::resize_file(*std::filesystem::directory_iterator(options.partsFolder), 100);
        QCOMPARE(prepareShard(options, {}, progress_), 1U);
        trainModel(options, progress_);
        QVERIFY(contentsOf(options.output) == unsharded);
    }

    void badSettingsAreNamedAndLeaveTheOldModel() {
        const Scratch scratch;
        const auto failure = [&](const std::function<void(TrainOptions&)>& change) {
            TrainOptions options = smallTraining(scratch.write("model.h5", "old"));
            options.simulatedSubjects = 1;
            change(options);
            const QString error = errorOf([&] { trainModel(options, progress_); });
            return contentsOf(scratch / "model.h5") == "old" ? error : QString();
        };
        VERIFY_CONTAINS(failure([](TrainOptions& o) { o.simulatedSubjects = 0; }), "nothing to train on");
        VERIFY_CONTAINS(failure([](TrainOptions& o) { o.recipe = "best"; }), "no recipe named best");
        VERIFY_CONTAINS(failure([](TrainOptions& o) { o.codes = 5000; }), "Ask for fewer codes");
        VERIFY_CONTAINS(failure([](TrainOptions& o) { o.holdout = 0.5; }), "one subject");
        VERIFY_CONTAINS(failure([](TrainOptions& o) { o.ecgEncoder.name = "papagei-s"; }), "cannot use the encoder");
        VERIFY_CONTAINS(failure([&](TrainOptions& o) { o.output = scratch / "no/model.h5"; }), "does not exist");
    }

    void foreignNewerAndTruncatedFilesAreRefused() {
        const Scratch scratch;
        const auto header = [&](const char* format, int version) {
            Hdf5Writer file(scratch / "x.h5");
            file.setText("/", "format", format);
            file.setInteger("/", "format_version", version);
            file.commit();
            return errorOf([&] { openModel(scratch / "x.h5"); });
        };
        VERIFY_CONTAINS(header("other", 1), "not a P2E-VQ model");
        VERIFY_CONTAINS(header("p2evq-model", modelFormatVersion + 1), "newer release");
        VERIFY_CONTAINS(header("p2evq-model", 1), "damaged or incomplete");
        const std::string bytes = contentsOf(smallModelPath());
        VERIFY_CONTAINS(errorOf([&] { openModel(scratch.write("cut.h5", bytes.substr(0, bytes.size() / 2))); }),
                        "truncated");
    }

    void aFlippedBitIsNoticedOrHarmless() {
        const Scratch scratch;
        TrainOptions options = smallTraining(scratch / "model.h5");
        options.simulatedSubjects = 1;
        trainModel(options, progress_);
        const std::string bytes = contentsOf(options.output);
        Random random(1);
        int noticed = 0;
        for (int trial = 0; trial < 60; ++trial) {
            std::string damaged = bytes;
            damaged[random.below(trial % 2 == 0 ? 12'000 : bytes.size())] ^= 16;
            const QString error = errorOf([&] {
                const ModelPtr model = openModel(scratch.write("damaged.h5", damaged));
                saveModel(scratch / "copy.h5", model->info(), model->codebook(), model->memory(), progress_);
                for (Token token = 0; token < model->codebook().size(); ++token) {
                    QVERIFY(model->estimates({&token, 1}, model->defaultRetrieval(), progress_).front()->mean ==
                            model->retrieve(token, model->defaultRetrieval()).mean);
                }
            });
            if (error.isEmpty()) QVERIFY(contentsOf(scratch / "copy.h5") == bytes);
            noticed += error.isEmpty() ? 0 : 1;
        }
        VERIFY_AT_LEAST(noticed, 40);
    }
};

P2EVQ_TEST(TrainingTest)
#include "training_test.moc"
