#include "widgets/common/text.h"

#include <QCoreApplication>
#include <QLabel>
#include <QRegularExpression>
#include <array>
#include <cmath>

#include "core/base/error.h"

namespace p2evq {
namespace {

/// The engine gives the way out as a command line would take it. This names the window's control for the same choice.
QString withControlsForFlags(QString text) {
    if (!text.contains("--") && !text.contains("p2evq download")) return text;
    static constexpr std::array<std::pair<const char*, const char*>, 12> controls{{
        {"--channel", QT_TRANSLATE_NOOP("Text", "the field \"PPG channel\"")},
        {"--ecg-channel", QT_TRANSLATE_NOOP("Text", "the field \"ECG channel\"")},
        {"--rate", QT_TRANSLATE_NOOP("Text", "the field \"Sampling rate\"")},
        {"--segment", QT_TRANSLATE_NOOP("Text", "a segment number")},
        {"--positive", QT_TRANSLATE_NOOP("Text", "the field \"Positive label\"")},
        {"--offsets", QT_TRANSLATE_NOOP("Text", "the field \"Clock offsets\"")},
        {"--subject-table", QT_TRANSLATE_NOOP("Text", "the field \"Subject table\"")},
        {"--trust \\w+", QT_TRANSLATE_NOOP("Text", "\"Trust and run\" when the window asks")},
        {"--held-out", QT_TRANSLATE_NOOP("Text", "the box \"Leave out subjects who are in the model's memory\"")},
        {"--device cpu", QT_TRANSLATE_NOOP("Text", "the processor, under Tools > Preferences > Device")},
        {"--find-weights", QT_TRANSLATE_NOOP("Text", "\"Use a file I already have\" in Downloads")},
        {"p2evq download [a-z-]+", QT_TRANSLATE_NOOP("Text", "Tools > Downloads")},
    }};
    for (const auto& [flag, control] : controls) {
        // Not inside a path or a longer name.
        text.replace(QRegularExpression(QString(R"((?<![\w/\\-])%1(?![\w/\\-]|\.\w))").arg(flag)),
                     QCoreApplication::translate("Text", control));
    }
    return text;
}

}  // namespace

QString toQString(const Message& message) {
    return withControlsForFlags(toQString(message.translated(
        [](const char* pattern) { return QCoreApplication::translate("engine", pattern).toStdString(); })));
}

QString toQString(const std::filesystem::path& path) {
    // u16string() would throw on a name that is not valid UTF-8.
    const std::u8string bytes = path.u8string();
    return QString::fromUtf8(bytes.data(), static_cast<qsizetype>(bytes.size()));
}

QString toQString(const std::string& text) {
    return QString::fromStdString(text);
}

std::filesystem::path toPath(const QString& text) {
    return text.toStdU16String();
}

QString failureText(const std::exception_ptr& failure) {
    try {
        std::rethrow_exception(failure);
    } catch (const Error& error) {
        return toQString(error.message());
    } catch (const std::bad_alloc&) {
        return QCoreApplication::translate("Text", "There is not enough memory for this job.");
    } catch (const std::exception& error) {
        return QString::fromUtf8(error.what());
    } catch (...) {
        return QCoreApplication::translate("Text", "The job stopped for an unknown reason.");
    }
}

QString formatTime(double seconds, int decimals) {
    if (!std::isfinite(seconds)) return {};
    const long long scale = std::llround(std::pow(10, decimals));
    const long long ticks = std::llround(std::abs(seconds) * static_cast<double>(scale));
    const long long whole = ticks / scale;
    QString text = QString::asprintf("%02lld:%02lld", whole / 60 % 60, whole % 60);
    if (whole >= 3600) text.prepend(QString::number(whole / 3600) + ':');
    if (decimals > 0) text += QString::asprintf(".%0*lld", decimals, ticks % scale);
    return seconds < 0 && ticks > 0 ? '-' + text : text;
}

QString formatDuration(double seconds) {
    if (seconds < 90) return QCoreApplication::translate("Text", "%1 s").arg(std::llround(seconds));
    const long long minutes = std::llround(seconds / 60);
    if (minutes < 60) return QCoreApplication::translate("Text", "%1 min").arg(minutes);
    return QCoreApplication::translate("Text", "%1 h %2 min").arg(minutes / 60).arg(minutes % 60);
}

QLabel* plainLabel(const QString& text, QWidget* parent) {
    auto* label = new QLabel(parent);
    label->setTextFormat(Qt::PlainText);
    label->setTextInteractionFlags(Qt::TextSelectableByMouse);
    label->setText(text);
    return label;
}

QLabel* hintLabel(const QString& text, QWidget* parent) {
    QLabel* label = plainLabel(text, parent);
    label->setWordWrap(true);
    label->setForegroundRole(QPalette::PlaceholderText);
    return label;
}

QString plainToolTip(const QString& text) {
    return text.isEmpty() ? text : "<p style='white-space:pre-wrap'>" + text.toHtmlEscaped() + "</p>";
}

QString plainMenuText(QString text) {
    return text.replace('&', "&&");
}

QString withoutMnemonic(QString label) {
    static const QRegularExpression mnemonic(R"(\(&.\)|&)");
    return label.remove(mnemonic);
}

void describeWidget(QWidget* widget, const QString& name, const QString& help) {
    widget->setAccessibleName(name);
    widget->setAccessibleDescription(help);
    widget->setToolTip(plainToolTip(help));
}

}  // namespace p2evq
