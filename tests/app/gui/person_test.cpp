#include <QAbstractItemModelTester>

#include "core/base/csv.h"
#include "core/base/hdf5_file.h"
#include "core/cases/person_file.h"
#include "tests/app/gui/harness.h"
#include "tests/support/small_model.h"
#include "widgets/common/banner.h"
#include "widgets/common/table_view.h"
#include "widgets/common/text.h"
#include "widgets/patches/candidates_view.h"
#include "widgets/recording/beat_inspector.h"
#include "widgets/recording/trace_view.h"

using namespace p2evq;
using namespace p2evq::test;

namespace {

Recording wardRecording(std::uint64_t seed = 9005) {
    return simulate({.seed = seed, .durationSeconds = 150, .heartRateBpm = 70, .rhythm = Rhythm::Sinus, .noise = 0.01})
        .recording;
}

/// The window on a simulated recording whose ECG is flat from `lostSeconds` on.
class PersonHarness : public GuiHarness {
public:
    explicit PersonHarness(double lostSeconds = 150) {
        const Recording recording = wardRecording();
        std::string text = "time,ppg,ecg\n";
        for (std::size_t i = 0; i < recording.ppg.signal.samples.size(); ++i) {
            const double seconds = static_cast<double>(i) / modelRateHz;
            text += csvNumber(seconds) + ',' + csvNumber(recording.ppg.signal.samples[i]) + ',' +
                    csvNumber(seconds < lostSeconds ? recording.ecg->signal.samples[i] : 0.0F) + '\n';
        }
        for (const TableView* table : findChildren<TableView*>())
            new QAbstractItemModelTester(table->model(), table->model());
        document().setModel(smallModel("rhythm"));
        workspace().openRecording({.path = scratch.write("ward.csv", text)});
    }

    TraceView& traces() { return *findChild<TraceView*>(); }
    CaseSession& session() { return traces().session(); }
    const TraceScene& scene() { return session().scene(); }
    const CandidateStudy& candidates() {
        return findChild<BeatInspector*>()->findChild<CandidatesView*>()->candidates();
    }
    QString banner(const char* name) { return findChild<Banner*>(name)->text(); }

    [[nodiscard]] bool enrolFirst(double seconds) {
        if (!settle()) return false;
        session().setCalipers(Calipers{.seconds = {0, seconds}});
        return pressAndSettle(Qt::Key_U) && scene().personal();
    }
    [[nodiscard]] bool choose(const QString& text, const std::filesystem::path& path) {
        const AnswerFileDialog answer(path);
        action(text).trigger();
        activateWindow();
        return QTest::qWaitForWindowActive(this) && settle();
    }
    int pixelsOf(const QColor& color) {
        const QImage lane = traces().grab(traces().lanes().pseudoEcg.adjusted(0, 20, 0, -20).toRect()).toImage();
        int count = 0;
        for (int i = 0; i < lane.width() * lane.height(); ++i)
            count += lane.pixelColor(i % lane.width(), i / lane.width()) == color ? 1 : 0;
        return count;
    }

    Scratch scratch;
};

}  // namespace

class PersonWindowTest : public QObject {
    Q_OBJECT
private slots:
    void aSpanBecomesThePersonsEcgAndIsUndone() {
        PersonHarness window;
        QVERIFY(window.settle());
        const auto population = window.document().analysis();
        const double before = window.scene().comparison->agreement.meanRetrieved;
        QCOMPARE(window.banner("personNotice"), "");
        QCOMPARE(window.pixelsOf(theme().personal), 0);
        const double shift = window.scene().trueShiftSeconds();

        QVERIFY(window.enrolFirst(30));
        VERIFY_NEAR(window.document().person()->strips.at(0).toSeconds(), 30 - shift, 0.02);
        VERIFY_CONTAINS(window.banner("personNotice"), "of this recording, ward");
        VERIFY_CONTAINS(window.banner("personNotice"), "cannot show what has changed since");
        VERIFY_AT_LEAST(window.pixelsOf(theme().personal), 200);
        QVERIFY(window.pixelsOf(theme().pseudoEcg) < window.pixelsOf(theme().personal) / 4);
        const Agreement& agreement = window.scene().comparison->agreement;
        QVERIFY(agreement.meanRetrieved > before);
        for (std::size_t beat = 0; window.scene().inspection->beats()[beat].peakSeconds < 30; ++beat)
            QVERIFY(std::isnan(agreement.retrieved[beat]));

        window.selectBeat(100);
        QVERIFY(window.settle() && window.candidates().personal);
        for (const Candidate& candidate : window.candidates().items) QVERIFY(candidate.origin.timeSeconds < 30);
        VERIFY_NEAR(std::ssize(window.candidates().items), 33, 4);
        window.press(Qt::Key_B);
        QVERIFY(!window.candidates().personal);
        QCOMPARE(window.candidates().items.size(), 100U);

        QVERIFY(window.pressAndSettle(Qt::Key_Z, Qt::ControlModifier));
        QCOMPARE(window.banner("personNotice"), "");
        QCOMPARE(window.document().selection().beat(), 100U);
        QVERIFY(std::ranges::equal(std::as_bytes(std::span(population->pseudoEcg.samples)),
                                   std::as_bytes(std::span(window.document().analysis()->pseudoEcg.samples))));
        QVERIFY(window.pressAndSettle(Qt::Key_Y, Qt::ControlModifier) && window.scene().personal());
    }

    void aLostEcgIsOfferedAndABadSpanChangesNothing() {
        PersonHarness window(80);
        QVERIFY(window.settle());
        VERIFY_CONTAINS(window.banner("personNotice"), "The ECG is lost at 01:");
        window.session().window().scrollTo(100);
        QVERIFY(window.pressAndSettle(Qt::Key_U));
        VERIFY_CONTAINS(window.errorText(), "flat or missing");
        QVERIFY(!window.document().person() && window.session().undoStack().isClean());

        buttonNamed(*window.findChild<Banner*>("personNotice"), "Use as this person's ECG")->click();
        QVERIFY(window.settle());
        QCOMPARE(window.errorText(), "");
        VERIFY_AT_LEAST(window.scene().inspection->personal.share(85, 145), 0.9);
        window.action("Use the population only").trigger();
        QVERIFY(window.settle());
        buttonNamed(window, "No, thanks")->click();
        QCOMPARE(window.banner("personNotice"), "");
    }

    void aSeparateEcgIsOpenedAndItsRateAskedFor() {
        PersonHarness window;
        QVERIFY(window.settle());
        const Recording source = wardRecording();
        std::string text = "ECG\n";
        for (int i = 0; i < 30 * 125; ++i) text += csvNumber(source.ecg->signal.samples[i]) + '\n';
        const WhenShown<QInputDialog> rate([](QInputDialog& dialog) {
            dialog.setTextValue("125");
            dialog.accept();
        });
        QVERIFY(window.choose("Open this person's ECG", window.scratch.write("clinic.csv", text)));
        QCOMPARE(window.errorText(), "");
        QVERIFY(rate.happened());
        VERIFY_CONTAINS(window.banner("personNotice"), "clinic");
        VERIFY_AT_LEAST(window.scene().inspection->personal.share(40, 140), 0.9);
    }

    void casesPersonFilesExportsAndReportsKeepThePerson() {
        PersonHarness window;
        QVERIFY(window.enrolFirst(30));
        const std::string id = window.document().person()->id;
        QVERIFY(window.choose("Save person", window.scratch / "ward.p2person"));
        QCOMPARE(openPerson(window.scratch / "ward.p2person")->id, id);
        QVERIFY(window.choose("Export pseudo-ECG or beats", window.scratch / "out.h5"));
        QCOMPARE(Hdf5Reader(window.scratch / "out.h5").read<double>("beats/personal_share").at(100), 1.0);
        QVERIFY(window.choose("Case report as PDF", window.scratch / "report.pdf"));
        QVERIFY(contentsOf(window.scratch / "report.pdf").starts_with("%PDF"));
        QVERIFY(window.choose("Save case", window.scratch / "ward.p2case"));

        // The next recording never inherits the person.
        QVERIFY(window.openSimulated(window.document().model()));
        QVERIFY(!window.document().person() && !window.scene().personal());
        window.workspace().openFile(window.scratch / "ward.p2case");
        QVERIFY(window.settle());
        QCOMPARE(window.document().analysis()->person()->id, id);
    }

    void aLongRecordingShowsThePersonInTheVisibleSpanFirst() {
        PersonHarness window;
        QVERIFY(
            window.settle() &&
            window.openSimulated(window.document().model(),
                                 {.seed = 9005, .durationSeconds = 4 * 3600, .rhythm = Rhythm::Sinus, .noise = 0.01}));
        window.session().window().scrollTo(5000);
        std::vector<bool> previews;
        const QObject watcher;
        connect(&window.session(), &CaseSession::inspectionChanged, &watcher, [&] {
            previews.push_back(window.scene().inspection->preview);
            VERIFY_AT_LEAST(window.scene().inspection->personal.share(5000, 5008), 0.9);
        });
        QVERIFY(window.pressAndSettle(Qt::Key_U));
        QCOMPARE(previews, (std::vector{true, false}));
    }

    void anotherSubjectsPersonGetsAWarning() {
        PersonHarness window;
        Progress progress;
        savePerson(window.scratch / "other.p2person", *enrol(wardRecording(9006), {0, 30}, progress));
        QVERIFY(window.settle() && window.openSimulated(window.document().model()));
        window.workspace().openFile(window.scratch / "other.p2person");
        QVERIFY(window.settle());
        VERIFY_CONTAINS(window.banner("personWarning"), "another subject id");
    }
};

P2EVQ_TEST(PersonWindowTest)
#include "person_test.moc"
