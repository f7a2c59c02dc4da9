#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>

#include "tests/support/cohort.h"
#include "tests/support/small_model.h"

using namespace p2evq;
using namespace p2evq::test;

class ExperimentCommandsTest : public QObject {
    Q_OBJECT

    Scratch scratch_;
    std::filesystem::path cohort_;

    CliResult runOnCohort(const std::string& command, CliWords flags) const {
        flags.insert(flags.begin(), {command, smallModelPath(), cohort_, "--task", "custom", "--draws", "200"});
        return runCli(flags);
    }
    static QJsonDocument printedJson(const CliResult& result) { return QJsonDocument::fromJson(result.out.toUtf8()); }

private slots:
    void initTestCase() { cohort_ = writeCohort(scratch_); }

    void probeKeepsTheContract() {
        const CliResult result = runOnCohort("probe", {"--folds", "4", "--json", "--predictions", scratch_ / "p.csv",
                                                       "--save-probe", scratch_ / "probe.json"});
        QVERIFY2(result.exitCode == 0, qPrintable(result.err));
        for (const char* condition : {"ppg", "fused"}) {
            const QJsonValue figures = printedJson(result)["results"][condition];
            VERIFY_AT_LEAST(figures["auroc"].toDouble(), 0.95);
            QCOMPARE(figures["auroc_ci"].toArray().size(), 2);
            QVERIFY(figures["f1"].isDouble() && figures["auprc"].isDouble());
        }
        const std::string predictions = contentsOf(scratch_ / "p.csv");
        QVERIFY(predictions.starts_with("subject,label,ppg,fused"));
        QCOMPARE(std::ranges::count(predictions, '\n'), 17);

        const CliResult scored =
            runCli({"score", smallModelPath(), scratch_ / "probe.json", cohort_.string() + "/p1.csv", "--json"});
        VERIFY_AT_LEAST(printedJson(scored)["overall"].toDouble(), 0.5);
        const QString id = printedJson(result)["id"].toString();
        VERIFY_CONTAINS(runCli({"runs"}).out, id);
        VERIFY_CONTAINS(runCli({"runs", id.toStdString()}).out, "4 folds by subject");
    }

    void theOtherExperimentsPrintTheirTables() {
        VERIFY_CONTAINS(runOnCohort("controls", {"--test-share", "0.5"}).out, "Fused with the mean beat");
        QCOMPARE(printedJson(runOnCohort("candidates", {"--counts", "5,0,20", "--json"}))["results"].toObject().keys(),
                 (QStringList{"fused_c20", "fused_c5", "ppg"}));
        const QJsonDocument fidelity = printedJson(runCli({"fidelity", smallModelPath("paper"), cohort_, "--json"}));
        for (const char* anchoring : {"ppg_only", "r_anchored"}) {
            for (const char* source : {"retrieved", "shuffled", "mean_beat"}) {
                for (const char* measure : {"cosine", "pearson", "l2"})
                    QVERIFY(fidelity[anchoring][source][measure].isDouble());
            }
        }
        VERIFY_CONTAINS(runCli({"efficiency", smallModelPath(), cohort_, "--segments", "3"}).out, "Exact kNN");
        QCOMPARE(printedJson(runOnCohort("probe", {"--shard", "1/4", "--json"}))["cached"].toInt(), 4);
    }

    void controlsCanBeChosenAndTheirSettingsAreKept() {
        const QJsonDocument run = printedJson(runOnCohort(
            "controls", {"--control", "fused_true_ecg", "--max-windows", "1", "--shuffle-labels", "--json"}));
        QCOMPARE(run["results"].toObject().keys(), (QStringList{"fused", "fused_true_ecg", "ppg"}));
        const QString stored = runCli({"runs", run["id"].toString().toStdString()}).out;
        VERIFY_CONTAINS(stored, "Shuffled between subjects");
        VERIFY_CONTAINS(stored, "at most 1 of each");
        VERIFY_CONTAINS(runOnCohort("probe", {"--shuffle-labels", "--shuffle-between", "rows"}).out, "between rows");
    }

    void realAlarmsHaveTheirTypeAsAControl() {
        REQUIRE_REAL_DATA("alarms");
        const QJsonDocument run = printedJson(
            runCli({"probe", smallModelPath(), realData("alarms/test"), "--task", "challenge2015-alarm",
                    "--subject-table", realData("alarms/records.csv"), "--no-baselines", "--draws", "200", "--json"}));
        // As records.csv has them.
        QCOMPARE(run["counts"]["rows"].toInt(), 104);
        QCOMPARE(run["counts"]["subjects"].toInt(), 90);
        QCOMPARE(run["counts"]["scored_positives"].toInt(), 45);
        VERIFY_AT_LEAST(run["results"]["alarm_type"]["auroc"].toDouble(), 0.7);
    }

    void theCandidatesSetUpNamesEveryCount() {
        VERIFY_CONTAINS(runOnCohort("candidates", {"--counts", "5,20"}).out, "C = 0, 5, 20;");
    }

    void exitCodesTellUsageFromInput() {
        QCOMPARE(runOnCohort("probe", {"--folds", "3", "--leave-one-out"}).exitCode, 2);
        QCOMPARE(runOnCohort("probe", {"--shard", "4/4"}).exitCode, 2);
        QCOMPARE(runOnCohort("probe", {"--baseline", "nonesuch"}).exitCode, 2);
        QCOMPARE(runOnCohort("probe", {"--shuffle-between", "rows"}).exitCode, 2);
        QCOMPARE(runOnCohort("probe", {"--subject-table", "subjects.csv"}).exitCode, 2);
        QCOMPARE(runOnCohort("controls", {"--control", "nonesuch"}).exitCode, 2);
        QCOMPARE(runOnCohort("candidates", {"--counts", "0"}).exitCode, 2);
        QCOMPARE(runOnCohort("probe", {"--folds", "17"}).exitCode, 1);
        QCOMPARE(runOnCohort("probe", {"--baseline", "regle"}).exitCode, 1);
    }
};

P2EVQ_TEST(ExperimentCommandsTest)
#include "experiments_test.moc"
