#include <QJsonDocument>
#include <QJsonObject>
#include <QProcess>

#include "tests/core/encoders/encoder_fixtures.h"
#include "tests/support/cohort.h"
#include "tests/support/foreign_model.h"

using namespace p2evq;
using namespace p2evq::test;

class LibTorchCommandsTest : public QObject {
    Q_OBJECT

    Scratch data_;
    std::string cohort_;
    std::string recording_;

    static CliWords with(CliWords words, const CliWords& more) {
        words.insert(words.end(), more.begin(), more.end());
        return words;
    }
    static CliWords training(const std::filesystem::path& model) {
        return {"train", "--simulate", "4",       "--codes", "8",           "--epochs",
                "2",     "--recipe",   "matched", "-o",      model.string()};
    }
    CliWords probing(const std::filesystem::path& model) const {
        return {"probe", model.string(), cohort_, "--task", "custom", "--draws", "100", "--folds", "2", "--json"};
    }
    /// As another user, or on another machine.
    static void forgetTrust() {
        std::filesystem::remove_all(std::filesystem::path(qgetenv("P2EVQ_HOME").toStdString()) / "trusted-encoders");
    }

private slots:
    void initTestCase() {
        cohort_ = writeCohort(data_).string();
        recording_ = cohort_ + "/p1.csv";
    }
    void cleanup() { forgetTrust(); }

    void trainingAndNetworksRunOnLibTorch() {
        if (!builtWithLibTorch()) QSKIP("Built without LibTorch.");
        const Scratch scratch;
        const CliResult trained = runCli(with(training(scratch / "torch.h5"), {"--device", "libtorch"}));
        QVERIFY2(trained.exitCode == 0, qPrintable(trained.err));
        VERIFY_CONTAINS(trained.err, "runs on LibTorch");
        QVERIFY(!runCli(with(training(scratch / "tuned.h5"), {"--device", "cpu"})).err.contains("LibTorch"));
        const float loss = openModel(scratch / "tuned.h5")->info().curves.loss.back();
        VERIFY_NEAR(openModel(scratch / "torch.h5")->info().curves.loss.back(), loss, 0.05 * loss);

        const auto expected = encoderFixture("expected.h5");
        QCOMPARE(
            runCli({"encode", expected.string(), "--dataset", "inputs", "--encoder", "moment", "--weights",
                    encoderFixture("moment").string(), "--device", "libtorch", "-o", (scratch / "out.h5").string()})
                .exitCode,
            0);
        VERIFY_NEAR(largestDifference(Hdf5Reader(scratch / "out.h5").readMatrix("embedding"),
                                      Hdf5Reader(expected).readMatrix("moment/603")),
                    0, 1e-4);
    }

    void allElseWorksWithoutTheModule() {
        if (!builtWithLibTorch()) QSKIP("Built without LibTorch.");
        const Scratch scratch;
        const auto program = scratch.write("bin/p2evq", contentsOf(cliProgram().toStdString()));
        std::filesystem::permissions(program, std::filesystem::perms::owner_all);
        const auto trainOn = [&](const std::string& device) {
            QStringList arguments;
            for (const std::string& word : with(training(scratch / "m.h5"), {"--device", device}))
                arguments << word.c_str();
            QProcess process;
            process.start(program.string().c_str(), arguments);
            process.waitForFinished(-1);
            return CliResult{process.exitCode(), {}, process.readAllStandardError()};
        };
        QCOMPARE(trainOn("auto").exitCode, 0);
        VERIFY_CONTAINS(trainOn("libtorch").err, "p2evq-libtorch.so is missing");
        scratch.write("lib/p2evq/p2evq-libtorch.so", "no library");
        const CliResult broken = trainOn("libtorch");
        QCOMPARE(broken.exitCode, 1);
        VERIFY_CONTAINS(broken.err, "could not be loaded");
    }

    void chosenFilesServeInEveryRole() {
        if (!builtWithLibTorch()) QSKIP("Built without LibTorch.");
        const Scratch scratch;
        const std::string ppg = scratch.write("ppg.pt", ScriptFixture().bytes()).string();
        const std::string ecg = encoderFixture("torchscript_tiny.pt").string();
        const std::string model = (scratch / "m.h5").string();
        const std::string out = (scratch / "out.h5").string();
        QCOMPARE(runCli(with(training(model), {"--ppg-encoder", "torchscript"})).exitCode, 2);
        const CliResult trained = runCli(with(training(model), {"--ppg-encoder", "torchscript", "--ppg-weights", ppg,
                                                                "--ecg-encoder", "torchscript", "--ecg-weights", ecg}));
        QVERIFY2(trained.exitCode == 0, qPrintable(trained.err));
        QCOMPARE(runCli({"infer", model, recording_, "-o", out}).exitCode, 0);
        QCOMPARE(Hdf5Reader(out).shape("windows/ppg_embedding")[1], 25U);
        QCOMPARE(Hdf5Reader(out).shape("windows/ecg_embedding")[1], 8U);
        forgetTrust();
        VERIFY_CONTAINS(runCli({"infer", model, recording_, "-o", out}).err, "--trust");

        const auto expected = encoderFixture("torchscript_expected.h5");
        const CliWords encoding{"encode",    expected.string(), "--dataset", "inputs",
                                "--encoder", "torchscript",     "--weights"};
        QCOMPARE(runCli(with(encoding, {ecg, "-o", out})).exitCode, 0);
        VERIFY_NEAR(
            largestDifference(Hdf5Reader(out).readMatrix("embedding"), Hdf5Reader(expected).readMatrix("outputs")), 0,
            1e-5);
        VERIFY_CONTAINS(runCli(with(encoding, {ppg, "-o", ppg})).err, "is the input");
    }

    void baselinesAreCachedByTheirChecksum() {
        if (!builtWithLibTorch()) QSKIP("Built without LibTorch.");
        const Scratch scratch;
        const std::string spectrum = ScriptFixture{.returns = "torch.abs(torch.fft_rfft(torch.flatten(x, 1)))"}.bytes();
        const std::string blind = ScriptFixture{.returns = "torch.zeros_like(torch.flatten(x, 1))"}.bytes();
        const auto resultsOf = [&](const std::string& first, const std::string& second) {
            const CliResult result = runCli(with(
                probing(smallModelPath()), {"--baseline", "torchscript=" + scratch.write("a.pt", first).string(),
                                            "--baseline", "torchscript=" + scratch.write("b.pt", second).string()}));
            const QJsonValue results = QJsonDocument::fromJson(result.out.toUtf8())["results"];
            return std::pair(results["torchscript"]["auroc"].toDouble(-1),
                             results["torchscript_2"]["auroc"].toDouble(-1));
        };
        const auto [seeing, guessing] = resultsOf(spectrum, blind);
        VERIFY_AT_LEAST(guessing, 0);
        VERIFY_AT_LEAST(seeing, guessing + 0.2);
        QCOMPARE(resultsOf(blind, spectrum), std::pair(guessing, seeing));
    }

    void aForeignModelLoadsNothingUntilConfirmed() {
        for (const Modality modality : {Modality::Ppg, Modality::Ecg}) {
            const Scratch scratch;
            const ForeignModel theirs(scratch, modality);
            const std::string model = theirs.model.string();
            const std::string checksum = theirs.script.sha256();
            const std::string probe = (scratch / "probe.json").string();
            const std::string ownId = openModel(smallModelPath())->info().id;
            QCOMPARE(runCli(with(probing(smallModelPath()), {"--save-probe", probe})).exitCode, 0);
            std::string text = contentsOf(probe);
            scratch.write("probe.json", text.replace(text.find(ownId), ownId.size(), openModel(model)->info().id));

            const CliWords infer{"infer", model, recording_, "-o", (scratch / "out.h5").string()};
            for (const CliWords& command : {infer, with(infer, {"--find-weights", theirs.encoder.string()}),
                                            with(infer, {"--trust", ScriptFixture().sha256()}), probing(model),
                                            CliWords{"batch", model, cohort_, "-o", (scratch / "study").string()},
                                            CliWords{"score", model, probe, recording_}}) {
                const CliResult refused = runCli(command);
                QCOMPARE(refused.exitCode, 1);
                VERIFY_CONTAINS(refused.err, ("--trust " + checksum).c_str());
            }
            QCOMPARE(runCli(with(probing(smallModelPath()), {"--find-weights", theirs.encoder.string()})).exitCode, 0);
            QCOMPARE(runCli(with(infer, {"--trust", checksum.substr(0, 12)})).exitCode, 2);
            QVERIFY(!theirs.wasLoaded());

            if (!builtWithLibTorch()) continue;
            const CliResult confirmed = runCli(with(infer, {"--trust", checksum}));
            QVERIFY2(confirmed.exitCode == 0, qPrintable(confirmed.err));
            QVERIFY(std::filesystem::remove(theirs.script.witness));

            ScriptFixture other = theirs.script;
            other.returns = "torch.neg(torch.flatten(x, 1))";
            scratch.write("theirs/encoder.pt", other.bytes());
            VERIFY_CONTAINS(runCli(infer).err, "is different");
            QVERIFY(!theirs.wasLoaded());
            QCOMPARE(
                runCli(with(infer, {"--find-weights", scratch.write("moved/x.bin", theirs.script.bytes()).string()}))
                    .exitCode,
                0);

            scratch.write("theirs/encoder.pt", theirs.script.bytes());
            const QString run = QJsonDocument::fromJson(runCli(probing(model)).out.toUtf8())["id"].toString();
            forgetTrust();
            QVERIFY(std::filesystem::remove(theirs.script.witness));
            VERIFY_CONTAINS(runCli({"runs", run.toStdString()}).out, "torchscript");
            QVERIFY(!theirs.wasLoaded());
        }
    }
};

P2EVQ_TEST(LibTorchCommandsTest)
#include "libtorch_test.moc"
