#include <QAbstractItemModelTester>

#include "core/base/csv.h"
#include "core/base/hdf5_file.h"
#include "tests/app/gui/harness.h"
#include "tests/support/small_model.h"
#include "widgets/common/banner.h"
#include "widgets/common/table_view.h"
#include "widgets/common/text.h"
#include "widgets/import/import_dialog.h"
#include "widgets/patches/candidates_view.h"
#include "widgets/recording/beat_model.h"
#include "widgets/recording/case_session.h"
#include "widgets/recording/trace_view.h"

using namespace p2evq;
using namespace p2evq::test;

namespace {

/// A minute of simulated ectopic rhythm as a CSV file, with the PPG missing from 30 s to 35 s.
std::string gappedRecordingCsv(std::uint64_t seed = 9001) {
    const Recording recording =
        simulate({.seed = seed, .heartRateBpm = 66, .rhythm = Rhythm::Ectopic, .noise = 0.01}).recording;
    std::string text = "time,ppg,ecg\n";
    for (std::size_t i = 0; i < recording.ppg.signal.samples.size(); ++i) {
        const double seconds = i / modelRateHz;
        text += csvNumber(seconds) + ',' +
                (seconds >= 30 && seconds < 35 ? "NaN" : csvNumber(recording.ppg.signal.samples[i])) + ',' +
                csvNumber(recording.ecg->signal.samples[i]) + '\n';
    }
    return text;
}

/// The window with that recording open, and with every item model of the Recording tab under test.
class CaseHarness : public GuiHarness {
public:
    explicit CaseHarness(const ModelPtr& model = smallModel()) {
        for (const char* name : {"Beats", "Notes", "Candidate list"}) {
            new QAbstractItemModelTester(table(name).model(), QAbstractItemModelTester::FailureReportingMode::QtTest,
                                         table(name).model());
        }
        document().setModel(model);
        workspace().openRecording({.path = scratch.write("ward/night.csv", gappedRecordingCsv())});
    }

    TraceView& traces() { return *findChild<TraceView*>(); }
    QWidget& page() { return *traces().parentWidget()->parentWidget()->parentWidget(); }
    CaseSession& session() { return traces().session(); }
    const TraceScene& scene() { return session().scene(); }
    const TimeAxis& axis() { return session().window().axis(); }
    TableView& table(const QString& name) { return *widgetNamed<TableView>(page(), name); }
    CandidatesView& candidates() { return *page().findChild<CandidatesView*>(); }
    const std::vector<Beat>& beats() { return document().analysis()->pulses.beats; }
    QPoint onPpg(double seconds) { return {qRound(axis().x(seconds)), qRound(traces().lanes().ppg.center().y())}; }

    /// Presses a key and answers the one-line question that follows.
    void pressAndType(Qt::Key key, Qt::KeyboardModifiers modifiers, const QString& text) {
        const WhenShown<QInputDialog> answer([&](QInputDialog& dialog) {
            dialog.setTextValue(text);
            dialog.accept();
        });
        press(key, modifiers);
        regainFocus();
    }
    void pressAndSave(Qt::Key key, const std::filesystem::path& path) {
        const AnswerFileDialog answer(path);
        press(key, Qt::ControlModifier);
        regainFocus();
    }
    void regainFocus() {
        activateWindow();
        QVERIFY(QTest::qWaitForWindowActive(this));
    }
    void drag(const QPoint& from, const QPoint& to, Qt::KeyboardModifiers modifiers = {}) {
        QTest::mousePress(&traces(), Qt::LeftButton, modifiers, from);
        QMouseEvent move(QEvent::MouseMove, to, traces().mapToGlobal(to), Qt::NoButton, Qt::LeftButton, modifiers);
        QApplication::sendEvent(&traces(), &move);
        QTest::mouseRelease(&traces(), Qt::LeftButton, modifiers, to);
    }

    Scratch scratch;
};

}  // namespace

class RecordingTest : public QObject {
    Q_OBJECT
private slots:
    void selectingABeatShowsWhatWasAveragedForIt() {
        CaseHarness window;
        QVERIFY(window.settle());
        QCOMPARE(window.table("Beats").model()->rowCount(), std::ssize(window.beats()));
        QTest::mouseClick(&window.traces(), Qt::LeftButton, {}, window.onPpg(window.beats()[5].peakSeconds));
        QVERIFY(window.pressAndSettle(Qt::Key_Right));
        const Selection& selection = window.document().selection();
        QCOMPARE(selection.beat(), 6U);
        QCOMPARE(window.table("Beats").currentIndex().row(), 6);
        VERIFY_CONTAINS(window.findChild<QLabel*>("beatTitle")->text(), "Beat 7 ");

        const Candidates expected =
            window.document().model()->retrieve(*selection.token(), window.document().retrieval());
        QCOMPARE(expected.items.size(), 100U);
        QVERIFY(window.candidates().candidates().ecg == expected.ecg);
        window.press(Qt::Key_Down);
        window.press(Qt::Key_Down);
        QCOMPARE(selection.candidate(), expected.items[1].id);
        const std::string subject = window.document().model()->info().subjects[expected.items[1].origin.subject];
        QCOMPARE(
            window.table("Candidate list").model()->index(1, CandidateModel::Subject).data().toString().toStdString(),
            subject);
        window.press(Qt::Key_V);
        QWidget* plot = widgetNamed(window.page(), "Candidates");
        QTest::mouseClick(plot, Qt::LeftButton, {}, {12, 24});
        QCOMPARE(selection.candidate(), expected.items[0].id);

        const float before = window.scene().inspection->pseudoEcg.values()[600];
        widgetNamed<QSpinBox>(window.page(), "Number of candidates")->setValue(3);
        QVERIFY(window.settle());
        QCOMPARE(window.candidates().candidates().items.size(), 3U);
        QVERIFY(window.scene().inspection->pseudoEcg.values()[600] != before);
        QCOMPARE(selection.beat(), 6U);
    }

    void followsTheTableAndOtherViews() {
        CaseHarness window;
        QVERIFY(window.settle());
        window.selectBeat(50);
        QCOMPARE(window.scene().selectedBeat, 50U);
        QVERIFY(window.session().window().shows(window.beats()[50].peakSeconds));
        const Token other = (*window.document().selection().token() + 1) % 32;
        window.document().selection().selectToken(other);
        QVERIFY(!window.scene().selectedBeat);
        QCOMPARE(window.scene().markedToken, other);

        TableView& table = window.table("Beats");
        table.sortByColumn(BeatModel::Quality, Qt::AscendingOrder);
        table.selectRow(0);
        QCOMPARE(window.beats()[window.document().selection().beat().value()].quality,
                 std::ranges::min(window.beats(), {}, &Beat::quality).quality);
        QVERIFY(csvOf(*table.model()).starts_with("beat,time_s,interval_ms,"));
    }

    void navigatesAndMeasures() {
        CaseHarness window;
        QVERIFY(window.settle());
        const double page = window.axis().spanSeconds();
        window.press(Qt::Key_PageDown);
        VERIFY_NEAR(window.axis().startSeconds, page, 1e-9);
        window.press(Qt::Key_2);
        VERIFY_NEAR(window.axis().spanSeconds(), page / 2, 1e-9);
        window.press(Qt::Key_End);
        VERIFY_NEAR(window.axis().endSeconds(), 60, 1e-6);
        window.press(Qt::Key_0);
        VERIFY_NEAR(window.axis().spanSeconds(), 60, 1e-6);
        window.press(Qt::Key_1);
        window.pressAndType(Qt::Key_G, Qt::ControlModifier, "0:26,5");
        VERIFY_NEAR(window.session().selectedSeconds().value(), 26.5, 0.8);
        window.press(Qt::Key_P);
        QVERIFY(window.session().window().shows(30));

        window.pressAndType(Qt::Key_G, Qt::ControlModifier, "#5");
        window.press(Qt::Key_C);
        window.press(Qt::Key_Right, Qt::ShiftModifier);
        const auto measured = [&] {
            return window.scene().calipers->endSeconds() - window.scene().calipers->startSeconds();
        };
        VERIFY_NEAR(measured(), intervalBefore(*window.document().pulses(), 4) + 0.004, 0.0011);
        VERIFY_NEAR(window.axis().startSeconds, std::max(0.0, window.beats()[4].peakSeconds - page / 2), 1e-6);
        window.press(Qt::Key_Home);
        window.drag(window.onPpg(1), window.onPpg(2.5), Qt::ShiftModifier);
        VERIFY_NEAR(measured(), 1.5, 0.02);
        window.drag(window.onPpg(7), window.onPpg(6));
        VERIFY_NEAR(window.axis().startSeconds, 1, 0.02);
    }

    void tabVisitsEveryControlAndEscapeReturns() {
        CaseHarness window;
        QVERIFY(window.settle());
        for (const char* name : {"Beats", "Number of candidates", "Overlay", "Candidate list", "Lag"}) {
            window.press(Qt::Key_Tab);
            QCOMPARE(window.focusWidget()->accessibleName(), name);
        }
        window.press(Qt::Key_Escape);
        QVERIFY(window.traces().hasFocus());
    }

    void agreementFollowsTheLag() {
        CaseHarness window;
        QVERIFY(window.settle());
        window.press(Qt::Key_O);
        QVERIFY(!window.traces().lanes().agreement.isEmpty());
        const double best = window.scene().comparison->agreement.meanRetrieved;
        VERIFY_AT_LEAST(best, 0.4);
        VERIFY_CONTAINS(window.findChild<QLabel*>("agreement")->text(), "mean beat");
        for (int step = 0; step < 10; ++step) window.press(Qt::Key_Period);
        QVERIFY(window.settle());
        QVERIFY(window.scene().comparison->agreement.meanRetrieved < best / 2);
        window.press(Qt::Key_L);
        QVERIFY(window.settle());
        QCOMPARE(window.scene().comparison->agreement.meanRetrieved, best);
    }

    void retrievalFollowsEditsAndUndo() {
        CaseHarness window;
        QVERIFY(window.settle());
        const Analysis original = *window.document().analysis();
        const double peak = original.pulses.beats[4].peakSeconds;
        const auto rPeak = static_cast<std::size_t>(std::lround(original.codes[4].anchorSeconds * modelRateHz));
        window.selectBeat(4);
        window.press(Qt::Key_Delete);
        window.press(Qt::Key_Delete);
        QVERIFY(window.settle());
        QCOMPARE(window.beats().size(), original.codes.size() - 1);
        QVERIFY(!(window.scene().inspection->pseudoEcg.values()[rPeak] > original.pseudoEcg.samples[rPeak] / 2));

        QTest::mouseClick(&window.traces(), Qt::LeftButton, Qt::ControlModifier, window.onPpg(peak + 0.04));
        QVERIFY(window.settle());
        QCOMPARE(window.document().selection().beat(), 4U);
        VERIFY_NEAR(window.beats()[4].peakSeconds, peak, 0.01);
        const double added = window.beats()[4].peakSeconds;
        for (int step = 0; step < 20; ++step) window.press(Qt::Key_Right, Qt::AltModifier);
        QVERIFY(window.settle());
        VERIFY_NEAR(window.beats()[4].peakSeconds, added + 0.16, 1e-6);
        QCOMPARE(window.beats().size(), original.codes.size());
        window.drag(window.onPpg(added + 0.16), window.onPpg(added + 5));
        QVERIFY(window.settle());
        VERIFY_NEAR(window.beats()[4].peakSeconds, original.pulses.beats[5].peakSeconds - 0.2, 1e-6);

        for (int step = 0; step < 3; ++step) window.press(Qt::Key_Z, Qt::ControlModifier);
        QVERIFY(window.settle());
        QVERIFY(window.beats() == original.pulses.beats);
        QCOMPARE(window.scene().inspection->pseudoEcg.values()[rPeak], original.pseudoEcg.samples[rPeak]);
        QCOMPARE(window.document().selection().beat(), 4U);
    }

    void aCaseReopensAfterItsFolderHasMoved() {
        CaseHarness window;
        QVERIFY(window.settle());
        window.pressAndType(Qt::Key_N, {}, "=<b>wide</b>");
        window.pressAndType(Qt::Key_N, Qt::ShiftModifier, "moving");
        window.press(Qt::Key_Right);
        window.press(Qt::Key_Delete);
        window.document().setCandidateCount(20);
        QVERIFY(window.settle());
        VERIFY_CONTAINS(QString::fromStdString(csvOf(*window.table("Beats").model())), ",'=<b>wide</b>");
        const CaseWork work = window.scene().work;
        const std::vector<Beat> beats = window.beats();
        QCOMPARE(work.notes.size(), 2U);
        {
            const AnswerMessage stay("Cancel");
            window.action("Close recording").trigger();
            QVERIFY(stay.happened() && window.document().recording());
        }
        window.regainFocus();
        window.pressAndSave(Qt::Key_S, window.scratch / "ward/night.p2case");
        window.action("Close recording").trigger();
        window.document().setModel(nullptr);

        std::filesystem::rename(window.scratch / "ward", window.scratch / "archive");
        window.workspace().openFile(window.scratch / "archive/night.p2case");
        QVERIFY(window.settle());
        QVERIFY(window.scene().work == work);
        QVERIFY(window.beats() == beats);
        QCOMPARE(window.document().analysis()->retrieval.candidates, 20);
        const Banner* warning = window.findChild<Banner*>("caseWarning");
        QCOMPARE(warning->text(), "");
        window.document().setModel(smallModel("paper"));
        VERIFY_CONTAINS(warning->text(), "another model");
        window.scratch.write("archive/night.csv", gappedRecordingCsv(9002));
        window.workspace().openFile(window.scratch / "archive/night.p2case");
        QVERIFY(window.settle());
        VERIFY_CONTAINS(warning->text(), "recording has changed");

        window.table("Notes").setFocus();
        window.table("Notes").selectRow(0);
        window.press(Qt::Key_Delete);
        QCOMPARE(window.scene().work.notes.size(), 1U);
        QVERIFY(window.scene().work.edits == work.edits);
    }

    void aCaseWhoseChannelIsGoneAsksForAnother() {
        CaseHarness window;
        QVERIFY(window.settle());
        Case saved;
        saved.recordingPath = window.document().recording()->path;
        saved.import.channel = "renamed";
        saveCase(window.scratch / "night.p2case", saved);
        window.workspace().openFile(window.scratch / "night.p2case");
        QVERIFY(window.settle());
        QCOMPARE(window.errorText(), "");
        QVERIFY(window.findChild<ImportDialog*>());
    }

    void aNoteNeverLandsInAnotherRecording() {
        CaseHarness window;
        QVERIFY(window.settle());
        const WhenShown<QInputDialog> answer([&](QInputDialog& dialog) {
            dialog.setTextValue("about the first patient");
            QVERIFY(window.openSimulated(window.document().model()));
            dialog.accept();
        });
        window.press(Qt::Key_N);
        QVERIFY(answer.happened() && window.scene().work.notes.empty());
    }

    void anExportThatIsOvertakenSaysSo() {
        CaseHarness window;
        QVERIFY(window.settle());
        const WhenShown<QFileDialog> answer([&](QFileDialog& dialog) {
            dialog.findChild<QLineEdit*>("fileNameEdit")->setText(toQString(window.scratch / "out.csv"));
            static_cast<QDialog&>(dialog).accept();
            window.document().setCandidateCount(3);
        });
        window.press(Qt::Key_E, Qt::ControlModifier);
        QVERIFY(window.openSimulated(window.document().model()));
        VERIFY_CONTAINS(window.errorText(), "out.csv was not saved");
    }

    void reportsAndExportsWhatIsOnScreen() {
        CaseHarness window;
        QVERIFY(window.settle());
        const auto pagesOf = [&](const char* name) {
            window.pressAndSave(Qt::Key_P, window.scratch / name);
            return window.settle() ? QByteArray::fromStdString(contentsOf(window.scratch / name)).count("/Type /Page\n")
                                   : 0;
        };
        QCOMPARE(pagesOf("plain.pdf"), 2);
        window.pressAndType(Qt::Key_N, Qt::ShiftModifier, QString("a long note ").repeated(1500));
        VERIFY_AT_LEAST(pagesOf("notes.pdf"), 5);

        const std::size_t count = window.beats().size();
        window.press(Qt::Key_Delete);
        window.pressAndSave(Qt::Key_E, window.scratch / "out.h5");
        QVERIFY(window.settle());
        QCOMPARE(Hdf5Reader(window.scratch / "out.h5").shape("beats/token"), Shape{count - 1});

        window.document().setScoreLane({"probe", "", 10, {0, 5, 10}, {0.2F, NAN, 0.9F}});
        QCOMPARE(window.traces().lanes().scores.size(), 1U);
        window.traces().save(window.scratch / "traces.png");
        const QImage picture(QString::fromStdString((window.scratch / "traces.png").string()));
        const QRectF lane = window.traces().lanes().scores[0];
        const QPointF inBar(window.axis().x(3.5), lane.bottom() - 0.18 * lane.height());
        QCOMPARE(picture.pixelColor((2 * inBar).toPoint()), blend(theme().series[3], theme().background, 0.3));
    }

    void showsThePpgWithoutAModel() {
        CaseHarness window(nullptr);
        QVERIFY(window.settle());
        QVERIFY(!window.scene().analysed() && window.scene().selectedBeat);
        VERIFY_CONTAINS(window.scene().absence, "Open or train a model");
        QVERIFY(!window.action("Next rare beat").isEnabled());
        window.press(Qt::Key_Delete);
        const std::size_t count = window.document().pulses()->beats.size();
        window.document().setModel(smallModel());
        QVERIFY(window.settle());
        QCOMPARE(window.scene().inspection->analysis->codes.size(), count);
    }

    void aLongRecordingShowsTheVisibleSpanFirst() {
        CaseHarness window;
        QVERIFY(window.settle());
        std::vector<bool> previews;
        connect(&window.session(), &CaseSession::inspectionChanged, this, [&] {
            if (window.scene().inspection) previews.push_back(window.scene().inspection->preview);
        });
        QVERIFY(window.openSimulated(window.document().model(), {.seed = 9001, .durationSeconds = 2 * 3600}));
        QCOMPARE(previews, (std::vector{true, false}));
        const std::vector<BeatFlags>& flags = window.scene().inspection->flags;
        window.press(Qt::Key_End);
        window.press(Qt::Key_R, Qt::ShiftModifier);
        const auto lastRare = std::ranges::find(flags.rbegin(), flags.rend(), true, &BeatFlags::rare);
        QCOMPARE(window.scene().selectedBeat, static_cast<std::size_t>(flags.rend() - lastRare - 1));
        window.session().disconnect(this);
    }
};

P2EVQ_TEST(RecordingTest)
#include "recording_test.moc"
