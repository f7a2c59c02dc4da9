#pragma once

#include <QCoreApplication>

#include "widgets/study/study_row.h"

namespace p2evq {

/// How the worklist words its columns and rows. Evidence is about the candidates, as in EvidenceText.
class WorklistText {
    Q_DECLARE_TR_FUNCTIONS(WorklistText)

public:
    static QString title(int column, const MemoryFindings& findings);
    static QString help(int column, const MemoryFindings& findings);
    /// Why the file failed, and what was inferred on import.
    static QString remarks(const RecordingSummary& summary);
    /// NaN where the cell is blank or holds text.
    static double figure(const StudyRow& row, int column, const MemoryFindings& findings);
    static QString cell(const StudyRow& row, int column, const MemoryFindings& findings);
    /// Empty where the cell says it all.
    static QString explanation(const StudyRow& row, int column, const MemoryFindings& findings);
    /// A line on the row's figures, and one on its import.
    static QString details(const StudyRow& row, const MemoryFindings& findings);
    /// Then the figures about its beats are greyed, and sort with the blank ones.
    static bool restsOnFewBeats(const StudyRow& row);
    /// What the columns of evidence mean, and which are missing.
    static QString legend(const MemoryFindings& findings);
};

}  // namespace p2evq
