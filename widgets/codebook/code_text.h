#pragma once

#include <QColor>
#include <QCoreApplication>

#include "core/audit/audit_file.h"
#include "core/memory/code_statistics.h"

namespace p2evq {

/// How the Codebook view words and colours engine values.
class CodeText {
    Q_DECLARE_TR_FUNCTIONS(CodeText)

public:
    /// Empty for none.
    static QString verdict(Verdict verdict);
    static QColor verdictColor(Verdict verdict);
    /// The verdict and the note on one line; `english` is for files.
    static QString mark(const Mark& mark, bool english);
    static QString flags(const CodeStatistics& code);
    /// One paragraph for each flag.
    static QString flagRules(const CodeStatistics& code);
    /// The entry's size and origin on one line.
    static QString entry(const CodeStatistics& code, const ModelInfo& info);
};

}  // namespace p2evq
