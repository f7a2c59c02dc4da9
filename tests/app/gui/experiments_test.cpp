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

using namespace p2evq;
using namespace p2evq::test;

class ExperimentsWindowTest : public QObject {
    Q_OBJECT

    Scratch scratch_;
    std::filesystem::path cohort_;

    static QString resultsIn(const GuiHarness& window) {
        return widgetNamed<QTextBrowser>(window, "Results")->toPlainText();
    }

    void runProbingFrom(GuiHarness& window, const QString& action) const {
        const WhenShown<ProbeDialog> answer([&](ProbeDialog& dialog) {
            widgetNamed<QComboBox>(dialog, "Task")->setCurrentText("Custom labels");
            widgetNamed<PathField>(dialog, "Label table")->setPath(cohort_ / "labels.csv");
            buttonNamed(dialog, "Run")->click();
        });
        window.action(action).trigger();
        QVERIFY(window.settle());
    }

private slots:
    void initTestCase() { cohort_ = writeCohort(scratch_); }
    void cleanup() { std::filesystem::remove_all(dataFolder() / "runs"); }

    void aProbeIsShownExportedAppliedAndKept() {
        {
            GuiHarness window;
            QVERIFY(window.openSimulated(smallModel(), {.seed = 9001, .heartRateBpm = 110, .rhythm = Rhythm::Sinus}));
            runProbingFrom(window, "Probe");
            VERIFY_CONTAINS(resultsIn(window), "AUROC");
            const auto& view = *window.findChild<ExperimentsView*>();
            QCOMPARE(view.findChildren<RunPlot*>().size(), 3);
            {
                const AnswerFileDialog answer(scratch_ / "report.pdf");
                buttonNamed(view, "Export")->click();
            }
            QVERIFY(contentsOf(scratch_ / "report.pdf").starts_with("%PDF"));

            window.action("Score the recording with the fused probe").trigger();
            QVERIFY(window.settle());
            QCOMPARE(window.document().scoreLanes().size(), 1U);
            VERIFY_AT_LEAST(window.document().scoreLanes()[0].scores.at(3), 0.5);
            window.action("Hide probe scores").trigger();
            QVERIFY(window.document().scoreLanes().empty());
        }
        GuiHarness later;
        later.showTab(Tab::Experiments);
        QVERIFY(later.settle());
        VERIFY_CONTAINS(resultsIn(later), "5 folds by subject");
        const AnswerMessage answer("Delete");
        buttonNamed(*later.findChild<ExperimentsView*>(), "Delete")->click();
        QVERIFY(later.settle());
        QCOMPARE(widgetNamed<QListWidget>(later, "History")->count(), 0);
    }

    void everyOtherExperimentRunsFromItsDialog() {
        GuiHarness window;
        window.document().setModel(smallModel());
        runProbingFrom(window, "Controls");
        VERIFY_CONTAINS(resultsIn(window), "Wider PPG");
        runProbingFrom(window, "Candidates");
        VERIFY_CONTAINS(resultsIn(window), "500");
        for (const auto& [action, expected] :
             {std::pair("Fidelity", "Win rate"), std::pair("Efficiency", "Exact kNN")}) {
            const WhenShown<PairedDialog> answer([&](PairedDialog& dialog) {
                widgetNamed<PathField>(dialog, "Recordings")->setPath(cohort_);
                buttonNamed(dialog, "Run")->click();
            });
            window.action(action).trigger();
            QVERIFY(window.settle());
            VERIFY_CONTAINS(resultsIn(window), expected);
        }
        widgetNamed<QListWidget>(window, "History")->selectAll();
        QVERIFY(window.settle());
        QCOMPARE(window.findChild<ExperimentsView*>()->shownRuns().size(), 4U);
    }

    void theDialogStaysOpenAndSaysWhatIsMissing() {
        ProbeDialog dialog({}, *smallModel());
        dialog.show();
        buttonNamed(dialog, "Run")->click();
        QVERIFY(dialog.isVisible());
        VERIFY_CONTAINS(dialog.findChild<Banner*>()->text(), "Choose the data set");
    }
};

P2EVQ_TEST(ExperimentsWindowTest)
#include "experiments_test.moc"
