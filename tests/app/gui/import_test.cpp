#include "core/formats/corpus.h"
#include "tests/app/gui/harness.h"
#include "widgets/common/banner.h"
#include "widgets/import/import_dialog.h"

using namespace p2evq;
using namespace p2evq::test;

class ImportTest : public QObject {
    Q_OBJECT

    /// A simulated PPG of 72 beats a minute at 100 Hz, as a column or as one row for each 10 s.
    static std::string ppgText(std::uint64_t seed, bool segments = false) {
        const SimulationOptions options{seed, 40, 100, 72.0, Rhythm::Sinus, 0.01};
        std::string text;
        std::size_t count = 0;
        for (const float value : simulate(options).recording.ppg.signal.samples) {
            text += std::to_string(std::lround(500 + 100 * value)) + (segments && ++count % 1000 != 0 ? "," : "\n");
        }
        return text;
    }

    static ImportDialog* dialogOf(const GuiHarness& gui) {
        const auto dialogs = gui.findChildren<ImportDialog*>();
        const auto shown = std::ranges::find_if(dialogs, &QWidget::isVisible);
        return shown == dialogs.end() ? nullptr : *shown;
    }

    [[nodiscard]] static bool answerRate(GuiHarness& gui, const QString& rate) {
        ImportDialog* dialog = dialogOf(gui);
        if (dialog == nullptr) return false;
        widgetNamed<QLineEdit>(*dialog, "Sampling rate")->setText(rate);
        if (!gui.settle()) return false;
        buttonNamed(*dialog, "Open")->click();
        return gui.settle() && dialogOf(gui) == nullptr;
    }

private slots:
    void init() { QSettings().remove("import"); }

    void aMissingRateIsAskedForPreviewedAndRemembered() {
        const Scratch scratch;
        GuiHarness gui;
        gui.workspace().openFile(scratch.write("first.csv", ppgText(1)));
        QVERIFY(gui.settle());
        ImportDialog* dialog = dialogOf(gui);
        QVERIFY(dialog != nullptr && !gui.document().recording());
        VERIFY_CONTAINS(dialog->findChild<Banner*>()->text(), "how fast it was sampled");
        QVERIFY(!buttonNamed(*dialog, "Open")->isEnabled());

        // The pulse rate follows the sampling rate.
        for (const auto& [rate, bpm] : {std::pair("150,0", 108), std::pair("100", 72)}) {
            widgetNamed<QLineEdit>(*dialog, "Sampling rate")->setText(rate);
            QVERIFY(gui.settle());
            VERIFY_NEAR(widgetNamed<QLabel>(*dialog, "Result")->text().section(' ', 3, 3).toInt(), bpm, 6);
        }
        QVERIFY(answerRate(gui, "100"));
        QCOMPARE(gui.document().recording()->ppg.signal.rateHz, 100.0);

        gui.workspace().openFile(scratch.write("second.csv", ppgText(2)));
        QVERIFY(gui.settle() && dialogOf(gui) == nullptr);
        QCOMPARE(gui.document().recording()->name, "second");
        VERIFY_CONTAINS(QString::fromStdString(gui.document().recording()->notes[0].english()),
                        "at 100 Hz, with your answers");

        // Another shape is asked about, and cancelling leaves what was open.
        gui.workspace().openFile(scratch.write("third.csv", "pleth\n" + ppgText(2)));
        QVERIFY(gui.settle() && dialogOf(gui) != nullptr);
        buttonNamed(*dialogOf(gui), "Cancel")->click();
        QVERIFY(gui.settle());
        QCOMPARE(gui.document().recording()->name, "second");
    }

    void importSettingsOverrideTheOpenFile() {
        GuiHarness gui;
        QVERIFY(!gui.action("Import settings").isEnabled());
        gui.workspace().openFile(sourcePath("tests/data/formats/plus.edf"));
        QVERIFY(gui.settle() && gui.document().recording()->ecg);
        const float first = gui.document().recording()->ppg.signal.samples[0];
        gui.action("Import settings").trigger();
        QVERIFY(gui.settle() && dialogOf(gui) != nullptr);
        widgetNamed<QComboBox>(*dialogOf(gui), "PPG polarity")->setCurrentText("Flipped");
        widgetNamed<QComboBox>(*dialogOf(gui), "ECG channel")->setCurrentText("None");
        QVERIFY(answerRate(gui, "200"));
        const Recording& recording = *gui.document().recording();
        QVERIFY(recording.ppg.inverted && !recording.ecg);
        QCOMPARE(recording.ppg.signal.samples[0], -first);
        QCOMPARE(recording.ppg.signal.rateHz, 200.0);
    }

    void segmentsAreSteppedThrough() {
        const Scratch scratch;
        GuiHarness gui;
        gui.workspace().openFile(scratch.write("rows_100Hz.csv", ppgText(3, true)));
        QVERIFY(gui.settle() && !gui.action("Previous segment").isEnabled());
        gui.action("Next segment").trigger();
        QVERIFY(gui.settle());
        QCOMPARE(gui.document().recording()->segment, 1U);
        widgetNamed<QSpinBox>(gui, "Segment")->setValue(3);
        QVERIFY(gui.settle() && !gui.action("Next segment").isEnabled());
        QCOMPARE(gui.document().recording()->segment, 3U);
        QVERIFY(gui.openSimulated(nullptr) && !widgetNamed<QSpinBox>(gui, "Segment")->isVisible());
    }

    void everyRealRecordingOpens() {
        REQUIRE_REAL_DATA("wild");
        std::vector<std::filesystem::path> folders;
        for (const char* name :
             {"bidmc", "bidmc-csv", "challenge2015", "mimic-perform-af", "wrist-edf", "ppg-bp", "wesad", "wild"}) {
            if (std::filesystem::exists(realData(name))) folders.push_back(realData(name));
        }
        Progress progress;
        GuiHarness gui;
        const int everyNth = qEnvironmentVariableIsSet("P2EVQ_ALL_RECORDINGS") ? 1 : 50;
        int alike = 0;
        int opened = 0;
        for (const std::filesystem::path& file : listRecordings(folders, progress)) {
            const QString path = QString::fromStdString(file.generic_string());
            const bool table = path.endsWith("manifest.csv") ||
                               (path.contains("/wesad/") && !path.endsWith("BVP.csv")) ||
                               (path.contains("/ppg-bp/") && !path.endsWith(".txt"));
            if (table || path.endsWith("n.hea") || path.endsWith("PPG_EDF_sample.edf")) continue;
            if (path.contains("/ppg-bp/") && alike++ % everyNth != 0) continue;
            gui.workspace().openFile(file);
            QVERIFY(gui.settle());
            if (dialogOf(gui) != nullptr)
                QVERIFY2(answerRate(gui, path.contains("/ppg-bp/") ? "1000" : "64"), file.c_str());
            QVERIFY2(gui.document().recording() && gui.document().pulses(), file.c_str());
            QVERIFY2(equivalent(gui.document().recording()->path, file), file.c_str());
            ++opened;
        }
        qInfo("%d recordings opened.", opened);
        VERIFY_AT_LEAST(opened, 21);
    }
};

P2EVQ_TEST(ImportTest)
#include "import_test.moc"
