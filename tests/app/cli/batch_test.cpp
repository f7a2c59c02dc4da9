#include "core/audit/audit_file.h"
#include "tests/support/simulated_files.h"
#include "tests/support/small_model.h"

using namespace p2evq;
using namespace p2evq::test;

class BatchCommandTest : public QObject {
    Q_OBJECT

private slots:
    void itFollowsTheFlagsAndTheAuditAsInferDoes() {
        const Scratch scratch;
        const auto file = writeSimulatedCsv(scratch, "in/p7_a.csv", {.seed = 7001, .durationSeconds = 20});
        const auto model = scratch / "in/model.h5";
        std::filesystem::copy_file(smallModelPath(), model);
        const CliWords batch{
            "batch", model,      scratch / "in",      "-o",      scratch / "new/out", "--format", "edf", "--candidates",
            "9",     "--invert", "--subject-pattern", "(p\\d)_a"};
        VERIFY_CONTAINS(runCli(batch).out, "1 analysed, 0 unchanged, 0 failed");
        VERIFY_CONTAINS(runCli(batch).out, "0 analysed, 1 unchanged, 0 failed");
        updateAudit(*openModel(model), [](Audit& audit) {
            for (Token token = 0; token < 20; ++token) audit.codes[token].verdict = Verdict::Exclude;
        });
        const CliResult result = runCli(batch);
        QCOMPARE(result.exitCode, 0);
        VERIFY_CONTAINS(result.out, "1 analysed");
        QCOMPARE(runCli({"infer", model, file, "-o", scratch / "a.edf", "--candidates", "9", "--invert"}).exitCode, 0);
        QVERIFY(contentsOf(scratch / "a.edf") == contentsOf(scratch / "new/out/p7_a.edf"));
        VERIFY_CONTAINS(QString::fromStdString(contentsOf(scratch / "new/out/summary.csv")), ",0,p7,p7_a.edf,,");
    }

    void theExitCodeTellsWhatWentWrong() {
        const Scratch scratch;
        const auto run = [&](const std::string& path, const std::string& shard) {
            return runCli({"batch", smallModelPath(), scratch / path, "-o", scratch / "out", "--shard", shard});
        };
        scratch.write("empty/notes.doc", "");
        VERIFY_CONTAINS(run("empty", "0/1").err, "No recordings were found");
        VERIFY_CONTAINS(run("absent", "0/1").err, "does not exist");
        QVERIFY(!std::filesystem::exists(scratch / "out"));
        writeSimulatedCsv(scratch, "in/a.csv", {.seed = 7001, .durationSeconds = 20});
        scratch.write("in/b.edf", "");
        QCOMPARE(run("in", "2/2").exitCode, 2);
        QCOMPARE(run("in", "0/2").exitCode, 0);
        const CliResult result = run("in", "0/1");
        QCOMPARE(result.exitCode, 1);
        VERIFY_CONTAINS(result.err, "b.edf is empty");
        VERIFY_CONTAINS(result.err, "1 of 2 recordings failed");
    }
};

P2EVQ_TEST(BatchCommandTest)
#include "batch_test.moc"
