#include "app/common/folders.h"
#include "app/gui/desktop/preferences.h"
#include "core/cases/case_file.h"
#include "core/libtorch/libtorch.h"
#include "tests/app/gui/harness.h"
#include "tests/support/cohort.h"
#include "tests/support/foreign_model.h"
#include "widgets/common/path_field.h"
#include "widgets/experiments/probe_dialog.h"
#include "widgets/training/train_dialog.h"

using namespace p2evq;
using namespace p2evq::test;

class EncoderTrustTest : public QObject {
    Q_OBJECT

    static void probeFrom(GuiHarness& window, const std::filesystem::path& table,
                          const std::filesystem::path& baseline) {
        const WhenShown<ProbeDialog> answer([&](ProbeDialog& dialog) {
            widgetNamed<QComboBox>(dialog, "Task")->setCurrentText("Custom labels");
            widgetNamed<PathField>(dialog, "Label table")->setPath(table);
            if (!baseline.empty()) widgetNamed<PathField>(dialog, "Your own encoder")->setPath(baseline);
            QTest::keyClick(widgetNamed<QLineEdit>(dialog, "Label table"), Qt::Key_Return);
        });
        window.action("Probe").trigger();
    }

private slots:
    void cleanup() {
        QSettings().clear();
        std::filesystem::remove_all(dataFolder());
    }

    void aForeignCaseAsksFirst() {
        const Scratch scratch;
        const ForeignModel theirs(scratch, Modality::Ppg);
        Case sent;
        sent.recordingPath = writeCohort(scratch, 2) / "p1.csv";
        sent.modelPath = theirs.model;
        sent.modelId = openModel(theirs.model)->info().id;
        Progress progress;
        sent.fingerprint = fingerprintOf(openRecording(sent.recordingPath, {}, progress));
        saveCase(scratch / "theirs/sent.p2case", sent);
        rememberWeights(theirs.encoder);
        {
            GuiHarness window;
            // Enter must not be taken for consent.
            QString question;
            const WhenShown<QMessageBox> enter([&](QMessageBox& box) {
                question = box.text().remove('\n');
                QTest::keyClick(&box, Qt::Key_Return);
            });
            window.workspace().openFile(scratch / "theirs/sent.p2case");
            QTRY_VERIFY_WITH_TIMEOUT(enter.happened(), 120'000);
            QVERIFY(window.settle());
            VERIFY_CONTAINS(question, theirs.script.sha256().c_str());
            VERIFY_CONTAINS(window.errorText(), "was not run");
            QVERIFY(!theirs.wasLoaded());
        }
        if (!builtWithLibTorch()) return;
        GuiHarness window;
        const AnswerMessage trust("Trust and run");
        window.workspace().openFile(scratch / "theirs/sent.p2case");
        QTRY_VERIFY_WITH_TIMEOUT(trust.happened(), 120'000);
        QVERIFY(window.settle());
        QCOMPARE(window.errorText(), "");
        QVERIFY(theirs.wasLoaded() && window.document().analysis());
    }

    void aRememberedPathAsksAgainOnceItsFileChanges() {
        if (!builtWithLibTorch()) QSKIP("Built without LibTorch.");
        const Scratch scratch;
        GuiHarness window;
        const auto train = [&](const std::string& model, const std::filesystem::path& encoder) {
            const WhenShown<TrainDialog> answer([&](TrainDialog& dialog) {
                widgetNamed<PathField>(dialog, "Save model as")->setPath(scratch / model);
                for (const char* count : {"Simulated subjects", "Codes", "Epochs"})
                    widgetNamed<QSpinBox>(dialog, count)->setValue(4);
                if (!encoder.empty()) {
                    widgetNamed<QComboBox>(dialog, "PPG encoder")->setCurrentText("TorchScript file");
                    widgetNamed<PathField>(dialog, "PPG weights")->setPath(encoder);
                }
                buttonNamed(dialog, "Train")->click();
            });
            window.action("Train a model").trigger();
        };
        const ScriptFixture own;
        train("first.h5", scratch.write("mine.pt", own.bytes()));
        const AnswerMessage trust("Trust and run");
        QVERIFY(window.settle() && trust.happened());
        QCOMPARE(window.errorText(), "");
        QCOMPARE(window.document().model()->info().ppgEncoder.sha256, own.sha256());

        const ScriptFixture other{.witness = scratch / "loaded"};
        scratch.write("mine.pt", other.bytes());
        train("second.h5", {});
        const AnswerMessage decline("Cancel");
        QVERIFY(window.settle() && decline.happened());
        QVERIFY(!std::filesystem::exists(other.witness) && !std::filesystem::exists(scratch / "second.h5"));
    }

    void aBaselineIsConfirmedAndFollowsTheDevicePreference() {
        if (!builtWithLibTorch()) QSKIP("Built without LibTorch.");
        const Scratch scratch;
        const auto table = writeCohort(scratch) / "labels.csv";
        GuiHarness window;
        window.document().setModel(smallModel());
        probeFrom(window, table, scratch.write("mine.pt", ScriptFixture().bytes()));
        const AnswerMessage trust("Trust and run");
        QVERIFY(window.settle() && trust.happened());
        VERIFY_CONTAINS(widgetNamed<QTextBrowser>(window, "Results")->toPlainText(), "TorchScript file");

        if (settledDevice(Device::Auto) == Device::Cuda) return;
        Preferences preferences;
        preferences.device = Device::Cuda;
        preferences.save();
        probeFrom(window, table, {});
        QVERIFY(window.settle());
        VERIFY_CONTAINS(window.errorText(), "CUDA");
    }
};

P2EVQ_TEST(EncoderTrustTest)
#include "encoder_trust_test.moc"
