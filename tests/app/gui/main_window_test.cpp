#include <QSignalSpy>

#include "app/common/folders.h"
#include "app/downloads/network_settings.h"
#include "app/gui/desktop/log_file.h"
#include "app/gui/desktop/preferences.h"
#include "app/gui/startup.h"
#include "core/base/parallel.h"
#include "tests/app/gui/harness.h"
#include "tests/app/gui/paired_csv.h"
#include "tests/support/small_model.h"
#include "widgets/common/banner.h"
#include "widgets/common/text.h"
#include "widgets/common/theme.h"
#include "widgets/recording/beat_inspector.h"
#include "widgets/recording/case_tables.h"

using namespace p2evq;
using namespace p2evq::test;

namespace {

QString simulationNoticeOf(const QWidget& window) {
    return window.findChild<Banner*>("simulationNotice")->text();
}

}  // namespace

class MainWindowTest : public QObject {
    Q_OBJECT

private slots:
    void init() { QSettings().clear(); }
    void cleanupTestCase() { QSettings().clear(); }

    void theFirstStartBuildsTheDemoAndLaterOnesReuseIt() {
        const Scratch scratch;
        qunsetenv("P2EVQ_CACHE");
        QSettings().setValue("cache/folder", toQString(scratch / "cache"));
        {
            GuiHarness window;
            openAtStartup(window.workspace(), {}, {});
            QCOMPARE(window.jobs().activeCount(Lane::Queued), 1);
            QVERIFY(window.settle());
            QVERIFY(window.document().analysis());
            VERIFY_CONTAINS(simulationNoticeOf(window), "recording and this model are simulated");
            QVERIFY(window.findChild<QDockWidget*>("jobs")->isHidden());
        }
        GuiHarness window;
        openAtStartup(window.workspace(), scratch.write("own.csv", pairedCsv(1)), {});
        QCOMPARE(window.jobs().activeCount(Lane::Queued), 0);
        QVERIFY(window.settle());
        QVERIFY(window.document().analysis() && !window.document().recording()->simulated);
        VERIFY_CONTAINS(simulationNoticeOf(window), "This model is simulated");
        VERIFY_CONTAINS(window.findChild<QLabel*>("modelLine")->text(), "simulated · rhythm");
    }

    void opensByKeyAndDropAndRemembers() {
        const Scratch scratch;
        const auto recording = scratch.write("night & day.csv", pairedCsv(2));
        {
            GuiHarness window;
            const AnswerFileDialog answer(recording);
            window.press(Qt::Key_O, Qt::ControlModifier);
            QMimeData dragged;
            dragged.setUrls({QUrl::fromLocalFile(toQString(smallModelPath()))});
            QDragEnterEvent enter({9, 9}, Qt::CopyAction | Qt::MoveAction, &dragged, Qt::LeftButton, Qt::ShiftModifier);
            QDropEvent drop({9, 9}, Qt::CopyAction | Qt::MoveAction, &dragged, Qt::LeftButton, Qt::ShiftModifier);
            QApplication::sendEvent(&window, &enter);
            QApplication::sendEvent(&window, &drop);
            QCOMPARE(drop.dropAction(), Qt::CopyAction);
            QVERIFY(window.settle());
            QVERIFY(window.document().analysis());
            QCOMPARE(window.windowTitle(), "night & day");
        }
        GuiHarness window;
        openAtStartup(window.workspace(), {}, {});
        auto* recent = widgetNamed<QListWidget>(window, "Recent files");
        QCOMPARE(recent->count(), 2);
        recent->setCurrentItem(recent->findItems("night", Qt::MatchStartsWith).at(0));
        QTest::keyClick(recent, Qt::Key_Return);
        QVERIFY(window.settle());
        QCOMPARE(window.document().model()->path(), smallModelPath());
        QCOMPARE(window.document().recording()->path, recording);
    }

    void aBadFileChangesNothingAndStaysOutOfTheLog() {
        const Scratch scratch;
        GuiHarness window;
        QVERIFY(window.openSimulated(smallModel()));
        const auto analysis = window.document().analysis();
        window.workspace().openModel(scratch.write("Erika Mustermann.h5", "not a model"));
        QVERIFY(window.settle());
        VERIFY_CONTAINS(window.errorText(), "Erika Mustermann.h5");
        window.workspace().openFile(scratch / "Erika gone.csv");
        QVERIFY(window.settle());
        VERIFY_CONTAINS(window.errorText(), "Erika gone.csv does not exist");
        QCOMPARE(window.document().analysis(), analysis);

        const QString log = toQString(contentsOf(logFilePath()));
        QVERIFY2(log.contains("error: %1 does not exist."), qPrintable(log));
        QVERIFY(!log.contains("Erika") && !log.contains(toQString(scratch.path())));
    }

    void guardsKeepTheRecording() {
        const Scratch scratch;
        GuiHarness window;
        QVERIFY(window.openSimulated(nullptr));
        bool mayLeave = false;
        window.workspace().setRecordingGuard([&] { return mayLeave; });
        const RecordingRequest request{.path = scratch.write("other.csv", pairedCsv(3)), .atSeconds = 41};
        window.workspace().openRecording(request);
        QVERIFY(window.settle());
        window.action("Close recording").trigger();
        QVERIFY(!window.close());
        QVERIFY(window.document().recording()->simulated);

        mayLeave = true;
        QSignalSpy times(&window.document().selection(), &Selection::revealed);
        window.workspace().openRecording(request);
        QTRY_COMPARE(times.size(), 1);
        QVERIFY(window.settle());
        VERIFY_NEAR(window.document().pulses()->beats.at(window.document().selection().beat().value()).peakSeconds, 41,
                    0.7);
        window.action("Close recording").trigger();
        QVERIFY(!window.document().recording() && !window.action("Close recording").isEnabled());
    }

    void preferencesAreCheckedAppliedAndKept() {
        GuiHarness window;
        QString problem;
        const WhenShown<QDialog> answer([&](QDialog& dialog) {
            widgetNamed<QComboBox>(dialog, "Theme")->setCurrentText("Dark");
            widgetNamed<QSpinBox>(dialog, "Threads")->setValue(1);
            widgetNamed<QComboBox>(dialog, "Device")->setCurrentText("Processor (CPU)");
            widgetNamed<QSpinBox>(dialog, "Cache size")->setValue(200);
            widgetNamed<QLineEdit>(dialog, "Proxy")->setText("not an address");
            buttonNamed(dialog, "OK")->click();
            problem = dialog.findChild<Banner*>()->text();
            widgetNamed<QLineEdit>(dialog, "Proxy")->setText("none");
            buttonNamed(dialog, "OK")->click();
        });
        window.action("Preferences").trigger();
        QVERIFY2(problem.contains("The proxy must be"), qPrintable(problem));
        QVERIFY(theme().dark);
        QCOMPARE(threadCount(), 1);
        QVERIFY(Preferences::load().encoderContext().device == Device::Cpu);
        QCOMPARE(QSettings().value("cache/limit_mb").toInt(), 200);
        QCOMPARE(NetworkSettings::load().proxy, "none");
        chooseTheme(ThemeChoice::Light);
        setThreadLimit(0);
    }

    void theQuestionMarkListsKeysAndNoTwoMenuEntriesShareOne() {
        GuiHarness window;
        QStringList menuKeys;
        const WhenShown<KeysDialog> answer([&](KeysDialog& dialog) {
            const QTreeWidgetItem* menus = dialog.findChild<QTreeWidget*>()->findItems("Menus", Qt::MatchExactly).at(0);
            for (int row = 0; row < menus->childCount(); ++row) menuKeys << menus->child(row)->text(0);
            dialog.reject();
        });
        window.press(Qt::Key_Question);
        QVERIFY(menuKeys.contains("Ctrl+T") && menuKeys.contains("Ctrl+J"));
        QCOMPARE(menuKeys.removeDuplicates(), 0);
    }

    void lettersTypedInAMenuStayInIt() {
        GuiHarness window;
        QVERIFY(window.openSimulated(smallModel()));
        const auto pulses = window.document().pulses();
        QString title;
        const WhenShown<QDialog> answer([&](QDialog& dialog) {
            title = dialog.windowTitle();
            dialog.reject();
        });
        window.menuBar()->setActiveAction(&window.action("Help"));
        QTest::keyClick(window.windowHandle(), Qt::Key_A);
        QCOMPARE(title, "About P2E-VQ Explorer");
        QCOMPARE(window.document().pulses(), pulses);
    }

    void draggedPanelsAndColumnsOutlastARestartUntilTheyAreReset() {
        const auto drag = [](QWidget* widget, const QPoint& from, const QPoint& by) {
            QTest::mousePress(widget, Qt::LeftButton, {}, from);
            QMouseEvent move(QEvent::MouseMove, from + by, widget->mapToGlobal(from + by), Qt::NoButton, Qt::LeftButton,
                             {});
            QApplication::sendEvent(widget, &move);
            QTest::mouseRelease(widget, Qt::LeftButton, {}, from + by);
        };
        const auto inspectorOf = [](QWidget& window) { return window.findChild<BeatInspector*>(); };
        const auto headerOf = [](QWidget& window) {
            return widgetNamed<QTableView>(*window.findChild<CaseTables*>(), "Beats")->horizontalHeader();
        };
        int panel = 0;
        int column = 0;
        {
            GuiHarness window;
            QVERIFY(window.openSimulated(smallModel()));
            panel = inspectorOf(window)->width();
            column = headerOf(window)->sectionSize(0);
            drag(headerOf(window)->viewport(), {column - 1, 5}, {40, 0});
            drag(static_cast<QSplitter*>(inspectorOf(window)->parent())->handle(1), {1, 50}, {-100, 0});
        }
        GuiHarness window;
        QVERIFY(window.openSimulated(smallModel()));
        VERIFY_NEAR(inspectorOf(window)->width(), panel + 100, 2);
        QCOMPARE(headerOf(window)->sectionSize(0), column + 40);
        window.action("Reset panels and columns").trigger();
        VERIFY_NEAR(inspectorOf(window)->width(), panel, 2);
        QCOMPARE(headerOf(window)->sectionSize(0), column);
        QVERIFY(!QSettings().childGroups().contains("layout"));
    }

    void quittingWhileAFileIsSavedAsksFirst() {
        GuiHarness window;
        window.workspace().saveFile("report.pdf", [](Progress& progress) {
            for (;; QThread::msleep(1)) progress.checkCancelled();
        });
        const AnswerMessage stay("Cancel");
        QVERIFY(!window.close() && stay.happened());
    }

    void theLayoutIsRememberedAndFitsALaptop() {
        {
            GuiHarness window;
            QVERIFY(window.openSimulated(smallModel()));
            window.action("Jobs").trigger();
            VERIFY_AT_LEAST(1366, window.minimumSizeHint().width());
            VERIFY_AT_LEAST(720, window.minimumSizeHint().height());
            window.addDockWidget(Qt::TopDockWidgetArea, window.findChild<QDockWidget*>("jobs"));
            window.findChild<QToolBar*>("segments")->show();
            QVERIFY(window.close());
        }
        const MainWindow window;
        QVERIFY(window.findChild<QToolBar*>("segments")->isHidden());
        QCOMPARE(window.dockWidgetArea(window.findChild<QDockWidget*>("jobs")), Qt::TopDockWidgetArea);
    }
};

P2EVQ_TEST(MainWindowTest)
#include "main_window_test.moc"
