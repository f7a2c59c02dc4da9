#include <QApplication>
#include <QSettings>
#include <map>

#include "tests/support/test.h"

namespace p2evq::test {
namespace {

std::map<std::string, std::unique_ptr<QObject> (*)()>& registry() {
    static std::map<std::string, std::unique_ptr<QObject> (*)()> tests;
    return tests;
}

}  // namespace

bool registerTest(const char* file, std::unique_ptr<QObject> (*create)()) noexcept {
    return registry().emplace(std::filesystem::path(file).stem().string(), create).second;
}

}  // namespace p2evq::test

int main(int argc, char** argv) {
    // Settings, caches and run history go to a throwaway folder, for child processes too.
    const QTemporaryDir home;
    for (const char* name : {"XDG_CONFIG_HOME", "XDG_CACHE_HOME", "XDG_DATA_HOME", "XDG_STATE_HOME"}) {
        qputenv(name, home.filePath(name).toUtf8());
    }
    qputenv("XDG_RUNTIME_DIR", home.path().toUtf8());
    qputenv("QTEST_DISABLE_STACK_DUMP", "1");  // Attaching a debugger to a crashed test can hang.
    if (!qEnvironmentVariableIsSet("QT_QPA_PLATFORM")) qputenv("QT_QPA_PLATFORM", "offscreen");
    const QApplication application(argc, argv);
    QApplication::setOrganizationName("p2evq");
    QApplication::setApplicationName("p2evq");
#ifdef Q_OS_WIN
    QSettings::setDefaultFormat(QSettings::IniFormat);
    QSettings::setPath(QSettings::IniFormat, QSettings::UserScope, qEnvironmentVariable("XDG_CONFIG_HOME"));
#endif

    QStringList arguments = QApplication::arguments();
    const std::string only = arguments.size() > 1 ? arguments.takeAt(1).toStdString() : "";
    if (!only.empty() && !p2evq::test::registry().contains(only)) {
        qCritical("There is no test file named %s.", only.c_str());
        return 2;
    }
    int failures = 0;
    for (const auto& [name, create] : p2evq::test::registry()) {
        if (!only.empty() && name != only) continue;
        // These two outrank the folders above, and the user may have set them.
        for (const char* variable : {"P2EVQ_HOME", "P2EVQ_CACHE"}) {
            qputenv(variable, home.filePath(QString::fromStdString(name) + '/' + variable).toUtf8());
        }
        failures += QTest::qExec(create().get(), arguments);
    }
    return failures == 0 ? 0 : 1;
}
