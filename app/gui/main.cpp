#include <QApplication>
#include <QCommandLineParser>
#include <clocale>
#include <iostream>

#include "app/common/folders.h"
#include "app/gui/desktop/log_file.h"
#include "app/gui/desktop/preferences.h"
#include "app/gui/main_window.h"
#include "app/gui/startup.h"
#include "widgets/common/text.h"

namespace {

/// Help, the version and bad usage need no display, so they are settled before the window system is asked for.
void parseExplorerArguments(QCommandLineParser& parser, int argc, char** argv) {
    const QCoreApplication application(argc, argv);
    parser.setApplicationDescription("Explore the tokens, candidates and pseudo-ECG of a PPG. Not for diagnosis.");
    const QCommandLineOption help({"h", "help"}, "Show this help.");
    const QCommandLineOption version("version", "Show the version.");
    parser.addOptions({help, version, {"model", "The model to open; by default the one used last.", "MODEL"}});
    parser.addPositionalArgument("RECORDING", "A recording, folder of recordings, case or model to open.",
                                 "[RECORDING]");
    const bool parsed = parser.parse(QCoreApplication::arguments());
    if (!parsed || parser.positionalArguments().size() > 1) {
        std::cerr << "p2evq-explorer: " << (parsed ? "Name at most one recording." : parser.errorText().toStdString())
                  << " See --help.\n";
        std::exit(2);
    }
    if (parser.isSet(help)) parser.showHelp();
    if (parser.isSet(version)) parser.showVersion();
}

}  // namespace

int main(int argc, char** argv) {
    using namespace p2evq;
    setApplicationIdentity();
    QCommandLineParser parser;
    parseExplorerArguments(parser, argc, argv);

    const QApplication application(argc, argv);
    std::setlocale(LC_NUMERIC, "C");  // Qt adopts the user's locale, and C libraries would write decimal commas.
    QApplication::setApplicationDisplayName("P2E-VQ Explorer");
    QApplication::setDesktopFileName("p2evq-explorer");
#ifdef Q_OS_WIN
    QApplication::setWindowIcon(QIcon(":/p2evq-explorer.ico"));
#else
    QApplication::setWindowIcon(QIcon(":/p2evq-explorer.svg"));
#endif
    logQtWarnings();
    const Preferences preferences = Preferences::load();
    preferences.apply();
    installTranslations(preferences.language);

    MainWindow window;
    window.show();
    QTimer::singleShot(0, &window, [&] {
        openAtStartup(window.workspace(), toPath(parser.positionalArguments().value(0)), toPath(parser.value("model")));
    });
    return QApplication::exec();
}
