#include <QAbstractItemModelTester>
#include <QSignalSpy>

#include "tests/support/dialogs.h"
#include "tests/support/test.h"
#include "widgets/common/path_field.h"
#include "widgets/common/plot.h"
#include "widgets/common/selection.h"
#include "widgets/common/table_view.h"
#include "widgets/common/text.h"
#include "widgets/common/theme.h"
#include "widgets/common/token_colors.h"
#include "widgets/jobs/job_table_model.h"
#include "widgets/jobs/jobs_panel.h"

using namespace p2evq;
using namespace p2evq::test;

namespace {

class ShoutingTranslator : public QTranslator {
public:
    bool isEmpty() const override { return false; }
    QString translate(const char* context, const char* text, const char* /*comment*/, int /*count*/) const override {
        return QByteArray(context) == "engine" ? QString(text).toUpper() : QString();
    }
};

/// As WCAG 2 defines it.
double contrastBetween(const QColor& first, const QColor& second) {
    const auto luminance = [](const QColor& color) {
        const auto linear = [](double c) { return c <= 0.04045 ? c / 12.92 : std::pow((c + 0.055) / 1.055, 2.4); };
        return 0.05 + 0.2126 * linear(color.redF()) + 0.7152 * linear(color.greenF()) + 0.0722 * linear(color.blueF());
    };
    return std::max(luminance(first) / luminance(second), luminance(second) / luminance(first));
}

}  // namespace

class CommonWidgetsTest : public QObject {
    Q_OBJECT

private slots:
    void cleanup() { chooseTheme(ThemeChoice::Light); }

    void translatesPatternsButNotArguments() {
        ShoutingTranslator translator;
        QCoreApplication::installTranslator(&translator);
        QCOMPARE(toQString(msg("%1 is %2", toPath("é 心.csv"), msg("gone"))), "é 心.csv IS GONE");
    }

    void formatsTimes() {
        QCOMPARE(formatTime(161.34), "02:41.3");
        QCOMPARE(formatTime(59.96), "01:00.0");
        QCOMPARE(formatTime(3723.004, 3), "1:02:03.004");
        QCOMPARE(formatTime(-1.2, 0), "-00:01");
        QCOMPARE(formatTime(NAN), "");
        QCOMPARE(formatDuration(7500), "2 h 5 min");
    }

    void toolTipsShowMarkupAsText() {
        QTextDocument shown;
        shown.setHtml(plainToolTip("<b>a & b</b>"));
        QCOMPARE(shown.toPlainText(), "<b>a & b</b>");
    }

    void bothThemesAreLegible() {
        for (const ThemeChoice choice : {ThemeChoice::Dark, ThemeChoice::Light}) {
            chooseTheme(choice);
            const Theme& colors = theme();
            QCOMPARE(colors.dark, choice == ThemeChoice::Dark);
            for (const QColor& text : {colors.text, colors.mutedText, colors.bad, colors.good}) {
                VERIFY_AT_LEAST(contrastBetween(text, colors.background), 4.5);
            }
            for (const QColor& line : {colors.ppg, colors.pseudoEcg, colors.selection, colors.warning}) {
                VERIFY_AT_LEAST(contrastBetween(line, colors.background), 3);
            }
        }
    }

    void emptyCheckBoxesShowInTheDark() {
        chooseTheme(ThemeChoice::Dark);
        const QImage image = QCheckBox().grab().toImage();
        double best = 1;
        for (int x = 0; x < image.width(); ++x) {
            best = std::max(best, contrastBetween(image.pixelColor(x, image.height() / 2), theme().background));
        }
        VERIFY_AT_LEAST(best, 3);
    }

    void nearCodesGetNearColors() {
        Matrix coordinates = Matrix::Random(200, 3);
        coordinates.row(1) = coordinates.row(0).array() + 0.01F;
        coordinates.row(2) = -coordinates.row(0);
        const TokenColors colors(coordinates);
        const auto distance = [&](Token other) {
            return std::hypot(colors(0).red() - colors(other).red(), colors(0).blue() - colors(other).blue());
        };
        VERIFY_AT_LEAST(distance(2), 10 * distance(1));
        for (Token token = -1; token <= 200; ++token) VERIFY_AT_LEAST(contrastBetween(colors(token), Qt::black), 4.5);
    }

    void selectionStaysConsistent() {
        Selection selection;
        const auto analysis = std::make_shared<Analysis>();
        analysis->pulses.beats.resize(3);
        analysis->codes.resize(3);
        for (int beat = 0; beat < 3; ++beat) {
            analysis->pulses.beats[beat].peakSeconds = 4 + beat;
            analysis->codes[beat].token = 7;
        }
        selection.goTo(4.3, Selection::looseReachSeconds);
        QVERIFY(!selection.beat());
        selection.follow({analysis, &analysis->pulses}, analysis);
        QCOMPARE(selection.seconds(), 4.0);
        QCOMPARE(selection.token(), 7);
        selection.selectCandidate(99);
        QSignalSpy tokens(&selection, &Selection::tokenChanged);
        selection.goTo(5);
        QCOMPARE(selection.beat(), 1U);
        QCOMPARE(selection.candidate(), 99);
        QCOMPARE(tokens.size(), 0);
        selection.selectToken(8);
        QVERIFY(!selection.beat() && !selection.candidate());
        QCOMPARE(tokens.size(), 1);
    }

    void plotsFollowTheThemeAndSave() {
        const Scratch scratch;
        Plot plot;
        plot.resize(300, 200);
        chooseTheme(ThemeChoice::Dark);
        plot.save(scratch / "plain.png");
        const QImage plain(toQString(scratch / "plain.png"));
        QCOMPARE(plain.size(), QSize(600, 400));
        QCOMPARE(plain.pixelColor(1, 1), theme().background);

        plot.setCaption(QString("Not for diagnosis. ").repeated(6));
        const AnswerFileDialog answer(scratch / "captioned");
        plot.askAndSave();
        VERIFY_AT_LEAST(QImage(toQString(scratch / "captioned.png")).height(), 400 + 4 * plot.fontMetrics().height());
        plot.save(scratch / "plot.PDF");
        QVERIFY(contentsOf(scratch / "plot.PDF").starts_with("%PDF"));
        VERIFY_CONTAINS(errorOf([&] { plot.save(scratch / "no/plot.png"); }), "does not exist");
    }

    void tablesSaveValuesNotTheirDisplay() {
        QStandardItemModel model(1, 4);
        model.setHorizontalHeaderLabels({"Zeit", "Bild", "note", "n"});
        model.setHeaderData(0, Qt::Horizontal, "time_s", CsvRole);
        model.setHeaderData(1, Qt::Horizontal, "", CsvRole);
        model.setData(model.index(0, 0), "00:01,5");
        model.setData(model.index(0, 0), 1.5, CsvRole);
        model.setData(model.index(0, 2), "=1+1, or so");
        model.setData(model.index(0, 3), -3);
        QCOMPARE(csvOf(model, "Research"), "time_s,note,n,notice\n1.5,\"'=1+1, or so\",-3,Research\n");
    }

    void pathFieldsBrowseAndExpandHome() {
        const Scratch scratch;
        PathField field(PathField::Mode::OpenFile, "Table");
        field.findChild<QLineEdit*>()->setText(" ~/a.csv ");
        QCOMPARE(toQString(field.path()), QDir::homePath() + "/a.csv");
        const AnswerFileDialog answer(scratch.write("ä b.csv", "x"));
        buttonNamed(field, "Browse")->click();
        QCOMPARE(field.path(), scratch / "ä b.csv");
    }

    void jobsPanelFollowsTheRunningJob() {
        JobsPanel panel;
        const QAbstractItemModel& table = *panel.findChild<QTableView*>()->model();
        const QAbstractItemModelTester tester(panel.findChild<JobTableModel*>());
        JobStatus job;
        job.id = 3;
        job.state = JobState::Running;
        job.secondsLeft = 600;
        job.log = {{JobLogLine::Kind::Warning, "<b>skipped</b>"}};
        job.curves["code_use"] = {{1, 0.25}, {2, 0.5}};
        panel.showStatus(job);
        panel.showStatus(job);
        QCOMPARE(table.index(0, JobTableModel::Time).data(), "10 min left");
        QCOMPARE(panel.findChild<QPlainTextEdit*>()->toPlainText(), "<b>skipped</b>");
        QCOMPARE(widgetNamed<Plot>(panel, "Code use, %")->graph()->dataMainValue(1), 50);

        QSignalSpy cancels(&panel, &JobsPanel::cancelRequested);
        buttonNamed(panel, "Cancel job")->click();
        QCOMPARE(cancels.at(0).at(0).toInt(), 3);
        job.state = JobState::Cancelled;
        panel.showStatus(job);
        QVERIFY(!buttonNamed(panel, "Cancel job")->isEnabled());
        buttonNamed(panel, "Clear finished")->click();
        QCOMPARE(table.rowCount(), 0);
        QCOMPARE(panel.findChild<QPlainTextEdit*>()->toPlainText(), "");
    }
};

P2EVQ_TEST(CommonWidgetsTest)
#include "common_test.moc"
