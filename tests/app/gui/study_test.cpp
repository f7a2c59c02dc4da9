#include "app/gui/import/remembered_answers.h"
#include "app/gui/startup.h"
#include "tests/app/gui/harness.h"
#include "tests/support/simulated_files.h"
#include "tests/support/small_model.h"
#include "widgets/common/banner.h"
#include "widgets/study/code_users.h"
#include "widgets/study/worklist_view.h"

using namespace p2evq;
using namespace p2evq::test;

namespace {

/// The window on a study of a slow, an unreadable, a fast and a medium recording.
struct StudyWindow : GuiHarness {
    StudyWindow() {
        for (const auto& [name, bpm] : {std::pair("a.csv", 55), {"c.csv", 105}, {"deep/a.csv", 80}}) {
            writeSimulatedCsv(
                scratch, std::string("study/") + name,
                {.seed = 7000U + bpm, .durationSeconds = 20, .heartRateBpm = bpm, .rhythm = Rhythm::Sinus});
        }
        scratch.write("study/b.edf", "");
    }
    [[nodiscard]] bool open() {
        openAtStartup(workspace(), scratch / "study", smallModelPath());
        return filled();
    }
    [[nodiscard]] bool filled() {
        const auto current = [](const auto& item) { return item.second.current; };
        return settle() && QTest::qWaitFor([&] { return std::ranges::all_of(worklist().rows(), current); }, 300'000) &&
               settle();
    }
    WorklistView& view() const { return *findChild<WorklistView*>(); }
    const WorklistModel& worklist() const { return *static_cast<WorklistModel*>(view().table().model()); }
    std::string openFile() { return document().recording()->path.lexically_relative(worklist().folder()); }
    Review review() const { return ReviewFile(scratch / "study", scratch / "unused").read(); }
    void note(const QString& text) {
        const WhenShown<QInputDialog> answer([&](QInputDialog& dialog) {
            offered = dialog.textValue();
            dialog.setTextValue(text);
            dialog.accept();
        });
        action("Note on the recording").trigger();
        activateWindow();
        QVERIFY(QTest::qWaitForWindowActive(this));
    }

    Scratch scratch;
    QString offered;
};

}  // namespace

class StudyTest : public QObject {
    Q_OBJECT

private slots:
    void cleanup() { QSettings().clear(); }

    void aStudyIsReviewedByKeyboardAndExported() {
        StudyWindow window;
        QVERIFY(window.open());
        QCOMPARE(window.currentTab(), Tab::Study);
        QCOMPARE(window.findChild<QLabel*>("studyCounts")->text(), "4 of 4 shown · 1 unreadable · 0 seen · 0 flagged");
        QVERIFY(window.pressAndSettle(Qt::Key_F8));
        QCOMPARE(window.currentTab(), Tab::Recording);
        QCOMPARE(window.openFile(), "a.csv");
        // Faster than the next one opens.
        for (const Qt::Key key : {Qt::Key_F4, Qt::Key_F8, Qt::Key_F3}) window.press(key);
        QVERIFY(window.settle());
        QCOMPARE(window.openFile(), "c.csv");
        window.note("Fast");
        const Review marks{{{"a.csv"}, {ReviewStatus::Seen}}, {{"c.csv"}, {ReviewStatus::Flagged, "Fast"}}};
        QVERIFY(window.review() == marks);

        window.view().table().sortByColumn(columnOf(WorklistColumn::Rate), Qt::DescendingOrder);
        QVERIFY(window.pressAndSettle(Qt::Key_F8));
        QCOMPARE(window.openFile(), "deep/a.csv");
        QVERIFY(window.pressAndSettle(Qt::Key_F7) && window.pressAndSettle(Qt::Key_F7));
        QCOMPARE(window.openFile(), "c.csv");

        const AnswerFileDialog answer(window.scratch / "study/table.csv");
        window.action("Export study table").trigger();
        QVERIFY(window.settle());
        const QStringList lines = QString::fromStdString(contentsOf(window.scratch / "study/table.csv")).split('\n');
        QVERIFY(lines.at(1).contains("/c.csv,") && lines[1].endsWith(",flagged,Fast") &&
                lines.at(4).contains("is empty"));
        const Paths used = window.filesInUse();
        QVERIFY(std::ranges::find(used, window.worklist().folder() / "deep/a.csv") != used.end());

        window.action("Close study").trigger();
        QVERIFY(!window.action("Flag the recording").isEnabled() && window.open());
        QCOMPARE(window.worklist().rowCount(), 4);
        QVERIFY(window.worklist().rows().at({"c.csv"}).mark == marks.at({"c.csv"}));
    }

    void aCodeLeadsToTheRecordingsThatUseIt() {
        StudyWindow window;
        QVERIFY(window.open());
        const Token token = window.worklist().rows().at({"c.csv"}).summary.codes.back().token;
        window.workspace().showTab(Tab::Codebook);
        QVERIFY(window.settle());
        window.document().selection().selectToken(token);
        QVERIFY(window.pressAndSettle(Qt::Key_R));
        const std::string first = window.findChild<CodeUsers*>()->model()->index(0, 0).data().toString().toStdString();
        QVERIFY(window.pressAndSettle(Qt::Key_Return));
        QCOMPARE(window.openFile(), first);
        QCOMPARE(window.document().analysis()->codes.at(window.document().selection().beat().value()).token, token);
    }

    void aDamagedReviewIsKeptAndSoIsTheNote() {
        StudyWindow window;
        const auto path = window.scratch.write("study/study.p2review", "{\"format");
        QVERIFY(window.open());
        const auto* banner = window.findChild<Banner*>("reviewProblem");
        VERIFY_CONTAINS(banner->text(), "is damaged");
        window.press(Qt::Key_F3);
        QVERIFY(!window.action("Flag the recording").isChecked());
        window.note("Long thoughts");
        VERIFY_CONTAINS(window.errorText(), "is damaged");
        buttonNamed(*banner, "Set the review aside")->click();
        QCOMPARE(contentsOf(path.string() + ".old1"), "{\"format");
        window.note("Long thoughts");
        QCOMPARE(window.offered, "Long thoughts");
        QCOMPARE(window.review().size(), 1U);
    }

    void theTableFollowsTheSettingsAndRememberedAnswers() {
        StudyWindow window;
        std::string text = "PPG\n";
        const Recording recording = simulate({.durationSeconds = 20}).recording;
        for (const float value : recording.ppg.signal.samples) text += csvNumber(value) + '\n';
        for (const char* name : {"study/r1.txt", "study/r2.txt"}) window.scratch.write(name, text);
        QVERIFY(window.open());
        const auto summaryOf = [&](const char* name) { return window.worklist().rows().at({name}).summary; };
        QVERIFY(summaryOf("r2.txt").failed());
        rememberAnswers(summaryOf("r1.txt").shape, ImportOptions{.channel = "PPG", .ecgChannel = {}, .rateHz = 125});
        window.workspace().openFile(window.scratch / "study/r1.txt");
        QVERIFY(window.filled());
        QCOMPARE(summaryOf("r2.txt").rateHz, 125);

        const double before = summaryOf("a.csv").agreement;
        window.document().setCandidateCount(1);
        QVERIFY(window.filled());
        QVERIFY(std::abs(summaryOf("a.csv").agreement - before) > 1e-4);
    }

    void aFolderWithoutRecordingsChangesNothing() {
        StudyWindow window;
        QVERIFY(window.open());
        window.workspace().openFile(window.scratch.write("other/a.doc", "").parent_path());
        QVERIFY(window.settle());
        VERIFY_CONTAINS(window.errorText(), "holds no recordings");
        QCOMPARE(window.worklist().rowCount(), 4);
    }
};

P2EVQ_TEST(StudyTest)
#include "study_test.moc"
