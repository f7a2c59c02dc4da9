#pragma once

#include <QObject>
#include <optional>

#include "core/memory/ecg_memory.h"

namespace p2evq {

/// The beat, token and candidate that all views show. Signals come only for what changed, and after all three are set.
class Selection : public QObject {
    Q_OBJECT

public:
    using QObject::QObject;

    /// Into the beats of the open recording. If a token is selected too, it is this beat's.
    std::optional<std::size_t> beat() const { return beat_; }
    std::optional<Token> token() const { return token_; }
    /// A patch of the model's memory. It is dropped when the token changes.
    std::optional<PatchId> candidate() const { return candidate_; }

    /// `token` is the beat's, or empty while there is no analysis.
    void selectBeat(std::size_t beat, std::optional<Token> token);
    /// A beat of another token is deselected.
    void selectToken(Token token);
    void selectCandidate(std::optional<PatchId> candidate);
    void clearBeat();
    void clear();

signals:
    void beatChanged();
    void tokenChanged();
    void candidateChanged();
    /// Once, after any of the above.
    void changed();

private:
    void assign(std::optional<std::size_t> beat, std::optional<Token> token, std::optional<PatchId> candidate);

    std::optional<std::size_t> beat_;
    std::optional<Token> token_;
    std::optional<PatchId> candidate_;
};

}  // namespace p2evq
