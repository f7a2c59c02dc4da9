#include "core/evaluation/runs/report.h"
#include "core/evaluation/runs/run_csv.h"
#include "core/evaluation/runs/run_export.h"
#include "core/evaluation/runs/run_history.h"
#include "core/evaluation/runs/run_json.h"
#include "tests/support/test.h"

using namespace p2evq;
using namespace p2evq::test;

namespace {

Run comparisonRun(const std::string& task, double fusedAuroc) {
    ProbingResult result;
    result.task = task;
    result.split = "5 folds";
    result.rows = {{"=a", "a.csv", 1, 0}, {"b", "b.csv", 0, 1}};
    for (const auto& [name, auroc] : {std::pair("ppg", 0.7), std::pair("fused", fusedAuroc)}) {
        ConditionResult& condition = result.conditions.emplace_back();
        condition.name = name;
        condition.metrics.auroc = auroc;
        condition.aurocInterval = {0.5, 0.95};
        condition.scores = {auroc, 0.25};
    }
    result.differences = {{"fused", "ppg", fusedAuroc - 0.7, {{NAN, NAN}, 0.25}}};
    Run run;
    run.setup.modelName = "50%_a&b.h5";
    run.setup.ppgEncoder = "builtin";
    run.setup.seed = 4242;
    run.result = result;
    return run;
}

}  // namespace

class RunsTest : public QObject {
    Q_OBJECT
private slots:
    void historyKeepsRunsAndPassesOverBadFiles() {
        const Scratch scratch;
        Progress progress;
        Run older = comparisonRun("sdb", 0.8);
        Run newer;
        newer.experiment = Experiment::Fidelity;
        newer.setup.finishedUnixSeconds = 100;
        newer.result = FidelityResult{{}, {}, FidelityTable()};
        RunHistory(scratch / "runs").add(older, progress);
        RunHistory(scratch / "runs").add(newer, progress);
        scratch.write("runs/cut.jsonl", "{\"format\":\"p2evq-run\",");
        scratch.write("runs/future.jsonl", "{}\n{\"format\":\"p2evq-run\",\"format_version\":2}\n");

        const RunHistory history(scratch / "runs");
        QCOMPARE(history.summaries(progress).size(), 2U);
        QCOMPARE(history.summaries(progress).front().id, newer.id);
        for (const Run& run : {older, newer}) {
            QCOMPARE(runToJson(history.open(run.id), RunDetail::Full), runToJson(run, RunDetail::Full));
        }
        VERIFY_CONTAINS(errorOf([&] { history.open("future"); }), "newer version");
        VERIFY_CONTAINS(errorOf([&] { history.open("cut"); }), "damaged");
        VERIFY_CONTAINS(errorOf([&] { history.remove("../runs/cut"); }), "no run");
        history.remove(newer.id);
        QCOMPARE(history.summaries(progress).size(), 1U);
    }

    void tasksShareATableWithTheirMean() {
        const ReportTable table =
            reportOf(std::vector{comparisonRun("sdb", 0.6), comparisonRun("ppg-bp", 0.9)}).tables.at(0);
        QCOMPARE(table.rows.size(), 3U);
        QVERIFY(table.rows[0][1].best && !table.rows[0][2].best && table.rows[1][2].best);
        QCOMPARE(table.rows[1][2].text.english(), "0.900 [0.50, 0.95]");
        QCOMPARE(table.rows[2][2].text.english(), "0.750 ± 0.212");
    }

    void runsOfOneTaskAreToldApart() {
        std::vector runs(3, comparisonRun("custom", 0.8));
        for (Run& run : runs) run.setup.data = "ward";
        runs[0].setup.modelName = runs[2].setup.modelName = "a.h5";
        runs[1].setup.modelName = "b.h5";
        const Report report = reportOf(runs);
        const std::array expected{"ward, a.h5, run 1", "ward, b.h5", "ward, a.h5, run 2"};
        for (std::size_t run = 0; run < runs.size(); ++run) {
            QCOMPARE(report.tables.at(0).rows.at(run)[0].text.english(), expected.at(run));
            QVERIFY(report.setups.at(run).title.english().ends_with(expected.at(run)));
        }
    }

    void everyExportNamesItsSetUp() {
        const Scratch scratch;
        const std::vector runs{comparisonRun("sdb", 0.8)};
        for (const char* name : {"a.csv", "a.json", "a.tex"}) {
            exportRuns(scratch / name, runs);
            for (const char* part : {"b.h5", "builtin", "5 folds", "4242", "not for diagnosis"}) {
                VERIFY_CONTAINS(QString::fromStdString(contentsOf(scratch / name)), part);
            }
        }
        VERIFY_CONTAINS(QString::fromStdString(contentsOf(scratch / "a.tex")), "50\\%\\_a\\&b.h5");
        VERIFY_CONTAINS(errorOf([&] { exportRuns(scratch / "a.doc", runs); }), "must end in");
        QCOMPARE(predictionsCsv(*runs[0].probing()),
                 "subject,label,ppg,fused,row,fold\n'=a,1,0.7,0.8,a.csv,0\nb,0,0.25,0.25,b.csv,1\n");
    }
};

P2EVQ_TEST(RunsTest)
#include "runs_test.moc"
