#include "tests/app/gui/harness.h"
#include "tests/app/gui/paired_csv.h"
#include "tests/support/small_model.h"
#include "widgets/common/banner.h"
#include "widgets/common/path_field.h"
#include "widgets/common/plot.h"
#include "widgets/common/text.h"
#include "widgets/training/path_list.h"
#include "widgets/training/train_dialog.h"

using namespace p2evq;
using namespace p2evq::test;

namespace {

/// Opens the Train dialog, lets `fill` set it up, presses Train, and answers a question with `reply`. Returns the
/// dialog's complaint, if it has one.
QString trainFromDialog(GuiHarness& window, const std::function<void(TrainDialog&)>& fill, const QString& reply = {}) {
    QString problem;
    const WhenShown<TrainDialog> answer([&](TrainDialog& dialog) {
        fill(dialog);
        const AnswerMessage question(reply);
        buttonNamed(dialog, "Train")->click();
        problem =
            question.happened() == reply.isEmpty() ? "The question is missing." : dialog.findChild<Banner*>()->text();
        if (dialog.isVisible()) dialog.reject();
    });
    window.action("Train a model").trigger();
    return problem;
}

void setTrainCount(TrainDialog& dialog, const QString& name, int value) {
    widgetNamed<QSpinBox>(dialog, name)->setValue(value);
}

void setTrainOutput(TrainDialog& dialog, const std::filesystem::path& path) {
    widgetNamed<PathField>(dialog, "Save model as")->setPath(path);
}

int lossPointsIn(const QWidget& window) {
    return widgetNamed<Plot>(*window.findChild<QDockWidget*>("jobs"), "Loss")->graph()->dataCount();
}

}  // namespace

class TrainJobTest : public QObject {
    Q_OBJECT

private slots:
    void cleanup() { QSettings().clear(); }

    void trainsOnAFolderAndOpensTheModel() {
        const Scratch scratch;
        for (int file = 0; file < 6; ++file) {
            scratch.write("data/person" + std::to_string(file / 2) + "_" + std::to_string(file) + ".csv",
                          pairedCsv(file + 1));
        }
        scratch.write("data/person9_shopping.csv", "milk,eggs\n");
        GuiHarness window;
        QVERIFY(window.openSimulated(nullptr));
        const auto fill = [&](TrainDialog& dialog) {
            const AnswerFileDialog folder(scratch / "data");
            buttonNamed(dialog, "Add folder")->click();
            setTrainOutput(dialog, scratch / "mine");
            setTrainCount(dialog, "Codes", 4);
            setTrainCount(dialog, "Epochs", 3);
            setTrainCount(dialog, "Held-out subjects", 33);
            widgetNamed<QComboBox>(dialog, "Recipe")->setCurrentText("Paper");
            widgetNamed<QLineEdit>(dialog, "Subject pattern")->setText("person(\\d)");
        };
        QCOMPARE(trainFromDialog(window, fill), "");
        QVERIFY(window.findChild<QDockWidget*>("jobs")->isVisible());
        QVERIFY(window.settle());
        QCOMPARE(window.errorText(), "");
        const ModelPtr model = window.document().model();
        QCOMPARE(model->path(), scratch / "mine.h5");
        QCOMPARE(model->codebook().size(), 4);
        QCOMPARE(model->info().recipe.name, "paper");
        QCOMPARE(model->info().subjects.size(), 2U);
        QCOMPARE(model->info().heldOutSubjects.size(), 1U);
        QVERIFY(window.document().analysis());
        VERIFY_AT_LEAST(lossPointsIn(window), 3);
        VERIFY_CONTAINS(widgetNamed<QPlainTextEdit>(window, "Job log")->toPlainText(), "shopping.csv");

        const TrainOptions again = TrainDialog({}).options();
        QCOMPARE(again.recipe, "paper");
        QCOMPARE(again.codes, 4);
        QCOMPARE(again.corpus.subjectPattern, "person(\\d)");
        QCOMPARE(again.corpus.paths, std::vector{scratch / "data"});
    }

    void problemsStopItBeforeItStarts() {
        const Scratch scratch;
        GuiHarness window;
        VERIFY_CONTAINS(trainFromDialog(window, [](TrainDialog&) {}), "Add a folder");
        const auto nowhere = [&](TrainDialog& dialog) {
            setTrainCount(dialog, "Simulated subjects", 3);
            setTrainOutput(dialog, scratch / "no/model.h5");
        };
        VERIFY_CONTAINS(trainFromDialog(window, nowhere), "does not exist");
        const auto noWeights = [&](TrainDialog& dialog) {
            nowhere(dialog);
            auto* encoder = widgetNamed<QComboBox>(dialog, "ECG encoder");
            encoder->setCurrentIndex(encoder->findData("ecgfounder"));
        };
        VERIFY_CONTAINS(trainFromDialog(window, noWeights), "needs its weights");
        QCOMPARE(window.jobs().activeCount(Lane::Queued), 0);
    }

    void aFailedJobLeavesTheOldFile() {
        const Scratch scratch;
        GuiHarness window;
        const auto fill = [&](TrainDialog& dialog) {
            dialog.findChild<PathList*>()->add(scratch.write("empty.csv", ""));
            setTrainOutput(dialog, scratch.write("old.h5", "precious"));
        };
        QCOMPARE(trainFromDialog(window, fill, "Cancel"), "");
        QCOMPARE(window.jobs().activeCount(Lane::Queued), 0);
        QCOMPARE(trainFromDialog(window, fill, "Replace"), "");
        QVERIFY(window.settle());
        VERIFY_CONTAINS(window.errorText(), "empty.csv");
        QCOMPARE(contentsOf(scratch / "old.h5"), "precious");
        QCOMPARE(widgetNamed<QTableView>(window, "Jobs")->model()->index(0, 1).data(), "Failed");
    }

    void cancelsResumesAndAsksBeforeQuitting() {
        const Scratch scratch;
        GuiHarness window;
        const auto endless = [&](TrainDialog& dialog) {
            setTrainCount(dialog, "Simulated subjects", 10);
            setTrainCount(dialog, "Epochs", 10000);
            setTrainOutput(dialog, scratch / "long.h5");
        };
        QCOMPARE(trainFromDialog(window, endless), "");
        QTRY_VERIFY_WITH_TIMEOUT(lossPointsIn(window) > 1, 120'000);
        window.workspace().openModel(smallModelPath());
        QTRY_VERIFY(window.document().model());
        {
            const AnswerMessage stay("Cancel");
            QVERIFY(!window.close());
            VERIFY_CONTAINS(stay.text, "still running");
        }
        buttonNamed(window, "Cancel job")->click();
        QVERIFY(window.settle());
        QCOMPARE(window.errorText(), "");
        QVERIFY(!std::filesystem::exists(scratch / "long.h5") && hasCheckpoint(scratch / "long.h5"));

        QCOMPARE(trainFromDialog(window, [](TrainDialog&) {}, "Resume"), "");
        const auto* log = widgetNamed<QPlainTextEdit>(window, "Job log");
        QTRY_VERIFY_WITH_TIMEOUT(log->toPlainText().contains("Resum"), 120'000);
        const AnswerMessage leave("Quit");
        QVERIFY(window.close());
        QVERIFY(window.jobs().idle());
    }
};

P2EVQ_TEST(TrainJobTest)
#include "train_job_test.moc"
