#include "core/training/demo.h"
#include "tests/app/gui/harness.h"
#include "tests/app/gui/paired_csv.h"
#include "tests/support/small_model.h"
#include "widgets/codebook/code_table_model.h"
#include "widgets/common/banner.h"
#include "widgets/common/table_view.h"
#include "widgets/common/text.h"
#include "widgets/patches/candidates_view.h"
#include "widgets/recording/beat_inspector.h"
#include "widgets/recording/beat_model.h"
#include "widgets/recording/case_tables.h"
#include "widgets/recording/trace_view.h"
#include "widgets/training/train_dialog.h"

using namespace p2evq;
using namespace p2evq::test;

/// On the simulated demo, whose second quarter is fibrillation and whose hidden beats the simulator knows.
class EvidenceWindowTest : public QObject {
    Q_OBJECT

    Scratch scratch_;
    ModelPtr model_;

    static CaseSession& sessionOf(GuiHarness& window) { return window.findChild<TraceView*>()->session(); }
    static QString evidenceIn(GuiHarness& window) {
        return widgetNamed(*window.findChild<BeatInspector*>(), "Evidence")->accessibleDescription();
    }
    static bool openDemo(GuiHarness& window, const ModelPtr& model) {
        window.document().setModel(model);
        return window.workspace().showRecording(std::make_shared<const Recording>(demoRecording()), {}) &&
               window.settle();
    }
    /// The same memory under another account of what it can tell.
    ModelPtr withFindings(const MemoryFindings& findings) {
        ModelInfo info = model_->info();
        info.findings = findings;
        return std::make_shared<const Model>(model_->path(), info, model_->codebook(),
                                             std::shared_ptr<const EcgMemory>(model_, &model_->memory()),
                                             EstimateTable(), EncoderContext());
    }

private slots:
    void initTestCase() {
        Progress progress;
        trainModel(demoTraining(scratch_ / "demo.h5"), progress);
        model_ = openModel(scratch_ / "demo.h5");
    }

    void aKeyFindsTheFibrillationAndEveryShareHasItsBaseRate() {
        GuiHarness window;
        QVERIFY(openDemo(window, model_));
        const TraceScene& scene = sessionOf(window).scene();
        const Coverage& irregular = scene.inspection->evidence[IrregularNoP].coverage;
        VERIFY_AT_LEAST(irregular.share(85, 140), 0.9);
        QVERIFY(irregular.share(180, 300) < 0.2);
        QVERIFY(window.pressAndSettle(Qt::Key_I));
        VERIFY_NEAR(sessionOf(window).selectedSeconds().value(), 75, 15);
        QVERIFY(sessionOf(window).window().shows(*sessionOf(window).selectedSeconds()));
        const int baseRate = qRound(100 * model_->info().findings.skills[IrregularNoP].baseRate);
        VERIFY_CONTAINS(window.statusBar()->currentMessage(), QString("whole memory: %1%").arg(baseRate));

        const Candidates candidates =
            model_->retrieve(*window.document().selection().token(), window.document().retrieval());
        const auto count = std::ranges::count_if(
            candidates.items, [](const Candidate& each) { return has(each.origin.findings, IrregularNoP); });
        VERIFY_CONTAINS(evidenceIn(window),
                        QString("%1 of these 100 heartbeats came from an irregular rhythm with no P wave; %2 in 100")
                            .arg(count)
                            .arg(baseRate));
        const auto* beats = widgetNamed<TableView>(*window.findChild<CaseTables*>(), "Beats");
        QCOMPARE(beats->currentIndex().siblingAtColumn(BeatModel::FirstShare).data(), QString("%1%").arg(count));
        QCOMPARE(beats->model()->headerData(BeatModel::FirstShare, Qt::Horizontal),
                 QString("Irregular (%1%)").arg(baseRate));
        VERIFY_CONTAINS(toQString(csvOf(*beats->model())), "flags,note,irregular_no_p,ectopic,hidden_beat,wide_qrs");

        // A click on the finding leaves its candidates in the list, and the keys step through those alone.
        auto* view = window.findChild<BeatInspector*>()->findChild<CandidatesView*>();
        QWidget* evidence = widgetNamed(*window.findChild<BeatInspector*>(), "Evidence");
        QTest::mouseClick(evidence, Qt::LeftButton, {}, {20, evidence->height() * 3 / 10});
        std::set<PatchId> visited;
        for (int step = 0; step < 100; ++step) {
            view->step(1);
            QVERIFY(has(view->current().value().origin.findings, IrregularNoP));
            visited.insert(view->current()->id);
        }
        QCOMPARE(std::ssize(visited), count);
        for (int step = 0; step < 8 && view->trait(); ++step) view->stepTrait();
        QVERIFY(!view->trait());
    }

    void aBlankForAHiddenBeatGivesItsOwnReason() {
        GuiHarness window;
        QVERIFY(openDemo(window, model_));
        const BadStretch blank = window.document().analysis()->pseudoEcg.hiddenBeats.at(0);
        const double middle = std::midpoint(blank.startSeconds, blank.endSeconds);
        sessionOf(window).window().centreOn(middle);
        auto* traces = window.findChild<TraceView*>();
        const QPoint point =
            QPointF(sessionOf(window).window().axis().x(middle), traces->lanes().pseudoEcg.center().y()).toPoint();
        QHelpEvent hover(QEvent::ToolTip, point, traces->mapToGlobal(point));
        QApplication::sendEvent(traces, &hover);
        VERIFY_CONTAINS(QToolTip::text(), "gave no pulse");
        QVERIFY(!QToolTip::text().contains("Poor PPG"));
        QToolTip::hideText();
    }

    void chanceAndIgnoranceAreNotShownAsShares() {
        MemoryFindings findings = model_->info().findings;
        findings.skills[IrregularNoP].auroc = 0.55F;
        findings.skills[Ectopic].people = 2;
        GuiHarness window;
        QVERIFY(openDemo(window, withFindings(findings)));
        VERIFY_CONTAINS(evidenceIn(window), "Irregular, no P wave: a PPG cannot tell");
        VERIFY_CONTAINS(evidenceIn(window), "Ectopic beat: unknown");
        QCOMPARE(window.findChild<TraceView*>()->lanes().evidence.at(0).first, HiddenBeat);
        window.press(Qt::Key_I);
        VERIFY_CONTAINS(window.statusBar()->currentMessage(), "a PPG cannot tell");

        QVERIFY(openDemo(window, openModel(sourcePath("tests/data/stored/v1-estimates/model.h5"))));
        VERIFY_CONTAINS(evidenceIn(window), "Unknown: this model stores no findings");
        QVERIFY(window.findChild<TraceView*>()->lanes().evidence.empty());
        const AnswerMessage summary("Close");
        window.action("Model summary").trigger();
        VERIFY_CONTAINS(summary.text, "Unknown: this model stores no findings");
    }

    void theTrueEcgLiesUnderItsPulseUntilItIsUnshifted() {
        GuiHarness window;
        const SimulationOptions options{.seed = 9004, .rhythm = Rhythm::AtrialFibrillation, .noise = 0.01};
        QVERIFY(window.openSimulated(model_, options));
        const TraceScene& scene = sessionOf(window).scene();
        const std::vector<double> rPeaks = simulate(options).rPeakSeconds;
        const auto [start, end] = beatSpanSeconds(scene.inspection->beats(), 6);
        const double ownPeak = std::ranges::upper_bound(rPeaks, scene.inspection->beats()[6].upstrokeSeconds)[-1];
        QVERIFY(ownPeak + scene.trueShiftSeconds() > start && ownPeak + scene.trueShiftSeconds() < end);
        auto* traces = window.findChild<TraceView*>();
        const QImage shifted = traces->grab(traces->lanes().trueEcg.toRect()).toImage().copy(0, 0, 300, 50);
        window.press(Qt::Key_S);
        QCOMPARE(scene.trueShiftSeconds(), 0.0);
        QVERIFY(traces->grab(traces->lanes().trueEcg.toRect()).toImage().copy(0, 0, 300, 50) != shifted);

        const double control = scene.comparison->agreement.meanOfMeanBeat;
        sessionOf(window).setLag(scene.lagSeconds() + 0.1);
        QVERIFY(window.settle());
        VERIFY_NEAR(scene.comparison->agreement.meanOfMeanBeat, control, 0.02);
    }

    void codesAreFilteredAndExportedByFinding() {
        GuiHarness window;
        window.document().setModel(model_);
        window.workspace().showTab(Tab::Codebook);
        QVERIFY(window.settle());
        int mostly = 0;
        for (Token token = 0; token < model_->codebook().size(); ++token) {
            const std::vector<PatchOrigin> origins = model_->memory().origins(model_->memory().entry(token).ids());
            const auto count = std::ranges::count_if(
                origins, [](const PatchOrigin& origin) { return has(origin.findings, IrregularNoP); });
            if (!origins.empty() && static_cast<double>(count) / static_cast<double>(origins.size()) >= 0.505) ++mostly;
        }
        VERIFY_AT_LEAST(mostly, 1);
        widgetNamed<QLineEdit>(window, "Filter")->setText("irregular > 0.5");
        QCOMPARE(widgetNamed<TableView>(window, "Codes")->model()->rowCount(), mostly);
        VERIFY_CONTAINS(widgetNamed<QPlainTextEdit>(window, "What the model can tell")->toPlainText(), "AUROC");

        const AnswerFileDialog file(scratch_ / "codes.csv");
        window.action("Export audit table").trigger();
        QVERIFY(window.settle());
        const QStringList rows = toQString(contentsOf(scratch_ / "codes.csv")).split('\n', Qt::SkipEmptyParts);
        const QStringList names = rows[0].split(',');
        QCOMPARE(names.mid(17, 2), (QStringList{"note", "irregular_no_p"}));
        QCOMPARE(std::ranges::count_if(rows,
                                       [](const QString& row) { return row.section(',', 18, 18).toDouble() >= 0.505; }),
                 mostly);
        VERIFY_NEAR(rows[1].split(',').at(names.indexOf("ectopic_base_rate")).toDouble(),
                    model_->info().findings.skills[Ectopic].baseRate, 1e-4);
    }

    void aCaseOnTheFirstDemoOpensThatRecording() {
        Case saved;
        saved.fingerprint = fingerprintOf(firstDemoRecording());
        saveCase(scratch_ / "first.p2case", saved);
        GuiHarness window;
        window.workspace().openFile(scratch_ / "first.p2case");
        QVERIFY(window.settle());
        QCOMPARE(fingerprintOf(*window.document().recording()), saved.fingerprint);
        QCOMPARE(window.findChild<Banner*>("caseWarning")->text(), "");
    }

    void aSavedTableNeverReplacesTheOpenRecording() {
        const std::string text = pairedCsv(4);
        GuiHarness window;
        window.workspace().openFile(scratch_.write("night.csv", text));
        QVERIFY(window.settle());
        const WhenShown<QFileDialog> answer([&](QFileDialog& dialog) {
            dialog.setOption(QFileDialog::DontConfirmOverwrite);
            dialog.findChild<QLineEdit*>("fileNameEdit")->setText(toQString(scratch_ / "night.csv"));
            static_cast<QDialog&>(dialog).accept();
        });
        widgetNamed<TableView>(*window.findChild<CaseTables*>(), "Beats")->askAndSave();
        VERIFY_CONTAINS(window.findChild<QMessageBox*>()->text(), "night.csv");
        QCOMPARE(contentsOf(scratch_ / "night.csv"), text);
    }

    void trainingOffersRhythmEvenAfterTheOldDefaultWasStored() {
        QSettings().setValue("train/recipe", "matched");
        QCOMPARE(TrainDialog(EncoderContext()).options().recipe, "rhythm");
        QSettings().setValue("train/recipe", "paper");
        QCOMPARE(TrainDialog(EncoderContext()).options().recipe, "paper");
        QSettings().remove("train");
    }

    void cleanupTestCase() { model_.reset(); }
};

P2EVQ_TEST(EvidenceWindowTest)
#include "evidence_test.moc"
