#include "widgets/common/theme.h"

#include <QApplication>
#include <QPainter>
#include <QPointer>
#include <QProxyStyle>
#include <QStyleOption>
#include <QToolTip>

namespace p2evq {
namespace {

const Theme& darkTheme() {
    static const Theme colors{.dark = true,
                              .background = 0x1b1e22,
                              .text = 0xe6e8eb,
                              .mutedText = 0xa3aab3,
                              .grid = 0x363b42,
                              .paperMinor = 0x2b2629,
                              .paperMajor = 0x4d3639,
                              .ppg = 0x56b4e9,
                              .pseudoEcg = 0xf0a020,
                              .personal = 0xb9a0ff,
                              .trueEcg = 0xe6e8eb,
                              .candidate = 0x6a717a,
                              .borrowed = 0x47708c,
                              .selection = 0xe08fbd,
                              .good = 0x2fc79c,
                              .warning = 0xf0e442,
                              .bad = 0xff7f50,
                              .findings = {0x6fa8ff, 0xff7aa8, 0x3fd0d4, 0xd9c04a},
                              .series = {0x56b4e9, 0xf0a020, 0x2fc79c, 0xe08fbd, 0xf0e442, 0xff7f50, 0xc0c5cc}};
    return colors;
}

QPalette paletteOf(const Theme& colors) {
    const QColor window = colors.dark ? 0x272b30 : 0xf1f2f4;
    QPalette palette(window, window);
    for (const auto role : {QPalette::WindowText, QPalette::Text, QPalette::ButtonText, QPalette::ToolTipText}) {
        palette.setColor(role, colors.text);
        palette.setColor(QPalette::Disabled, role, blend(colors.text, window, 0.42));
    }
    palette.setColor(QPalette::Base, colors.background);
    palette.setColor(QPalette::Disabled, QPalette::Base, window);
    palette.setColor(QPalette::AlternateBase, blend(window, colors.background, 0.6));
    palette.setColor(QPalette::ToolTipBase, colors.background);
    palette.setColor(QPalette::PlaceholderText, colors.mutedText);
    palette.setColor(QPalette::Highlight, 0x0072b2);
    palette.setColor(QPalette::HighlightedText, Qt::white);
    palette.setColor(QPalette::Link, colors.ppg);
    return palette;
}

/// Fusion, since other styles ignore the palette. It outlines check boxes and radio buttons in a darker shade of the
/// window's colour, which cannot be seen on a dark one.
class ThemedStyle : public QProxyStyle {
public:
    ThemedStyle() : QProxyStyle("Fusion") {}

    void drawPrimitive(PrimitiveElement element, const QStyleOption* option, QPainter* painter,
                       const QWidget* widget) const override {
        QProxyStyle::drawPrimitive(element, option, painter, widget);
        const bool round = element == PE_IndicatorRadioButton;
        if (!round && element != PE_IndicatorCheckBox) return;
        if (!theme().dark || !option->state.testFlag(State_Enabled)) return;
        const QRectF outline = QRectF(option->rect).adjusted(0.5, 0.5, -0.5, -0.5);
        const double radius = round ? outline.width() / 2 : 0;
        painter->save();
        painter->setRenderHint(QPainter::Antialiasing);
        painter->setPen(option->state.testFlag(State_HasFocus) ? theme().ppg : theme().mutedText);
        painter->setBrush(Qt::NoBrush);
        painter->drawRoundedRect(outline, radius, radius);
        painter->restore();
    }
};

}  // namespace

const Theme& lightTheme() {
    static const Theme colors{.dark = false,
                              .background = 0xffffff,
                              .text = 0x1c1f23,
                              .mutedText = 0x5c636b,
                              .grid = 0xe0e3e7,
                              .paperMinor = 0xfbeceb,
                              .paperMajor = 0xf0c4c1,
                              .ppg = 0x0072b2,
                              .pseudoEcg = 0xd55e00,
                              .personal = 0x6a35b0,
                              .trueEcg = 0x1c1f23,
                              .candidate = 0xb4b9bf,
                              .borrowed = 0xa5cde6,
                              .selection = 0xb0508a,
                              .good = 0x00805d,
                              .warning = 0xb87a00,
                              .bad = 0xb83a00,
                              .findings = {0x2160c8, 0xc2185b, 0x007c86, 0x806500},
                              .series = {0x0072b2, 0xd55e00, 0x009e73, 0xcc79a7, 0xe69f00, 0x56b4e9, 0x555555}};
    return colors;
}

const Theme& theme() {
    return QApplication::palette().color(QPalette::Window).lightness() < 128 ? darkTheme() : lightTheme();
}

void chooseTheme(ThemeChoice choice) {
    static const bool desktopIsDark = theme().dark;
    QApplication::setStyle(new ThemedStyle);
    const bool dark = choice == ThemeChoice::System ? desktopIsDark : choice == ThemeChoice::Dark;
    const QPalette palette = paletteOf(dark ? darkTheme() : lightTheme());
    QApplication::setPalette(palette);
    QToolTip::setPalette(palette);
    emit ThemeNotifier::get().changed();
}

QColor blend(const QColor& color, const QColor& base, double share) {
    const auto mix = [share](int over, int under) { return qRound(share * over + (1 - share) * under); };
    return {mix(color.red(), base.red()), mix(color.green(), base.green()), mix(color.blue(), base.blue())};
}

ThemeNotifier& ThemeNotifier::get() {
    static QPointer<ThemeNotifier> notifier;
    if (notifier.isNull()) notifier = new ThemeNotifier(qApp);
    return *notifier;
}

}  // namespace p2evq
