#include "app/downloads/network_settings.h"

#include <QSettings>
#include <QUrl>
#include <mutex>

#include "core/base/error.h"

namespace p2evq {
namespace {

bool isAddress(const std::string& text, const QStringList& schemes) {
    const QUrl url(QString::fromStdString(text));
    return url.isValid() && !url.host().isEmpty() && schemes.contains(url.scheme());
}

constexpr const char* proxyKey = "network/proxy";

QString withoutPassword(const QString& address) {
    const QUrl url(address);
    return url.password().isEmpty() ? address : url.toString(QUrl::RemovePassword | QUrl::FullyEncoded);
}

/// The proxy as it was last given, with the password that the settings file must not hold.
struct GivenProxy {
    std::mutex mutex;
    QString address;
};

GivenProxy& givenProxy() {
    static GivenProxy proxy;
    return proxy;
}

}  // namespace

NetworkSettings NetworkSettings::load() {
    const QSettings settings;
    const QString stored = settings.value(proxyKey).toString();
    NetworkSettings loaded{stored.toStdString(), settings.value("network/mirror").toString().toStdString()};
    if (withoutPassword(stored) != stored) loaded.save();  // Release 0.1.0 stored the password.
    const std::lock_guard lock(givenProxy().mutex);
    if (withoutPassword(givenProxy().address) == stored) loaded.proxy = givenProxy().address.toStdString();
    return loaded;
}

void NetworkSettings::save() const {
    QSettings settings;
    const std::lock_guard lock(givenProxy().mutex);
    givenProxy().address = QString::fromStdString(proxy);
    settings.setValue(proxyKey, withoutPassword(givenProxy().address));
    settings.setValue("network/mirror", QString::fromStdString(mirror));
}

void NetworkSettings::validate() const {
    if (!proxy.empty() && proxy != "none" && !isAddress(proxy, {"http", "socks5"})) {
        throw Error(msg("The proxy must be \"none\" or an address such as http://host:8080 or socks5://host:1080."));
    }
    if (!mirror.empty() && !isAddress(mirror, {"http", "https"})) {
        throw Error(msg("The mirror must be an address that starts with http:// or https://."));
    }
}

}  // namespace p2evq
