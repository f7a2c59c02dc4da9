#include "widgets/common/selection.h"

#include <utility>

namespace p2evq {

std::optional<std::size_t> Selection::State::beatAmong(std::span<const Beat> beats) const {
    const std::optional<std::size_t> nearest = nearestBeat(beats, seconds);
    return nearest && std::abs(beats[*nearest].peakSeconds - seconds) < reachSeconds ? nearest : std::nullopt;
}

void Selection::follow(std::shared_ptr<const PulseTrack> pulses, std::shared_ptr<const Analysis> analysis) {
    pulses_ = std::move(pulses);
    analysis_ = std::move(analysis);
    assign(state_);
}

void Selection::goTo(double seconds, double reachSeconds) {
    assign({seconds, reachSeconds, state_.token, state_.candidate});
}

void Selection::reveal(double seconds, double reachSeconds) {
    goTo(seconds, reachSeconds);
    emit revealed(state_.seconds);
}

void Selection::selectToken(Token token) {
    if (token != state_.token) assign({state_.seconds, 0, token});
}

void Selection::selectCandidate(std::optional<PatchId> candidate) {
    assign({state_.seconds, state_.reachSeconds, state_.token, candidate});
}

void Selection::forgetToken() {
    analysis_.reset();
    assign({state_.seconds, state_.reachSeconds});
}

void Selection::assign(State next) {
    if (const auto beat = pulses_ ? next.beatAmong(pulses_->beats) : std::nullopt) {
        next.seconds = pulses_->beats[*beat].peakSeconds;
        next.reachSeconds = beatMatchSeconds;
        if (!analysis_) {
            next.token.reset();
        } else if (const auto analysed = next.beatAmong(analysis_->pulses.beats)) {
            next.token = analysis_->codes[*analysed].token;
        }
    }
    if (next.token != state_.token) next.candidate.reset();
    const State before = std::exchange(state_, next);
    if (next.token != before.token) emit tokenChanged();
    if (next != before) emit changed();
}

}  // namespace p2evq
