#pragma once

#include <QUndoStack>

#include "widgets/codebook/codebook_state.h"

namespace p2evq {

/// The open model's audit, with undo. A change is on the disk before it is in audit(), so a kill loses nothing, and a
/// change that cannot be saved is not made.
class AuditSession : public QObject {
    Q_OBJECT

public:
    /// Reads the model's audit. Null closes it.
    void open(ModelPtr model);
    /// Picks up what another window or a text editor has saved.
    void reload();
    /// Renames a file that cannot be used, and returns its new name. Throws Error.
    std::filesystem::path setAside();
    void mark(const MarkTarget& target, const Mark& mark);

    const Audit& audit() const { return audit_; }
    QUndoStack& undoStack() { return undoStack_; }
    /// Why the file cannot be used; empty if it can.
    const QString& problem() const { return problem_; }

signals:
    void changed();
    void problemChanged();
    void saveFailed(const QString& reason);
    /// After an undo or redo.
    void revisited(const p2evq::MarkTarget& target);

private:
    class MarkCommand;

    bool save(const MarkTarget& target, const Mark& mark);
    void adopt(Audit audit);
    void setProblem(const QString& problem);

    ModelPtr model_;
    Audit audit_;
    QString problem_;
    QUndoStack undoStack_;
};

}  // namespace p2evq
