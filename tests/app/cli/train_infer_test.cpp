#include <QProcess>
#include <csignal>

#include "core/base/hdf5_file.h"
#include "core/base/random.h"
#include "tests/support/platform.h"
#include "tests/support/simulated_files.h"

#ifndef Q_OS_WIN
#include <sys/resource.h>
#endif

using namespace p2evq;
using namespace p2evq::test;

class TrainInferTest : public QObject {
    Q_OBJECT

    static QStringList training(const std::filesystem::path& model, int epochs = 12) {
        return {"train",
                "--simulate",
                "12",
                "--codes",
                "16",
                "--epochs",
                QString::number(epochs),
                "-o",
                QString::fromStdString(model.string())};
    }

    static int run(QProcess& process, const QStringList& arguments) {
        process.start(cliProgram(), arguments);
        return process.waitForFinished(-1) && process.exitStatus() == QProcess::NormalExit ? process.exitCode() : -1;
    }

    /// Starts the program and returns once it has announced `stage`, or ended.
    static void runUntil(QProcess& process, const QStringList& arguments, const QByteArray& stage) {
        process.setReadChannel(QProcess::StandardError);
        process.start(cliProgram(), arguments);
        for (QByteArray log; !log.contains(stage) && process.waitForReadyRead(-1);)
            log += process.readAllStandardError();
    }

    static auto filesIn(const Scratch& scratch) {
        return std::distance(std::filesystem::directory_iterator(scratch.path()), {});
    }

private slots:
    void trainsOnAFolderAndInfersTheDocumentedLayout() {
        const Scratch scratch;
        for (std::uint64_t seed = 1; seed <= 3; ++seed)
            writeSimulatedCsv(scratch, "my data/" + std::to_string(seed) + ".csv", {.seed = seed});
        scratch.write("my data/notes.csv", "nothing,here\n");
        const CliResult trained = runCli({"train", scratch / "my data", "-o", scratch / "m.h5", "--epochs", "3"});
        QCOMPARE(trained.exitCode, 0);
        VERIFY_CONTAINS(trained.err, "notes.csv");
        VERIFY_CONTAINS(trained.err, "one code per 50 patches");

        const auto file = writeSimulatedCsv(scratch, "new.csv",
                                            {.seed = 4, .rateHz = 100, .heartRateBpm = 60, .rhythm = Rhythm::Sinus});
        QCOMPARE(runCli({"infer", scratch / "m.h5", file, "-o", scratch / "out.h5", "--candidates", "20"}).exitCode, 0);
        const Hdf5Reader out(scratch / "out.h5");
        VERIFY_NEAR(static_cast<double>(out.shape("beats/time_s")[0]), 60, 3);
        QCOMPARE(out.shape("beats/token"), out.shape("beats/quality"));
        QCOMPARE(out.shape("pseudo_ecg"), Shape{7500});
        QCOMPARE(out.shape("windows/start_s"), Shape{11});
        QCOMPARE(out.shape("windows/ppg_embedding"), (Shape{11, 512}));
        QCOMPARE(out.shape("windows/ecg_embedding"), (Shape{11, 512}));
    }

    void everyWriterTakesUnicodeNames() {
        const Scratch scratch;
        const std::string name = unicodeName;
        const auto recording = writeSimulatedCsv(scratch, name + '/' + name + ".csv", {.seed = 1});
        const auto folder = recording.parent_path();
        const auto model = folder / (name + ".h5");
        const CliResult trained = runCli({"train", recording, "-o", model, "--epochs", "1", "--codes", "8"});
        QVERIFY2(trained.exitCode == 0, qPrintable(trained.err));
        VERIFY_CONTAINS(trained.out, QString::fromStdString(name + ".h5"));
        for (const char* output : {"结果.h5", "结果.csv", "结果.edf", "result.hea"}) {
            const CliResult inferred = runCli({"infer", model, recording, "-o", folder / output});
            QVERIFY2(inferred.exitCode == 0, qPrintable(inferred.err));
            QVERIFY2(QFileInfo(QDir(folder), output).size() > 0, output);
        }
        QCOMPARE(runCli({"enrol", model, recording, "-o", folder / "病人.p2person"}).exitCode, 0);
        QCOMPARE(
            runCli({"batch", model, recording, "--person", folder / "病人.p2person", "-o", folder / "批"}).exitCode, 0);
        VERIFY_CONTAINS(QString::fromStdString(contentsOf(folder / "批/summary.csv")), QString::fromStdString(name));
    }

    void exitCodesTellUsageFromInput() {
        const Scratch scratch;
        const auto model = scratch / "m.h5";
        for (const CliWords& usage : std::vector<CliWords>{{},
                                                           {"bogus"},
                                                           {"train", "-o", model},
                                                           {"train", "x"},
                                                           {"train", "x", "-o", model, "--recipe", "best"},
                                                           {"train", "x", "-o", model, "--holdout", "1"},
                                                           {"train", "x", "--shard", "2/2"},
                                                           {"infer", model, "x"},
                                                           {"infer", model, "x", "-o", "y.h5", "--candidates", "0"}}) {
            QCOMPARE(runCli(usage).exitCode, 2);
        }
        QCOMPARE(runCli({"train", "--help"}).exitCode, 0);
        const CliResult missing = runCli({"train", scratch / "absent", "-o", model});
        QCOMPARE(missing.exitCode, 1);
        VERIFY_CONTAINS(missing.err, "absent does not exist");
        QCOMPARE(runCli({"infer", scratch.write("m.h5", "junk"), "x", "-o", scratch / "y.h5"}).exitCode, 1);
    }

    void interruptKeepsTheOldModelAndACheckpoint() {
        const Scratch scratch;
        const auto model = scratch.write("m.h5", "old");
        QProcess process;
#ifdef Q_OS_WIN
        QSKIP("Under Wine one program cannot send Ctrl+C to another.");
#else
        runUntil(process, training(model, 100'000), "Learning");
        ::kill(static_cast<pid_t>(process.processId()), SIGINT);
#endif
        QVERIFY(process.waitForFinished(-1) && process.exitStatus() == QProcess::NormalExit);
        QCOMPARE(process.exitCode(), 1);
        QCOMPARE(contentsOf(model), "old");
        QVERIFY(std::filesystem::exists(scratch / "m.h5.checkpoint"));
        QCOMPARE(filesIn(scratch), 2);
    }

    void killsAtSeededPointsResumeToTheSameFile() {
        const Scratch scratch;
        QProcess process;
        QCOMPARE(run(process, training(scratch / "unbroken.h5")), 0);
        const std::string expected = contentsOf(scratch / "unbroken.h5");
        const auto model = scratch.write("m.h5", "old");
        const QStringList resumable = training(model) + QStringList{"--resume", "--checkpoint-every", "0.005"};
        Random random(1);
        for (const QByteArray stage :
             {"Extracting", "Learning", "Learning", "Learning", "Learning", "Filing", "Saving", "Saving"}) {
            runUntil(process, resumable, stage);
            QThread::usleep(random.below(stage == "Learning" ? 40'000 : 4'000));
            process.kill();
            process.waitForFinished(-1);
            const std::string left = contentsOf(model);
            QVERIFY(left == "old" || left == expected);
        }
        QCOMPARE(run(process, resumable), 0);
        QVERIFY(contentsOf(model) == expected);
        QCOMPARE(filesIn(scratch), 2);
    }

    /// A limit on file size makes writes fail as a full disk does, and needs no privileges.
    void aFullDiskIsAClearErrorThatDamagesNothing_data() {
        QTest::addColumn<int>("limitBytes");
        QTest::addColumn<int>("subjects");
        QTest::addRow("patches") << 100'000 << 12;
        QTest::addRow("checkpoint") << 400'000 << 1;
    }
    void aFullDiskIsAClearErrorThatDamagesNothing() {
        QFETCH(int, limitBytes);
        QFETCH(int, subjects);
        const Scratch scratch;
        const auto model = scratch.write("m.h5", "old");
        QProcess process;
#ifdef Q_OS_WIN
        QSKIP(qPrintable(QString("Windows cannot limit files to %1 bytes.").arg(limitBytes)));
#else
        process.setChildProcessModifier([limitBytes] {
            std::signal(SIGXFSZ, SIG_IGN);
            const rlimit limit{static_cast<rlim_t>(limitBytes), static_cast<rlim_t>(limitBytes)};
            setrlimit(RLIMIT_FSIZE, &limit);
        });
#endif
        QStringList arguments = training(model, 1);
        arguments[2] = QString::number(subjects);
        QCOMPARE(run(process, arguments), 1);
        VERIFY_CONTAINS(process.readAllStandardError(), "disk is not full");
        QCOMPARE(contentsOf(model), "old");
        QCOMPARE(filesIn(scratch), 1);
    }
};

P2EVQ_TEST(TrainInferTest)
#include "train_infer_test.moc"
