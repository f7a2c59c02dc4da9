#include "app/gui/desktop/preferences.h"

#include <QCoreApplication>
#include <QDir>
#include <QLibraryInfo>
#include <QSettings>
#include <QTranslator>

#include "app/common/folders.h"
#include "core/base/parallel.h"

namespace p2evq {
namespace {

constexpr const char* translationFolder = ":/translations";

/// In the order of ThemeChoice.
QStringList storedThemeNames() {
    return {"system", "light", "dark"};
}

/// In the order of Device.
QStringList storedDeviceNames() {
    return {"auto", "cpu", "cuda", "libtorch"};
}

}  // namespace

Preferences Preferences::load() {
    const QSettings settings;
    Preferences loaded;
    loaded.theme =
        static_cast<ThemeChoice>(qMax(0, storedThemeNames().indexOf(settings.value("look/theme").toString())));
    loaded.language = settings.value("look/language").toString();
    loaded.threads = qMax(0, settings.value("engine/threads").toInt());
    loaded.cacheFolder = settings.value("cache/folder").toString();
    loaded.cacheLimitMb = settings.value("cache/limit_mb", loaded.cacheLimitMb).toInt();
    loaded.device =
        static_cast<Device>(qMax(0, storedDeviceNames().indexOf(settings.value("engine/device").toString())));
    return loaded;
}

void Preferences::save() const {
    QSettings settings;
    settings.setValue("look/theme", storedThemeNames().at(static_cast<int>(theme)));
    settings.setValue("look/language", language);
    settings.setValue("engine/threads", threads);
    settings.setValue("engine/device", storedDeviceNames().at(static_cast<int>(device)));
    settings.setValue("cache/folder", cacheFolder);
    settings.setValue("cache/limit_mb", cacheLimitMb);
}

void Preferences::apply() const {
    chooseTheme(theme);
    setThreadLimit(threads);
}

EncoderContext Preferences::encoderContext() const {
    EncoderContext context = defaultEncoderContext();
    context.device = device;
    return context;
}

QMap<QString, QString> availableLanguages() {
    QMap<QString, QString> languages{{"en", "English"}};
    for (const QFileInfo& file : QDir(translationFolder).entryInfoList({"p2evq_*.qm"})) {
        const QString name = file.baseName().section('_', 1);
        if (!languages.contains(name)) languages[name] = QLocale(name).nativeLanguageName();
    }
    return languages;
}

void installTranslations(const QString& language) {
    // The first language that we have wins, so that English is not passed over for the user's second choice.
    const QStringList available = availableLanguages().keys();
    for (const QString& wanted : language.isEmpty() ? QLocale::system().uiLanguages() : QStringList{language}) {
        const auto found = std::ranges::find_if(
            available, [&](const QString& name) { return QLocale(name).language() == QLocale(wanted).language(); });
        if (found == available.end()) continue;
        for (const QString& file : {QLibraryInfo::path(QLibraryInfo::TranslationsPath) + "/qtbase_" + *found,
                                    QString(translationFolder) + "/p2evq_" + *found}) {
            auto* translator = new QTranslator(QCoreApplication::instance());
            if (translator->load(file)) QCoreApplication::installTranslator(translator);
        }
        return;
    }
}

}  // namespace p2evq
