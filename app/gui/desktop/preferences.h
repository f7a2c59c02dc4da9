#pragma once

#include <QMap>
#include <QString>

#include "core/encoders/encoder.h"
#include "widgets/common/theme.h"

namespace p2evq {

/// The settings of the Preferences dialog, apart from those of the network.
struct Preferences {
    ThemeChoice theme = ThemeChoice::System;
    QString language;     ///< A locale name, such as "de"; empty follows the desktop.
    int threads = 0;      ///< 0 follows the machine.
    QString cacheFolder;  ///< Empty for the default.
    int cacheLimitMb = 4096;
    Device device = Device::Auto;

    static Preferences load();
    void save() const;
    /// Puts the theme and the thread limit into effect.
    void apply() const;
    /// The known weights, on the chosen device.
    EncoderContext encoderContext() const;
};

/// The native name of each language that the program has, by locale name.
QMap<QString, QString> availableLanguages();

/// Loads our translation and Qt's own. Call it before any window exists.
void installTranslations(const QString& language);

}  // namespace p2evq
