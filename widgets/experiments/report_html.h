#pragma once

#include <QStringList>

#include "core/evaluation/runs/report.h"
#include "widgets/common/theme.h"

namespace p2evq {

/// Files get English, and the window the user's language.
enum class ReportLanguage { English, User };

QString reportString(const Message& text, ReportLanguage language);

/// For QTextDocument, in the parts that a page break should not cut: the warnings, the tables, then each run's set-up.
/// All text is escaped.
QStringList reportHtmlSections(const Report& report, const Theme& colors, ReportLanguage language);

}  // namespace p2evq
