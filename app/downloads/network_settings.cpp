#include "app/downloads/network_settings.h"

#include <QSettings>
#include <QUrl>

#include "core/base/error.h"

namespace p2evq {
namespace {

bool isAddress(const std::string& text, const QStringList& schemes) {
    const QUrl url(QString::fromStdString(text));
    return url.isValid() && !url.host().isEmpty() && schemes.contains(url.scheme());
}

}  // namespace

NetworkSettings NetworkSettings::load() {
    const QSettings settings;
    return {settings.value("network/proxy").toString().toStdString(),
            settings.value("network/mirror").toString().toStdString()};
}

void NetworkSettings::save() const {
    QSettings settings;
    settings.setValue("network/proxy", QString::fromStdString(proxy));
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
