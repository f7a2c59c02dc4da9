#include <QAbstractItemModelTester>
#include <QSignalSpy>

#include "core/audit/audit_file.h"
#include "core/base/csv.h"
#include "tests/app/gui/harness.h"
#include "tests/support/planted_model.h"
#include "tests/support/small_model.h"
#include "widgets/codebook/code_map.h"
#include "widgets/codebook/code_plots.h"
#include "widgets/codebook/code_table.h"
#include "widgets/codebook/codebook_view.h"
#include "widgets/codebook/curation_dialog.h"
#include "widgets/common/banner.h"
#include "widgets/common/table_view.h"
#include "widgets/patches/candidates_view.h"

using namespace p2evq;
using namespace p2evq::test;

namespace {

/// The window on its Codebook tab, with every item model under QAbstractItemModelTester.
class AuditWindow : public GuiHarness {
public:
    AuditWindow() {
        for (const TableView* table : view().findChildren<TableView*>())
            new QAbstractItemModelTester(table->model(), table->model());
        QAbstractItemModel* source = static_cast<QSortFilterProxyModel*>(codes().model())->sourceModel();
        new QAbstractItemModelTester(source, source);
    }

    [[nodiscard]] bool audit(const ModelPtr& model) {
        document().setModel(model);
        workspace().showTab(Tab::Codebook);
        return settle() && codes().hasFocus();
    }
    /// Both wait for the patches that a key asks for.
    void press(Qt::Key key, Qt::KeyboardModifiers modifiers = {}) { QVERIFY(pressAndSettle(key, modifiers)); }
    void type(const QString& text) {
        for (const QChar letter : text) {
            QTest::keyClicks(focusWidget(), letter);
            QVERIFY(settle());
        }
    }
    void filter(const QString& query) {
        press(Qt::Key_F, Qt::ControlModifier);
        type(query);
        press(Qt::Key_Return);
    }

    CodebookView& view() { return *findChild<CodebookView*>(); }
    template <class Widget>
    Widget& part(const QString& name) {
        return *widgetNamed<Widget>(view(), name);
    }
    TableView& codes() { return part<TableView>("Codes"); }
    CandidatesView& candidates() { return *view().findChild<CandidatesView*>(); }
    Token token() { return document().selection().token().value_or(-1); }
    Audit saved() { return readAudit(*document().model()); }
    QString cell(int row, int column) { return codes().model()->index(row, column).data().toString(); }
    bool shows(PatchId id) { return std::ranges::count(candidates().candidates().items, id, &Candidate::id) > 0; }
};

ModelPtr smallModelCopy(const Scratch& scratch) {
    std::filesystem::copy(smallModelPath(), scratch / "m.h5");
    return openModel(scratch / "m.h5");
}

}  // namespace

class CodebookTabTest : public QObject {
    Q_OBJECT
private slots:
    void verdictsAndNotesAreSavedAtOnceAndUndone() {
        const Scratch scratch;
        AuditWindow window;
        QVERIFY(window.audit(plantedModel(scratch / "m.h5")));
        window.press(Qt::Key_G);
        window.press(Qt::Key_Down);
        window.press(Qt::Key_D);
        {
            const WhenShown<QInputDialog> answer(
                [](QInputDialog& dialog) { QTest::keyClicks(dialog.focusWidget(), "<b>paced</b>\r"); });
            window.press(Qt::Key_N);
        }
        Audit expected;
        expected.codes = {{0, {Verdict::Good}}, {1, {Verdict::Doubtful, "<b>paced</b>"}}};
        QCOMPARE(window.saved(), expected);
        QCOMPARE(window.cell(1, CodeTableModel::NoteColumn), "<b>paced</b>");
        VERIFY_CONTAINS(QString::fromStdString(csvOf(*window.codes().model())), ",doubtful,<b>paced</b>,,,,\n");

        window.activateWindow();
        QVERIFY(QTest::qWaitForWindowActive(&window));
        for (int step = 0; step < 3; ++step) window.press(Qt::Key_Z, Qt::ControlModifier);
        QCOMPARE(window.saved(), Audit());
        QCOMPARE(window.token(), 0);
        for (int step = 0; step < 3; ++step) window.press(Qt::Key_Y, Qt::ControlModifier);
        QCOMPARE(window.saved(), expected);
        window.press(Qt::Key_U);
        QCOMPARE(window.saved().ofCode(1), (Mark{Verdict::None, "<b>paced</b>"}));
    }

    void exclusionsChangeRetrievalAtOnceAndAfterReopening() {
        const Scratch scratch;
        AuditWindow window;
        const ModelPtr model = smallModelCopy(scratch);
        QVERIFY(window.openSimulated(model));
        window.selectBeat(10);
        QVERIFY(window.audit(model));
        const Token token = window.token();
        const auto sample = [&] {
            const Analysis& analysis = *window.document().analysis();
            return analysis.pseudoEcg.samples.at(std::lround(analysis.codes[10].anchorSeconds * modelRateHz));
        };
        const float before = sample();

        window.press(Qt::Key_Return);
        const PatchId first = window.candidates().current().value().id;
        window.press(Qt::Key_X);
        QVERIFY(!window.shows(first));
        QVERIFY(window.candidates().current().has_value());
        window.press(Qt::Key_Escape);
        window.press(Qt::Key_X);
        QCOMPARE(window.document().retrieval().excluded, (Exclusions{{token}, {first}}));
        QCOMPARE(std::ranges::count(window.candidates().candidates().items, token, &Candidate::token), 0);
        QVERIFY(window.settle());
        QVERIFY(std::abs(sample() - before) > 0);

        window.press(Qt::Key_Z, Qt::ControlModifier);
        window.press(Qt::Key_Z, Qt::ControlModifier);
        QCOMPARE(window.candidates().current().value().id, first);
        QVERIFY(window.settle());
        QCOMPARE(sample(), before);

        window.press(Qt::Key_Y, Qt::ControlModifier);
        window.document().setModel(nullptr);
        window.document().setModel(openModel(model->path()));
        QVERIFY(window.settle());
        QCOMPARE(window.document().analysis()->retrieval.excluded, (Exclusions{{}, {first}}));
    }

    void aVerdictTypedBeforeTheCandidatesArriveDoesNotGoToTheirCode() {
        const Scratch scratch;
        AuditWindow window;
        QVERIFY(window.audit(plantedModel(scratch / "m.h5")));
        for (const Qt::Key key : {Qt::Key_Down, Qt::Key_Return, Qt::Key_X}) QTest::keyClick(window.focusWidget(), key);
        QVERIFY(window.settle());
        QCOMPARE(window.saved().exclusions().codes, std::set<Token>());
        QCOMPARE(window.candidates().current().value().token, 1);
    }

    void theWholeEntryPagesAndKeepsExcludedPatches() {
        const Scratch scratch;
        AuditWindow window;
        QVERIFY(window.audit(plantedModel(scratch / "m.h5", {.patchesPerCode = 130})));
        window.type("e.");
        QCOMPARE(window.candidates().candidates().items.size(), 30U);
        QCOMPARE(window.part<MemberPlot>("Member pulses").pulses().members.rows(), 30);
        window.press(Qt::Key_Return);
        window.press(Qt::Key_X);
        QCOMPARE(window.saved().exclusions().patches, std::set<PatchId>{100});
        QVERIFY(window.shows(100));
        QCOMPARE(window.candidates().table()->model()->index(0, CandidateModel::Remark).data(), "excluded");
    }

    void filteringAndSortingLeadAWorkList() {
        const Scratch scratch;
        AuditWindow window;
        const ModelPtr model = smallModelCopy(scratch);
        QVERIFY(window.audit(model));
        std::vector<PatchId> sizes(model->codebook().size());
        for (Token token = 0; token < std::ssize(sizes); ++token) sizes[token] = model->memory().entry(token).size();
        window.codes().sortByColumn(CodeTableModel::PatchesColumn, Qt::DescendingOrder);
        QCOMPARE(window.cell(0, 0).toInt(), std::ranges::max_element(sizes) - sizes.begin());

        window.press(Qt::Key_Home);
        QCOMPARE(window.token(), window.cell(0, 0).toInt());

        window.filter("patches>=100 token != 0");
        const auto count = std::count_if(sizes.begin() + 1, sizes.end(), [](PatchId size) { return size >= 100; });
        VERIFY_AT_LEAST(count, 3);
        QCOMPARE(window.codes().model()->rowCount(), count);
        QCOMPARE(window.saved(), Audit());  // Letters in the filter are no verdicts.

        window.part<QComboBox>("Show").setCurrentText("No verdict yet");
        const Token first = window.token();
        const Token second = window.cell(1, 0).toInt();
        window.press(Qt::Key_G);
        QCOMPARE(window.codes().model()->rowCount(), count - 1);
        QCOMPARE(window.token(), second);
        window.part<QComboBox>("Show").setCurrentIndex(0);
        window.filter("good");
        QCOMPARE(window.codes().model()->rowCount(), 1);
        QCOMPARE(window.token(), first);
        window.filter("size < 3");
        VERIFY_CONTAINS(window.findChild<CodeTable*>()->findChild<Banner*>()->text(), "no column \"size\"");
    }

    void theMapAndTheTableShareTheSelection() {
        const Scratch scratch;
        AuditWindow window;
        const ModelPtr model = smallModelCopy(scratch);
        QVERIFY(window.openSimulated(model) && window.audit(model));
        auto& map = window.part<CodeMap>("Map of the codes");
        Token leftmost = 0;
        for (Token token = 0; token < model->codebook().size(); ++token) {
            if (map.positionOf(token).x() < map.positionOf(leftmost).x()) leftmost = token;
        }
        QTest::mouseClick(&map, Qt::LeftButton, {}, map.positionOf(leftmost).toPoint());
        QCOMPARE(window.codes().currentIndex().row(), leftmost);
        window.press(Qt::Key_Right);
        QVERIFY(map.positionOf(window.token()).x() > map.positionOf(leftmost).x());

        auto& color = window.part<QComboBox>("Colour by");
        for (int index = 0; index < color.count(); ++index) {
            const QImage before = map.grab().toImage();
            color.setCurrentIndex(index);
            QVERIFY2(map.grab().toImage() != before, qPrintable(color.currentText()));
        }
        const QImage withPath = map.grab().toImage();
        buttonNamed(window.view(), "Recording's path")->click();
        QVERIFY(map.grab().toImage() != withPath);
    }

    void similarAndPinnedCodesStandSideBySide() {
        const Scratch scratch;
        AuditWindow window;
        const ModelPtr model = plantedModel(scratch / "m.h5");
        QVERIFY(window.audit(model));
        const auto& comparison = window.part<ComparisonPlot>("Comparison");
        window.type("ss");
        QVERIFY(comparison.isVisible());
        const Token second = model->codebook().neighbours(0)[1].token;
        QCOMPARE(comparison.sides().at(1).candidates.token, second);
        window.press(Qt::Key_P);
        window.press(Qt::Key_Down);
        QCOMPARE(comparison.sides().at(0).candidates.token, 1);
        QCOMPARE(comparison.sides().at(1).candidates.token, 0);
    }

    void jumpsVisitEachOccurrence() {
        const Scratch scratch;
        AuditWindow window;
        const ModelPtr model = smallModelCopy(scratch);
        QVERIFY(window.openSimulated(model) && window.audit(model));
        const auto analysis = window.document().analysis();
        const Token token = analysis->codes[20].token;
        window.document().selection().goTo(0, 0);
        window.filter(QString::number(token));
        QCOMPARE(window.cell(0, CodeTableModel::BeatsColumn).toInt(),
                 std::ranges::count(analysis->codes, token, &BeatCode::token));
        const QSignalSpy times(&window.document().selection(), &Selection::revealed);
        for (std::size_t beat = 0; beat <= 20; ++beat) {
            if (analysis->codes[beat].token != token) continue;
            window.workspace().showTab(Tab::Codebook);
            window.press(Qt::Key_J);
            QCOMPARE(window.document().selection().beat(), beat);
            QCOMPARE(times.last().front().toDouble(), analysis->pulses.beats[beat].peakSeconds);
        }
    }

    void aHiddenFilterLeavesTheSelectionAlone() {
        const Scratch scratch;
        AuditWindow window;
        const ModelPtr model = smallModelCopy(scratch);
        QVERIFY(window.openSimulated(model) && window.audit(model));
        window.filter("beats > 0");
        window.press(Qt::Key_Home);
        const Token token = window.token();
        window.workspace().showTab(Tab::Start);
        window.document().setRecording(nullptr);
        QCOMPARE(window.codes().model()->rowCount(), 0);
        QCOMPARE(window.token(), token);
    }

    void aCandidateOpensItsSourceIfThatIsThere() {
        const Scratch scratch;
        const Recording source = simulate({.seed = 5, .durationSeconds = 120}).recording;
        std::string table = "time,ppg,ecg\n";
        for (std::size_t i = 0; i < source.ppg.signal.samples.size(); ++i) {
            table += csvNumber(static_cast<double>(i) / modelRateHz) + ',' + csvNumber(source.ppg.signal.samples[i]) +
                     ',' + csvNumber(source.ecg->signal.samples[i]) + '\n';
        }
        TrainOptions training = smallTraining(scratch / "m.h5");
        training.simulatedSubjects = 0;
        training.codes = 2;
        training.corpus.paths = {scratch.write("source.csv", table)};
        Progress progress;
        trainModel(training, progress);

        AuditWindow window;
        QVERIFY(window.audit(openModel(training.output)));
        window.press(Qt::Key_Return);
        std::filesystem::rename(scratch / "source.csv", scratch / "away.csv");
        window.press(Qt::Key_Return);
        VERIFY_CONTAINS(window.errorText(), "source.csv");

        std::filesystem::rename(scratch / "away.csv", scratch / "source.csv");
        const double seconds = window.candidates().current().value().origin.timeSeconds;
        const QSignalSpy times(&window.document().selection(), &Selection::revealed);
        window.press(Qt::Key_Return);
        QVERIFY(window.settle());
        QTRY_COMPARE(times.size(), 1);
        QCOMPARE(times.front().front().toDouble(), seconds);
        QCOMPARE(window.document().recording()->path.filename(), "source.csv");
    }

    void anUnusableAuditIsKeptUntilItIsSetAside() {
        const Scratch scratch;
        const auto file = scratch.write("m.h5.audit.json", "{ half");
        AuditWindow window;
        QVERIFY(window.audit(plantedModel(scratch / "m.h5")));
        VERIFY_CONTAINS(window.errorText(), "damaged");
        window.press(Qt::Key_X);
        VERIFY_CONTAINS(window.errorText(), "Nothing was changed");
        QCOMPARE(contentsOf(file), "{ half");
        QCOMPARE(window.document().retrieval().excluded, Exclusions());

        buttonNamed(window, "Set aside")->click();
        QVERIFY(window.findChild<Banner*>("auditProblem")->isHidden());
        QCOMPARE(window.errorText(), "");
        window.press(Qt::Key_X);
        QCOMPARE(window.saved().exclusions().codes, std::set<Token>{0});
        QCOMPARE(contentsOf(scratch / "m.h5.audit.old1.json"), "{ half");
    }

    void excludingEverythingIsExplainedAndUndone() {
        const Scratch scratch;
        AuditWindow window;
        QVERIFY(window.audit(plantedModel(scratch / "m.h5", {.codes = 1})));
        window.type("scx");
        QVERIFY(std::ranges::any_of(window.view().findChildren<Banner*>(),
                                    [](const Banner* banner) { return banner->text().contains("Every patch"); }));
        window.press(Qt::Key_Z, Qt::ControlModifier);
        window.press(Qt::Key_C);
        QCOMPARE(window.candidates().candidates().items.size(), 12U);
    }

    void cancelledMeasuringCanStartAgain() {
        const Scratch scratch;
        AuditWindow window;
        window.document().setModel(plantedModel(scratch / "m.h5"));
        QVERIFY(window.jobs().idle());
        window.workspace().showTab(Tab::Codebook);
        window.press(Qt::Key_Space);
        QVERIFY(!window.view().isVisible());
        window.press(Qt::Key_Space);
        QVERIFY(window.settle());
        QCOMPARE(window.codes().model()->rowCount(), 6);
    }

    void removingASubjectSavesAndOpensANewModel() {
        const Scratch scratch;
        AuditWindow window;
        QVERIFY(window.audit(plantedModel(scratch / "m.h5")));
        window.press(Qt::Key_X);
        QString refusal;
        const WhenShown<CurationDialog> answer([&](CurationDialog& dialog) {
            dialog.accept();
            refusal = dialog.findChild<Banner*>()->text();
            dialog.findChild<QListWidget*>()->item(2)->setCheckState(Qt::Checked);
            dialog.accept();
        });
        window.action("Remove subject").trigger();
        QVERIFY(window.settle());
        QCOMPARE(refusal, "Tick at least one subject.");
        QCOMPARE(window.document().model()->path(), scratch / "m-curated.h5");
        QCOMPARE(window.document().model()->info().subjects,
                 (std::vector<std::string>{"person0", "person1", "person3"}));
        QCOMPARE(window.cell(0, CodeTableModel::FlagsColumn), "dead");
        QCOMPARE(window.document().retrieval().excluded, Exclusions());

        const AnswerFileDialog file(scratch / "table.csv");
        window.action("Export audit table").trigger();
        QVERIFY(window.settle());
        VERIFY_CONTAINS(QString::fromStdString(contentsOf(scratch / "table.csv")), "\n0,0,0,");
    }
};

P2EVQ_TEST(CodebookTabTest)
#include "codebook_test.moc"
