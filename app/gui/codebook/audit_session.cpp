#include "app/gui/codebook/audit_session.h"

#include "widgets/common/text.h"

namespace p2evq {

/// It is pushed once its change is saved, so the first redo has nothing to do.
class AuditSession::MarkCommand : public QUndoCommand {
public:
    MarkCommand(AuditSession& session, const MarkTarget& target, Mark before, Mark after)
        : session_(session), target_(target), before_(std::move(before)), after_(std::move(after)) {
        const bool note = before_.verdict == after_.verdict;
        if (target.patch) {
            setText(note ? AuditSession::tr("note on a candidate") : AuditSession::tr("verdict on a candidate"));
        } else {
            setText((note ? AuditSession::tr("note on token %1") : AuditSession::tr("verdict on token %1"))
                        .arg(target.token));
        }
    }

    void undo() override { apply(before_); }
    void redo() override {
        if (std::exchange(pushed_, true)) apply(after_);
    }

private:
    void apply(const Mark& mark) {
        if (session_.save(target_, mark)) emit session_.revisited(target_);
    }

    AuditSession& session_;
    MarkTarget target_;
    Mark before_;
    Mark after_;
    bool pushed_ = false;
};

void AuditSession::open(ModelPtr model) {
    const bool same = model && model_ && model->info().id == model_->info().id && model->path() == model_->path();
    model_ = std::move(model);
    if (!same) {
        undoStack_.clear();
        adopt({});
    }
    setProblem({});
    reload();
}

void AuditSession::reload() {
    if (!model_) return;
    try {
        adopt(readAudit(*model_));
    } catch (const std::exception&) {
        setProblem(failureText(std::current_exception()));
    }
}

std::filesystem::path AuditSession::setAside() {
    std::filesystem::path aside = setAuditAside(*model_);
    undoStack_.clear();
    reload();
    return aside;
}

void AuditSession::mark(const MarkTarget& target, const Mark& mark) {
    const Mark before = target.in(audit_);
    if (mark != before && save(target, mark)) undoStack_.push(new MarkCommand(*this, target, before, mark));
}

bool AuditSession::save(const MarkTarget& target, const Mark& mark) {
    try {
        adopt(updateAudit(*model_, [&](Audit& audit) {
            (target.patch ? audit.patches[*target.patch] : audit.codes[target.token]) = mark;
        }));
        return true;
    } catch (const std::exception&) {
        const QString reason = failureText(std::current_exception());
        reload();
        emit saveFailed(
            problem_.isEmpty()
                ? tr("Nothing was changed, because the audit could not be saved beside the model. %1").arg(reason)
                : tr("Nothing was changed. Repair the audit file or set it aside first."));
        return false;
    }
}

void AuditSession::adopt(Audit audit) {
    setProblem({});
    if (audit == audit_) return;
    audit_ = std::move(audit);
    emit changed();
}

void AuditSession::setProblem(const QString& problem) {
    if (std::exchange(problem_, problem) != problem) emit problemChanged();
}

}  // namespace p2evq
