#include "widgets/common/selection.h"

#include <utility>

namespace p2evq {

void Selection::selectBeat(std::size_t beat, std::optional<Token> token) {
    assign(beat, token, token == token_ ? candidate_ : std::nullopt);
}

void Selection::selectToken(Token token) {
    if (token != token_) assign({}, token, {});
}

void Selection::selectCandidate(std::optional<PatchId> candidate) {
    assign(beat_, token_, candidate);
}

void Selection::clearBeat() {
    assign({}, token_, candidate_);
}

void Selection::clear() {
    assign({}, {}, {});
}

void Selection::assign(std::optional<std::size_t> beat, std::optional<Token> token, std::optional<PatchId> candidate) {
    const bool newBeat = std::exchange(beat_, beat) != beat;
    const bool newToken = std::exchange(token_, token) != token;
    const bool newCandidate = std::exchange(candidate_, candidate) != candidate;
    if (newBeat) emit beatChanged();
    if (newToken) emit tokenChanged();
    if (newCandidate) emit candidateChanged();
    if (newBeat || newToken || newCandidate) emit changed();
}

}  // namespace p2evq
