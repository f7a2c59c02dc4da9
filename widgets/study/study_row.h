#pragma once

#include <QString>

#include "core/study/review.h"

namespace p2evq {

/// One recording, or one segment of a file, in the worklist.
struct StudyRow {
    ReviewKey key;
    RecordingSummary summary;  ///< At first it has only the file.
    ReviewMark mark = {};
    bool current = false;  ///< The summary was made with the present model and settings.
    QString name = {};

    // Made once, because sorting and filtering read them for every row.
    QString subject = {};
    QString remarks = {};
    QString naturalName = {};  ///< Sorts "p2" before "p10".
    QString naturalSubject = {};
};

enum class WorklistColumn {
    Status,
    Name,
    Sketch,
    Subject,
    Length,
    Usable,
    Rate,
    FirstFinding,
    Far = FirstFinding + allFindings.size(),
    Agreement,
    Note,
    Import,
    Count
};

constexpr int columnOf(WorklistColumn column) {
    return static_cast<int>(column);
}
constexpr int columnOf(Finding finding) {
    return columnOf(WorklistColumn::FirstFinding) + static_cast<int>(finding);
}
constexpr std::optional<Finding> findingOfColumn(int column) {
    const int index = column - columnOf(WorklistColumn::FirstFinding);
    return index >= 0 && index < std::ssize(allFindings) ? std::optional(allFindings.at(index)) : std::nullopt;
}

}  // namespace p2evq
