#include "app/common/folders.h"

#include <QCoreApplication>
#include <QDir>
#include <QSettings>
#include <QStandardPaths>

#include "core/base/version.h"

namespace p2evq {
namespace {

constexpr const char* knownWeightsKey = "weights/known";

std::filesystem::path folderOr(const QString& chosen, QStandardPaths::StandardLocation fallback) {
    return QDir(chosen.isEmpty() ? QStandardPaths::writableLocation(fallback) + "/p2evq" : chosen)
        .filesystemAbsolutePath();
}

/// One empty file for each checksum, so that processes need no lock and users can withdraw one by deleting it.
std::filesystem::path trustFolder() {
    return dataFolder() / "trusted-encoders";
}

}  // namespace

void setApplicationIdentity() {
    QCoreApplication::setOrganizationName("p2evq");
    QCoreApplication::setApplicationName("p2evq");
    QCoreApplication::setApplicationVersion(productVersion());
#ifdef Q_OS_WIN
    // A file and not the registry, so that it can be copied, and moved by the same variable as elsewhere.
    QSettings::setDefaultFormat(QSettings::IniFormat);
    if (const QString folder = qEnvironmentVariable("XDG_CONFIG_HOME"); !folder.isEmpty())
        QSettings::setPath(QSettings::IniFormat, QSettings::UserScope, folder);
#endif
}

std::filesystem::path dataFolder() {
    return folderOr(qEnvironmentVariable("P2EVQ_HOME"), QStandardPaths::GenericDataLocation);
}

std::filesystem::path cacheFolder() {
    return folderOr(qEnvironmentVariable("P2EVQ_CACHE", QSettings().value("cache/folder").toString()),
                    QStandardPaths::GenericCacheLocation);
}

std::filesystem::path weightsFolder() {
    return dataFolder() / "weights";
}

void createFolder(const std::filesystem::path& folder) {
    std::error_code error;
    std::filesystem::create_directories(folder, error);
    if (error) throw Error(msg("The folder %1 cannot be made: %2. Choose another place.", folder, error.message()));
}

EncoderContext defaultEncoderContext() {
    EncoderContext context;
    context.searchPaths.push_back(weightsFolder());
    for (const QString& path : QSettings().value(knownWeightsKey).toStringList()) {
        context.searchPaths.emplace_back(path.toStdU16String());
    }
    for (const QString& checksum : QDir(trustFolder()).entryList(QDir::Files))
        context.trusted.insert(checksum.toStdString());
    return context;
}

void rememberWeights(const std::filesystem::path& path) {
    QSettings settings;
    QStringList known = settings.value(knownWeightsKey).toStringList();
    known.prepend(QString::fromStdU16String(std::filesystem::absolute(path).u16string()));
    known.removeDuplicates();
    settings.setValue(knownWeightsKey, known);
}

void rememberTrust(const std::string& sha256) {
    createFolder(trustFolder());
    writeFile(trustFolder() / sha256, "");
}

}  // namespace p2evq
