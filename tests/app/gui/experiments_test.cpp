#include <QAbstractItemModelTester>
#include <fstream>

#include "app/common/experiment_storage.h"
#include "app/common/folders.h"
#include "tests/app/gui/harness.h"
#include "tests/support/cohort.h"
#include "tests/support/small_model.h"
#include "widgets/common/banner.h"
#include "widgets/common/path_field.h"
#include "widgets/experiments/experiments_view.h"
#include "widgets/experiments/paired_dialog.h"
#include "widgets/experiments/probe_dialog.h"
#include "widgets/experiments/run_plot.h"
#include "widgets/training/path_list.h"

using namespace p2evq;
using namespace p2evq::test;

class ExperimentsWindowTest : public QObject {
    Q_OBJECT

    Scratch scratch_;
    std::filesystem::path cohort_;

    static ExperimentsView& viewIn(const GuiHarness& window) { return *window.findChild<ExperimentsView*>(); }
    static QListWidget& historyIn(const GuiHarness& window) { return *widgetNamed<QListWidget>(window, "History"); }
    static QString resultsIn(const GuiHarness& window) {
        return widgetNamed<QTextBrowser>(window, "Results")->toPlainText();
    }

    /// Enter starts the job.
    static void startProbing(GuiHarness& window, const QString& action, const std::filesystem::path& table) {
        const WhenShown<ProbeDialog> answer([&](ProbeDialog& dialog) {
            widgetNamed<QComboBox>(dialog, "Task")->setCurrentText("Custom labels");
            widgetNamed<PathField>(dialog, "Label table")->setPath(table);
            QTest::keyClick(widgetNamed<QLineEdit>(dialog, "Label table"), Qt::Key_Return);
        });
        window.action(action).trigger();
    }

    void runProbingFrom(GuiHarness& window, const QString& action) const {
        startProbing(window, action, cohort_ / "labels.csv");
        QVERIFY(window.settle());
    }

    /// What the button saves under this name.
    QString savedBy(const GuiHarness& window, const QString& button, const std::string& name) const {
        const AnswerFileDialog answer(scratch_ / name);
        buttonNamed(viewIn(window), button)->click();
        return QString::fromStdString(contentsOf(scratch_ / name));
    }

private slots:
    void initTestCase() { cohort_ = writeCohort(scratch_); }
    void cleanup() {
        std::filesystem::remove_all(dataFolder() / "runs");
        QSettings().remove("experiments");
    }

    void aRunIsShownExportedKeptAndDeleted() {
        {
            GuiHarness window;
            window.document().setModel(smallModel());
            runProbingFrom(window, "Probe");
            VERIFY_CONTAINS(resultsIn(window), "AUROC");
            const QList<RunPlot*> plots = viewIn(window).findChildren<RunPlot*>();
            QCOMPARE(plots.size(), 2);
            QCOMPARE(plots[0]->graphCount(), 4);
            QCOMPARE(plots[0]->legend->itemCount(), 2);
            QVERIFY(savedBy(window, "Export", "report.pdf").startsWith("%PDF"));
            for (const char* name : {"report.tex", "report.csv", "report.json"}) {
                VERIFY_CONTAINS(savedBy(window, "Export", name), "5 folds by subject");
            }
            QVERIFY(savedBy(window, "Save predictions", "rows.csv").startsWith("subject,label,ppg,fused,"));
        }
        GuiHarness later;
        const QAbstractItemModelTester tester(historyIn(later).model());
        later.workspace().showTab(Tab::Experiments);
        QVERIFY(later.settle());
        VERIFY_CONTAINS(resultsIn(later), "5 folds by subject");
        const AnswerMessage answer("Delete");
        historyIn(later).setFocus();
        later.press(Qt::Key_Delete);
        QVERIFY(later.settle());
        QCOMPARE(historyIn(later).count(), 0);
    }

    void aProbeIsSavedAndAppliedAsALane() {
        GuiHarness window;
        QVERIFY(window.openSimulated(smallModel(), {.seed = 9001, .heartRateBpm = 110, .rhythm = Rhythm::Sinus}));
        runProbingFrom(window, "Probe");
        QVERIFY(!window.action("Hide probe scores").isEnabled());
        window.action("Score the recording with the fused probe").trigger();
        QVERIFY(window.settle());
        const std::vector<float> scores = window.document().scoreLanes().at(0).scores;
        VERIFY_AT_LEAST(scores.at(3), 0.5);
        window.action("Hide probe scores").trigger();
        QVERIFY(window.document().scoreLanes().empty());

        for (const char* action : {"Save the fused probe", "Apply a saved probe"}) {
            const AnswerFileDialog answer(scratch_ / "probe.json");
            window.action(action).trigger();
        }
        QVERIFY(window.settle());
        QCOMPARE(window.document().scoreLanes().at(0).scores, scores);
    }

    void everyOtherExperimentRunsFromItsDialog() {
        GuiHarness window;
        const QAbstractItemModelTester tester(historyIn(window).model());
        window.document().setModel(smallModel());
        runProbingFrom(window, "Controls");
        VERIFY_CONTAINS(resultsIn(window), "Wider PPG");
        VERIFY_CONTAINS(resultsIn(window), "Fused with the true ECG");
        runProbingFrom(window, "Candidates");
        VERIFY_CONTAINS(resultsIn(window), "500");
        for (const auto& [action, expected] :
             {std::pair("Fidelity", "Win rate"), std::pair("Efficiency", "Exact kNN")}) {
            const WhenShown<PairedDialog> answer([&](PairedDialog& dialog) {
                widgetNamed<PathList>(dialog, "Recordings")->add(cohort_);
                buttonNamed(dialog, "Run")->click();
            });
            window.action(action).trigger();
            QVERIFY(window.settle());
            VERIFY_CONTAINS(resultsIn(window), expected);
        }
        historyIn(window).selectAll();
        QVERIFY(window.settle());
        QCOMPARE(viewIn(window).shownRuns().size(), 4U);
        QVERIFY(savedBy(window, "Export", "all.pdf").startsWith("%PDF"));
    }

    void aCancelledOrFailedRunLeavesNoTrace() {
        GuiHarness window;
        window.document().setModel(smallModel());
        startProbing(window, "Probe", scratch_.write("cohort/few.csv", "file,subject,label\np0.csv,a,0\np1.csv,b,1\n"));
        QVERIFY(window.settle());
        VERIFY_CONTAINS(window.errorText(), "too few subjects");

        const auto slow = [](Progress& progress) {
            while (true) {
                progress.checkCancelled();
                QThread::msleep(5);
            }
        };
        const JobId ahead = window.jobs().start(Lane::Queued, "Ahead in the queue", &window, slow, [] {});
        startProbing(window, "Controls", cohort_ / "labels.csv");
        QCOMPARE(window.errorText(), "");
        QCOMPARE(window.jobs().activeCount(Lane::Queued), 2);
        window.jobs().cancel(ahead + 1);
        window.jobs().cancel(ahead);
        QVERIFY(window.settle());
        QVERIFY(!std::filesystem::exists(dataFolder() / "runs"));
    }

    void aRunThatTheHistoryCannotTakeStaysForTheSession() {
        std::filesystem::create_directories(dataFolder());
        std::ofstream(dataFolder() / "runs") << "a file in the folder's place";
        GuiHarness window;
        window.document().setModel(smallModel());
        runProbingFrom(window, "Probe");
        window.workspace().showTab(Tab::Start);
        window.workspace().showTab(Tab::Experiments);
        QVERIFY(window.settle());
        QVERIFY(historyIn(window).isVisible());
        VERIFY_CONTAINS(viewIn(window).findChild<Banner*>()->text(), "Export it to keep it");
        VERIFY_CONTAINS(savedBy(window, "Export", "unsaved.csv"), "auroc");
    }

    void manyWarningsDoNotBuryTheTables() {
        Report report{{}, {{Message("run"), {}, {"first", "second", "third", "fourth", "last"}}}};
        const QStringList sections = reportHtmlSections(report, lightTheme(), ReportLanguage::English);
        QVERIFY(sections.first().contains("last") && !sections.first().contains("first"));
        VERIFY_CONTAINS(sections.last(), "first");
    }

    void plotsFollowTheTheme() {
        const auto run = std::make_shared<const Run>(
            RunHistory(sourcePath("tests/data/stored/v1/experiments")).open("20261219-011106-600704"));
        const RunPlot onScreen(run, RunPlotKind::Curves, ReportLanguage::User);
        const RunPlot onPaper(run, RunPlotKind::Curves, ReportLanguage::English);
        const auto restore = qScopeGuard([] { chooseTheme(ThemeChoice::Light); });
        chooseTheme(ThemeChoice::Dark);
        QVERIFY(onScreen.graph(0)->pen().color().lightness() > 128);
        QVERIFY(onPaper.graph(0)->pen().color().lightness() < 128);
        QCOMPARE(onScreen.legend->itemCount(), 2);
    }

    void theDialogStaysOpenAndSaysWhatIsMissing() {
        ProbeDialog dialog({}, *smallModel());
        dialog.show();
        buttonNamed(dialog, "Run")->click();
        QVERIFY(dialog.isVisible());
        VERIFY_CONTAINS(dialog.findChild<Banner*>()->text(), "Choose the data set");
    }

    void theDialogRemembersEachDataSetsFiles() {
        ProbingOptions start;
        start.baselines.emplace_back().name = "chronos";
        {
            ProbeDialog dialog(start, *smallModel());
            widgetNamed<QComboBox>(dialog, "Task")->setCurrentText("Valence (WESAD)");
            widgetNamed<PathField>(dialog, "Data set")->setPath(cohort_);
            widgetNamed<QComboBox>(dialog, "Split")->setCurrentText("Leave one subject out");
            buttonNamed(dialog, "Chronos")->click();
            buttonNamed(dialog, "Run")->click();
        }
        const ProbeDialog later(start, *smallModel());
        QCOMPARE(later.options().task.name, "wesad-valence");
        QVERIFY(later.options().baselines.empty());
        widgetNamed<QComboBox>(later, "Task")->setCurrentText("Hypertension (PPG-BP)");
        QVERIFY(later.options().task.folder.empty() && later.options().split.kind == SplitKind::Folds);
        widgetNamed<QComboBox>(later, "Task")->setCurrentText("Arousal (WESAD)");
        QVERIFY(later.options().task.folder == cohort_ && later.options().split.kind == SplitKind::LeaveOneOut);
    }

    void theDialogPassesOnWhatItShowsForEachTask() {
        ProbeDialog dialog({}, *smallModel());
        widgetNamed<QComboBox>(dialog, "Task")->setCurrentText("Valence (WESAD)");
        widgetNamed<QSpinBox>(dialog, "Windows")->setValue(8);
        widgetNamed<QComboBox>(dialog, "Labels")->setCurrentText("Shuffled between subjects");
        QVERIFY(dialog.options().task.mostWindows == 8 && dialog.options().shuffleLabels &&
                !dialog.options().shuffleRows);
        widgetNamed<QComboBox>(dialog, "Task")->setCurrentText("True alarm (Challenge 2015)");
        widgetNamed<PathField>(dialog, "Subject table")->setPath(cohort_ / "labels.csv");
        QVERIFY(dialog.options().task.subjectTable == cohort_ / "labels.csv" && dialog.options().task.mostWindows == 0);
    }

    void theFidelityDialogOffersTheHeldOutSubjectsFolder() {
        TrainOptions training = smallTraining(scratch_ / "held-out.h5");
        training.simulatedSubjects = 0;
        training.codes = 4;
        training.corpus.paths = {cohort_};
        training.holdout = 0.25;
        Progress progress;
        trainModel(training, progress);
        const PairedDialog dialog(Experiment::Fidelity, {}, *openModel(training.output));
        QCOMPARE(dialog.options().paired.corpus.paths, std::vector{cohort_});
        widgetNamed<QDoubleSpinBox>(dialog, "Sampling rate, Hz")->setValue(62.5);
        QCOMPARE(dialog.options().paired.corpus.import.rateHz.value(), 62.5);
        QCOMPARE(dialog.options().paired.trial.enrolSeconds, 0);
        widgetNamed<QSpinBox>(dialog, "Seconds to enrol")->setValue(30);
        buttonNamed(dialog, "Enrol without the PPG")->click();
        QVERIFY(dialog.options().paired.trial.enrolSeconds == 30 && dialog.options().paired.trial.ecgAlone);
    }
};

P2EVQ_TEST(ExperimentsWindowTest)
#include "experiments_test.moc"
