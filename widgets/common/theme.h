#pragma once

#include <QColor>
#include <QObject>
#include <array>

namespace p2evq {

/// The colours of plots and marks, after Okabe and Ito's colour-blind-safe palette.
struct Theme {
    bool dark = false;
    QColor background;
    QColor text;
    QColor mutedText;
    QColor grid;
    QColor paperMinor;  ///< The 1 mm lines of ECG paper.
    QColor paperMajor;  ///< Its 5 mm lines.
    QColor ppg;
    QColor pseudoEcg;  ///< Also the candidates' mean.
    QColor personal;   ///< In its place, for what is drawn from the person's enrolled ECG.
    QColor trueEcg;
    QColor candidate;
    QColor borrowed;  ///< A candidate from another code.
    QColor selection;
    QColor good;
    QColor warning;
    QColor bad;
    std::array<QColor, 4> findings;  ///< In the order of Finding.
    std::array<QColor, 7> series;    ///< For curves that have no fixed meaning.
};

/// For paper, whatever the screen shows.
const Theme& lightTheme();
/// The one that suits the application's palette now.
const Theme& theme();

enum class ThemeChoice { System, Light, Dark };

/// Sets the application's style and palette. System is light or dark as the desktop was at the start.
void chooseTheme(ThemeChoice choice);

/// Opaque: `share` of `color` over `base`. It draws much faster than a translucent colour.
QColor blend(const QColor& color, const QColor& base, double share);

class ThemeNotifier : public QObject {
    Q_OBJECT

public:
    /// The application's own: `connect(&ThemeNotifier::get(), &ThemeNotifier::changed, this, ...)`.
    static ThemeNotifier& get();

signals:
    /// After chooseTheme().
    void changed();

private:
    using QObject::QObject;
};

}  // namespace p2evq
