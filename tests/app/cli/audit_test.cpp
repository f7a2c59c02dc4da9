#include "core/audit/audit_file.h"
#include "core/base/csv.h"
#include "core/base/hdf5_file.h"
#include "core/signal/simulator.h"
#include "tests/support/planted_model.h"
#include "tests/support/small_model.h"

using namespace p2evq;
using namespace p2evq::test;

class AuditCommandsTest : public QObject {
    Q_OBJECT
private slots:
    void auditWritesOneRowPerCode() {
        const Scratch scratch;
        const ModelPtr model = plantedModel(scratch / "m.h5", {.subjects = 1});
        updateAudit(*model, [](Audit& audit) {
            audit.codes[2] = {Verdict::Doubtful, "=1+1, twice"};
            audit.patches[24] = audit.patches[35] = audit.patches[36] = {Verdict::Exclude};
        });
        const CliResult result = runCli({"audit", model->path(), "-o", scratch / "a.csv"});
        QCOMPARE(result.exitCode, 0);
        VERIFY_CONTAINS(result.out, "6 codes, 72 patches, 1 subjects, perplexity 6.0");
        const QString table = QString::fromStdString(contentsOf(scratch / "a.csv"));
        const QStringList rows = table.trimmed().split('\n');
        QCOMPARE(rows.size(), 7);
        QVERIFY(rows[0].startsWith("token,patches,subjects,"));
        QVERIFY(rows[3].startsWith("2,12,1,person0,1,"));
        QVERIFY2(rows[3].contains(",,dominated,doubtful,2,\"'=1+1, twice\","), qPrintable(rows[3]));
        QCOMPARE(rows[1].count(','), rows[0].count(','));
        QCOMPARE(runCli({"audit", model->path()}).out, table);
    }

    void theModelIsNeverTheOutput() {
        const Scratch scratch;
        const auto path = plantedModel(scratch / "m.h5")->path();
        const std::string before = contentsOf(path);
        for (const char* command : {"audit", "curate"}) QCOMPARE(runCli({command, path, "-o", path}).exitCode, 1);
        QCOMPARE(contentsOf(path), before);
        QCOMPARE(runCli({"curate", path}).exitCode, 2);
    }

    void curateAppliesTheAuditAndStopsAtAForeignOne() {
        const Scratch scratch;
        const ModelPtr model = plantedModel(scratch / "m.h5");
        updateAudit(*model, [](Audit& audit) { audit.codes[1] = {Verdict::Exclude}; });
        const CliResult result = runCli({"curate", "--remove-subject", "person0", "--remove-subject", "person2",
                                         model->path(), "--share", "-o", scratch / "c.h5"});
        QCOMPARE(result.exitCode, 0);
        VERIFY_CONTAINS(result.err, "still trained");
        const ModelPtr curated = openModel(scratch / "c.h5");
        QCOMPARE(curated->memory().entry(1).size(), 0);
        QCOMPARE(curated->info().subjects, (std::vector<std::string>{"subject-1", "subject-2"}));

        std::filesystem::copy(auditPath(model->path()), auditPath(curated->path()));
        const CliResult refused = runCli({"curate", curated->path(), "-o", scratch / "d.h5"});
        QCOMPARE(refused.exitCode, 1);
        VERIFY_CONTAINS(refused.err, "different model");
    }

    void inferFollowsExclusionsAndACuratedModelKeepsTheTokens() {
        const Scratch scratch;
        std::filesystem::copy(smallModelPath(), scratch / "m.h5");
        std::string samples = "ppg\n";
        for (const float sample : simulate({.seed = 9001, .durationSeconds = 20}).recording.ppg.signal.samples)
            samples += csvNumber(sample) + '\n';
        const auto recording = scratch.write("r.csv", samples);
        const auto infer = [&](const std::string& model) {
            runCli({"infer", scratch / model, recording, "--rate", "125", "-o", scratch / "out.h5"});
            const Hdf5Reader file(scratch / "out.h5");
            return std::pair(file.read<Token>("beats/token"), file.read<float>("pseudo_ecg").at(1000));
        };
        const auto [tokens, plain] = infer("m.h5");
        updateAudit(*openModel(scratch / "m.h5"), [used = tokens](Audit& audit) {
            for (const Token token : used) audit.codes[token] = {Verdict::Exclude};
        });
        QVERIFY(std::abs(infer("m.h5").second - plain) > 0);
        QCOMPARE(runCli({"curate", scratch / "m.h5", "-o", scratch / "c.h5"}).exitCode, 0);
        QCOMPARE(infer("c.h5").first, tokens);

        const QStringList rows =
            runCli({"audit", scratch / "m.h5", "--recording", recording, "--rate", "125"}).out.split('\n');
        QCOMPARE(rows.value(tokens[0] + 1).split(',').value(rows[0].split(',').indexOf("recording_beats")).toInt(),
                 std::ranges::count(tokens, tokens[0]));
    }
};

P2EVQ_TEST(AuditCommandsTest)
#include "audit_test.moc"
