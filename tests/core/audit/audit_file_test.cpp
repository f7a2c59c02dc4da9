#include "core/audit/audit_file.h"

#include "tests/support/planted_model.h"
#include "tests/support/recorded_progress.h"
#include "tests/support/test.h"

using namespace p2evq;
using namespace p2evq::test;

class AuditFileTest : public QObject {
    Q_OBJECT
private slots:
    void marksSurviveReopeningAndReachRetrieval() {
        const Scratch scratch;
        const ModelPtr model = plantedModel(scratch / "m.h5");
        RecordedProgress quiet;
        QCOMPARE(auditedRetrieval(*model, quiet), model->defaultRetrieval());
        QVERIFY(quiet.notes.isEmpty());

        const Audit saved = updateAudit(*model, [](Audit& audit) {
            audit.codes[2] = {Verdict::Exclude, "\"Paced\"\nß ❤"};
            audit.codes[3] = {Verdict::Good};
            audit.codes[4] = {};
            audit.patches[7] = {Verdict::Exclude};
            audit.patches[8] = {Verdict::Doubtful};
        });
        QCOMPARE(saved.codes.size(), 2U);
        const ModelPtr reopened = openModel(model->path());
        QCOMPARE(readAudit(*reopened), saved);
        RecordedProgress progress;
        QCOMPARE(auditedRetrieval(*reopened, progress).excluded, (Exclusions{{2}, {7}}));
        VERIFY_CONTAINS(progress.notes, "m.h5.audit.json");
    }

    void aChangeKeepsWhatAnotherWindowSaved() {
        const Scratch scratch;
        const ModelPtr model = plantedModel(scratch / "m.h5");
        updateAudit(*openModel(model->path()), [](Audit& audit) { audit.codes[1].note = "theirs"; });
        const Audit merged = updateAudit(*model, [](Audit& audit) { audit.codes[2].note = "ours"; });
        QCOMPARE(merged.codes.size(), 2U);
    }

    void anotherModelsAuditIsNeitherAppliedNorOverwritten() {
        const Scratch scratch;
        updateAudit(*plantedModel(scratch / "m.h5"), [](Audit& audit) { audit.codes[1] = {Verdict::Exclude}; });
        const ModelPtr retrained = plantedModel(scratch / "m.h5", {.seed = 2});
        const std::string before = contentsOf(auditPath(retrained->path()));

        RecordedProgress progress;
        QCOMPARE(auditedRetrieval(*retrained, progress).excluded, Exclusions());
        VERIFY_CONTAINS(progress.warnings, "different model");
        QVERIFY_THROWS_EXCEPTION(ForeignAudit, updateAudit(*retrained, [](Audit&) {}));

        const auto aside = setAuditAside(*retrained);
        updateAudit(*retrained, [](Audit&) {});
        QVERIFY(setAuditAside(*retrained) != aside);
        QCOMPARE(contentsOf(aside), before);
    }

    void aDamagedAuditIsRefusedAndKept_data() {
        QTest::addColumn<QString>("from");
        QTest::addColumn<QString>("to");
        QTest::addColumn<QString>("cause");
        QTest::newRow("cut short") << "]\n}" << "" << "damaged";
        QTest::newRow("other format") << "p2evq-audit" << "x" << "format";
        QTest::newRow("newer") << "\"format_version\": 1" << "\"format_version\": 2" << "newer version";
        QTest::newRow("no such token") << "\"token\": 1" << "\"token\": 4294967297" << "from 0 to";
        QTest::newRow("negative") << "\"token\": 1" << "\"token\": -1" << "from 0 to";
        QTest::newRow("fraction") << "\"token\": 1" << "\"token\": 1.5" << "whole number";
        QTest::newRow("twice") << "{\"token\"" << "{\"token\": 1}, {\"token\"" << "twice";
        QTest::newRow("verdict") << "exclude" << "exlude" << "exlude";
        QTest::newRow("key") << "verdict" << "verdit" << "verdit";
        QTest::newRow("not a list") << "\"patches\": []" << "\"patches\": 3" << "damaged";
    }
    void aDamagedAuditIsRefusedAndKept() {
        QFETCH(QString, from);
        QFETCH(QString, to);
        QFETCH(QString, cause);
        const Scratch scratch;
        const ModelPtr model = plantedModel(scratch / "m.h5");
        updateAudit(*model, [](Audit& audit) { audit.codes[1] = {Verdict::Exclude}; });
        const auto path = auditPath(model->path());
        const std::string damaged = QString::fromStdString(contentsOf(path)).replace(from, to).toStdString();
        scratch.write(path.filename(), damaged);

        Progress progress;
        VERIFY_CONTAINS(errorOf([&] { auditedRetrieval(*model, progress); }), cause);
        VERIFY_CONTAINS(errorOf([&] { updateAudit(*model, [](Audit&) {}); }), "m.h5.audit.json");
        QCOMPARE(contentsOf(path), damaged);
    }
};

P2EVQ_TEST(AuditFileTest)
#include "audit_file_test.moc"
