#pragma once

#include <QString>

#include "core/evaluation/runs/report.h"
#include "widgets/common/theme.h"

namespace p2evq {

/// Files get English, and the window the user's language.
enum class ReportLanguage { English, User };

QString reportString(const Message& text, ReportLanguage language);

/// For QTextDocument: the warnings, the tables, then each run's set-up. All text is escaped.
QString reportHtml(const Report& report, const Theme& colors, ReportLanguage language);

}  // namespace p2evq
