#include "app/gui/desktop/preferences.h"
#include "tests/app/gui/harness.h"
#include "tests/app/gui/paired_csv.h"
#include "tests/support/small_model.h"
#include "widgets/common/table_view.h"
#include "widgets/common/text.h"
#include "widgets/recording/trace_view.h"

using namespace p2evq;
using namespace p2evq::test;

namespace {

struct TranslatedText {
    QString context;
    QString source;
    QString translation;
};

/// The finished entries of a .ts file.
QList<TranslatedText> translatedTexts(const QString& language) {
    QXmlStreamReader xml(toQString(contentsOf(sourcePath("translations/p2evq_" + language.toStdString() + ".ts"))));
    QList<TranslatedText> texts;
    TranslatedText text;
    while (!xml.atEnd()) {
        if (xml.readNext() != QXmlStreamReader::StartElement) continue;
        if (xml.name() == u"name") {
            text.context = xml.readElementText();
        } else if (xml.name() == u"source") {
            text.source = xml.readElementText();
        } else if (xml.name() == u"translation" && !xml.attributes().hasAttribute("type")) {
            text.translation = xml.readElementText();
            texts << text;
        }
    }
    return texts;
}

/// What the program fills in or reads: arguments, file patterns and command-line flags.
QSet<QString> placeholdersOf(const QString& text) {
    static const QRegularExpression placeholder(R"(%L?[1-9]|\*\.\w+|;;|--[a-z][a-z-]*|p2evq download)");
    QSet<QString> found;
    for (const QRegularExpressionMatch& match : placeholder.globalMatch(text)) found << match.captured();
    return found;
}

/// The files that a user saves from one case with a note and a verdict, by name.
std::map<std::string, std::string> filesOfACase(const Scratch& scratch) {
    std::filesystem::remove_all(scratch / "out");
    std::filesystem::remove(scratch / "m.h5.audit.json");
    std::filesystem::create_directory(scratch / "out");
    GuiHarness window;
    window.workspace().openModel(scratch / "m.h5");
    window.workspace().openFile(scratch / "night.csv");
    if (!window.settle() || !window.document().analysis()) return {};
    window.findChild<TraceView*>()->session().setNote({1.5, 2.25, "a note"});

    const auto save = [&](const char* name, const std::function<void()>& ask) {
        const AnswerFileDialog answer(scratch / "out" / name);
        ask();
        window.activateWindow();
        QVERIFY(QTest::qWaitForWindowActive(&window) && window.settle());
    };
    save("night.p2case", [&] { window.press(Qt::Key_S, Qt::ControlModifier); });
    for (const char* name : {"exported.csv", "traces.hea", "traces.edf"}) {
        save(name, [&] { window.press(Qt::Key_E, Qt::ControlModifier); });
    }
    window.workspace().showTab(Tab::Codebook);
    if (!window.settle()) return {};
    for (const Qt::Key key : {Qt::Key_G, Qt::Key_Return, Qt::Key_D}) window.press(key);
    int number = 0;
    for (TableView* table : window.centralWidget()->findChildren<TableView*>()) {
        if (table->contextMenuPolicy() != Qt::DefaultContextMenu) continue;  // The engine writes the worklist's table.
        save(("table" + std::to_string(number++) + ".csv").c_str(), [&] { table->askAndSave(); });
    }

    std::map<std::string, std::string> files{{"audit", contentsOf(scratch / "m.h5.audit.json")}};
    for (const auto& file : std::filesystem::directory_iterator(scratch / "out")) {
        files[file.path().filename().string()] = contentsOf(file.path());
    }
    return files;
}

}  // namespace

class LanguageTest : public QObject {
    Q_OBJECT

    static void addLanguages() {
        QTest::addColumn<QString>("language");
        for (const char* language : {"de", "zh_CN"}) QTest::newRow(language) << language;
    }

private slots:
    void cleanup() {
        qDeleteAll(qApp->findChildren<QTranslator*>());
        QLocale::setDefault(QLocale::system());
        QSettings().clear();
    }

    void theSettingOrElseTheLocaleChooses_data() {
        QTest::addColumn<QString>("locale");
        QTest::addColumn<QString>("setting");
        QTest::addColumn<QString>("fileMenu");
        QTest::addColumn<QString>("cancelButton");
        QTest::newRow("austria") << "de_AT" << "" << "Datei" << "Abbrechen";
        QTest::newRow("china") << "zh_CN" << "" << "文件" << "取消";
        QTest::newRow("france") << "fr_FR" << "" << "File" << "Cancel";
        QTest::newRow("english-chosen") << "de_DE" << "en" << "File" << "Cancel";
        QTest::newRow("chinese-chosen") << "de_DE" << "zh_CN" << "文件" << "取消";
    }
    void theSettingOrElseTheLocaleChooses() {
        QFETCH(const QString, locale);
        QFETCH(const QString, setting);
        QFETCH(const QString, fileMenu);
        QFETCH(const QString, cancelButton);
        // Qt reads the locale once, so each row runs again in a process that starts with it.
        if (qEnvironmentVariable("LC_ALL") != locale + ".UTF-8" || qEnvironmentVariable("LANGUAGE") != locale) {
            QProcessEnvironment environment = QProcessEnvironment::systemEnvironment();
            environment.insert("LC_ALL", locale + ".UTF-8");
            environment.insert("LANGUAGE", locale);
            QProcess child;
            child.setProcessEnvironment(environment);
            child.start(QApplication::applicationFilePath(),
                        {"language_test", QString("%1:%2").arg(QTest::currentTestFunction(), QTest::currentDataTag())});
            QVERIFY2(child.waitForFinished(-1) && child.exitStatus() == QProcess::NormalExit && child.exitCode() == 0,
                     child.readAll());
            return;
        }
        Preferences chosen;
        chosen.language = setting;
        chosen.save();
        installTranslations(Preferences::load().language);
        const MainWindow window;
        VERIFY_CONTAINS(window.menuBar()->actions().first()->text().remove('&'), fileMenu);
        const QDialogButtonBox buttons(QDialogButtonBox::Cancel);
        VERIFY_CONTAINS(buttons.buttons().first()->text().remove('&'), cancelButton);
    }

    void placeholdersAgree_data() { addLanguages(); }
    void placeholdersAgree() {
        QFETCH(const QString, language);
        const QList<TranslatedText> texts = translatedTexts(language);
        QVERIFY(!texts.isEmpty());
        for (const TranslatedText& text : texts) {
            QVERIFY2(placeholdersOf(text.source) == placeholdersOf(text.translation), qPrintable(text.translation));
        }
    }

    /// It would if the program looked a text up under another context than the .ts file has it in.
    void nothingInTheWindowStaysEnglish_data() { addLanguages(); }
    void nothingInTheWindowStaysEnglish() {
        QFETCH(const QString, language);
        installTranslations(language);
        GuiHarness window;
        QVERIFY(window.openSimulated(smallModel()));
        QSet<QString> shown;
        for (const QAction* action : window.findChildren<QAction*>()) shown << action->text();
        for (const QWidget* widget : window.findChildren<QWidget*>()) {
            shown << widget->property("text").toString() << widget->accessibleName() << widget->accessibleDescription();
        }
        QSet<QString> english;
        const QList<TranslatedText> texts = translatedTexts(language);
        for (const TranslatedText& text : texts) english << text.source;
        for (const TranslatedText& text : texts) english.remove(text.translation);
        QCOMPARE((shown & english).values(), QStringList());
    }

    void engineErrorsAreTranslated_data() { addLanguages(); }
    void engineErrorsAreTranslated() {
        QFETCH(const QString, language);
        const Scratch scratch;
        installTranslations(language);
        GuiHarness window;
        window.workspace().openFile(scratch / "gone.csv");
        QVERIFY(window.settle());
        const QList<TranslatedText> texts = translatedTexts(language);
        const auto expected = std::ranges::find_if(texts, [](const TranslatedText& text) {
            return text.context == "engine" && text.source == "%1 does not exist.";
        });
        QVERIFY(expected != texts.end() && expected->translation != expected->source);
        QCOMPARE(window.errorText(), expected->translation.arg(toQString(scratch / "gone.csv")));
    }

    void noEngineMessageShowsAFlag_data() { addLanguages(); }
    void noEngineMessageShowsAFlag() {
        QFETCH(const QString, language);
        const QRegularExpression flag("--[a-z]|p2evq download");
        const Message value("name");
        for (const QString& shownIn : {QString("en"), language}) {
            installTranslations(shownIn);
            for (const TranslatedText& text : translatedTexts(language)) {
                const std::string pattern = text.source.toStdString();
                // Only the command line says --keep.
                if (text.context != "engine" || text.source.contains("--keep")) continue;
                const QString shown = toQString(Message(pattern.c_str(), std::vector(9, value)));
                QVERIFY2(!shown.contains(flag), qPrintable(shown));
            }
        }
        QCOMPARE(toQString(Message("/data/--rate/a--rate, --rate.csv")), "/data/--rate/a--rate, --rate.csv");
    }

    void theCodeFilterTakesEnglishWordsInGerman() {
        const Scratch scratch;
        std::filesystem::copy(smallModelPath(), scratch / "m.h5");
        installTranslations("de");
        GuiHarness window;
        window.document().setModel(openModel(scratch / "m.h5"));
        window.workspace().showTab(Tab::Codebook);
        QVERIFY(window.settle());
        window.press(Qt::Key_D);
        const auto* codes = qobject_cast<QTableView*>(window.focusWidget());
        window.press(Qt::Key_F, Qt::ControlModifier);
        QTest::keyClicks(window.focusWidget(), "doubtful");
        QCOMPARE(codes->model()->rowCount(), 1);
    }

    void dataFilesAreTheSameInGermany() {
        const Scratch scratch;
        scratch.write("night.csv", pairedCsv(2));
        std::filesystem::copy(smallModelPath(), scratch / "m.h5");
        QLocale::setDefault(QLocale::c());
        const auto english = filesOfACase(scratch);
        VERIFY_AT_LEAST(english.size(), 13);
        VERIFY_CONTAINS(toQString(english.at("audit")), "doubtful");
        QLocale::setDefault(QLocale("de_DE"));
        installTranslations("de");
        const auto german = filesOfACase(scratch);
        for (const auto& [name, bytes] : english)
            QVERIFY2(german.contains(name) && german.at(name) == bytes, name.c_str());
    }
};

P2EVQ_TEST(LanguageTest)
#include "language_test.moc"
