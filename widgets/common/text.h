#pragma once

#include <QString>
#include <exception>
#include <filesystem>
#include <string>

#include "core/base/message.h"

class QLabel;
class QWidget;

namespace p2evq {

/// In the user's language. Engine patterns are translated in the context "engine".
QString toQString(const Message& message);
QString toQString(const std::filesystem::path& path);
/// From UTF-8.
QString toQString(const std::string& text);
std::filesystem::path toPath(const QString& text);

/// What to tell the user about any exception.
QString failureText(const std::exception_ptr& failure);

/// A place in a recording: "02:41.3", or "1:02:41.3" from an hour on. Empty for NaN.
QString formatTime(double seconds, int decimals = 1);
/// A rough length of time: "45 s", "12 min" or "2 h 5 min".
QString formatDuration(double seconds);

/// A label that never reads its text as markup, and lets the user copy it. For anything that came from a file or user.
QLabel* plainLabel(const QString& text = {}, QWidget* parent = nullptr);
/// The same, wrapped and in the theme's quiet colour, for explanations.
QLabel* hintLabel(const QString& text = {}, QWidget* parent = nullptr);
/// For setToolTip and Qt::ToolTipRole: the text shows as it is, wrapped.
QString plainToolTip(const QString& text);
/// For menus, buttons and tabs, where "&" would mark a shortcut.
QString plainMenuText(QString text);
/// A label as it reads, without the "&" of "&Open" or the "(&O)" that Chinese appends.
QString withoutMnemonic(QString label);
/// Sets the accessible name, and `help` as both the tooltip and the accessible description.
void describeWidget(QWidget* widget, const QString& name, const QString& help = {});

}  // namespace p2evq
