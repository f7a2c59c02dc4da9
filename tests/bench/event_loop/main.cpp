// The longest time for which the window's event loop stands still while a model is trained, saved and opened, with a
// recording on screen and the live curves drawing. Usage: bench_event_loop [RECORDINGS...]; without any, it trains on
// simulated subjects.

#include <fmt/format.h>

#include <QApplication>
#include <QElapsedTimer>
#include <QTemporaryDir>
#include <algorithm>

#include "app/common/folders.h"
#include "app/gui/main_window.h"
#include "app/gui/training/training_feature.h"
#include "core/base/parallel.h"
#include "core/training/demo.h"
#include "widgets/common/text.h"
#include "widgets/common/theme.h"

namespace {

using namespace p2evq;

/// The gaps, in ms and ascending, between the ticks of a 1 ms timer until the window has nothing left to do.
std::vector<double> gapsUntilSettled(MainWindow& window) {
    std::vector<double> gaps;
    QEventLoop loop;
    QElapsedTimer sinceTick;
    QTimer timer;
    timer.setTimerType(Qt::PreciseTimer);
    QObject::connect(&timer, &QTimer::timeout, &loop, [&] {
        gaps.push_back(static_cast<double>(sinceTick.nsecsElapsed()) / 1e6);
        sinceTick.start();
        if (window.workspace().jobs().idle() && !window.workspace().document().busy()) loop.quit();
    });
    sinceTick.start();
    timer.start(1);
    loop.exec();
    std::ranges::sort(gaps);
    return gaps;
}

}  // namespace

int main(int argc, char** argv) {
    const QTemporaryDir home;
    for (const char* name : {"XDG_CONFIG_HOME", "P2EVQ_HOME", "P2EVQ_CACHE"}) qputenv(name, home.path().toUtf8());
    if (!qEnvironmentVariableIsSet("QT_QPA_PLATFORM")) qputenv("QT_QPA_PLATFORM", "offscreen");
    const QApplication application(argc, argv);
    setApplicationIdentity();
    chooseTheme(ThemeChoice::Light);

    MainWindow window;
    window.resize(1920, 1080);
    window.show();
    window.workspace().showRecording(std::make_shared<const Recording>(demoRecording()), {});
    startTraining(window.workspace(), demoTraining(toPath(home.filePath("demo.h5"))));
    gapsUntilSettled(window);

    TrainOptions options;
    for (const QString& path : QApplication::arguments().mid(1)) options.corpus.paths.push_back(toPath(path));
    if (options.corpus.paths.empty()) options.simulatedSubjects = 500;
    options.output = toPath(home.filePath("model.h5"));
    QElapsedTimer whole;
    whole.start();
    startTraining(window.workspace(), options);
    const std::vector<double> gaps = gapsUntilSettled(window);
    if (!window.errorText().isEmpty()) {
        fmt::print(stderr, "{}\n", window.errorText().toStdString());
        return 1;
    }
    fmt::print("Training on {} {} patches with {} threads: {:.1f} s\n",
               window.workspace().document().model()->memory().patchCount(),
               options.corpus.paths.empty() ? "simulated" : "real", threadCount(), whole.elapsed() / 1000.0);
    fmt::print("Event-loop stall: longest {:.1f} ms (goal: 100 ms), 99th percentile {:.1f} ms, {} ticks\n", gaps.back(),
               gaps[gaps.size() * 99 / 100], gaps.size());
    return 0;
}
