#include "widgets/codebook/code_text.h"

#include <QLocale>

#include "widgets/common/text.h"
#include "widgets/common/theme.h"
#include "widgets/common/value_text.h"

namespace p2evq {

QString CodeText::verdict(Verdict verdict) {
    return QStringList{{}, tr("good"), tr("doubtful"), tr("excluded")}.at(static_cast<int>(verdict));
}

QColor CodeText::verdictColor(Verdict verdict) {
    return std::array{theme().candidate, theme().good, theme().warning, theme().bad}.at(static_cast<int>(verdict));
}

QString CodeText::mark(const Mark& mark, bool english) {
    QStringList parts{english ? QString(nameOf(mark.verdict)) : verdict(mark.verdict),
                      toQString(mark.note).simplified()};
    parts.removeAll(QString());
    return parts.join(": ");
}

QString CodeText::flags(const CodeStatistics& code) {
    QStringList names;
    for (const CodeFlag flag : code.flags) names << toQString(describe(flag));
    return names.join(", ");
}

QString CodeText::flagRules(const CodeStatistics& code) {
    QStringList rules;
    for (const CodeFlag flag : code.flags) rules << toQString(describe(flag)) + ": " + toQString(explain(flag));
    return rules.join("\n\n");
}

QString CodeText::entry(const CodeStatistics& code, const ModelInfo& info) {
    if (code.patches == 0) return toQString(explain(CodeFlag::Dead));
    return tr("Patches: %1 · subjects: %2 · %3% from %4")
        .arg(QLocale().toString(qint64(code.patches)), QString::number(code.subjects),
             formatNumber(100.0 * code.topShare, 0), toQString(info.subjects.at(code.topSubject)));
}

}  // namespace p2evq
