#pragma once

#include <QObject>

#include "core/cases/beat_edits.h"
#include "core/inference/analysis.h"

namespace p2evq {

/// The beat, token and candidate that all views show; the Document owns it. The beat is kept as a time, so it outlasts
/// edits and analyses in which beats have other numbers. Choosing what is chosen already sends no signal, so a view may
/// echo what it was told.
class Selection : public QObject {
    Q_OBJECT
public:
    /// How far a typed time or a click may be from the beat that it selects.
    static constexpr double looseReachSeconds = 1.5;

    /// Where the user is, and the selected beat's peak if there is one.
    double seconds() const { return state_.seconds; }
    /// Into the latest pulses, edits included.
    std::optional<std::size_t> beat() const { return pulses_ ? beatAmong(pulses_->beats) : std::nullopt; }
    /// For a view that is still on earlier pulses, or on a preview.
    std::optional<std::size_t> beatAmong(std::span<const Beat> beats) const { return state_.beatAmong(beats); }
    /// If a beat is selected, its token.
    std::optional<Token> token() const { return state_.token; }
    /// It is dropped when the token changes.
    std::optional<PatchId> candidate() const { return state_.candidate; }

    /// Either may be null, and the analysis may be of earlier pulses.
    void follow(std::shared_ptr<const PulseTrack> pulses, std::shared_ptr<const Analysis> analysis);
    /// Selects the beat within reach of this time, now or when the pulses arrive. A reach of 0 selects none.
    void goTo(double seconds, double reachSeconds = beatMatchSeconds);
    /// The same, and asks the views to scroll there.
    void reveal(double seconds, double reachSeconds = beatMatchSeconds);
    /// A beat of another token is deselected.
    void selectToken(Token token);
    void selectCandidate(std::optional<PatchId> candidate);
    /// For when the tokens lose their meaning. The beat stays.
    void forgetToken();

signals:
    void tokenChanged();
    /// After any change, and after tokenChanged.
    void changed();
    void revealed(double seconds);

private:
    struct State {
        double seconds = 0;
        double reachSeconds = 0;
        std::optional<Token> token = {};
        std::optional<PatchId> candidate = {};

        std::optional<std::size_t> beatAmong(std::span<const Beat> beats) const;
        bool operator==(const State&) const = default;
    };

    void assign(State next);

    State state_;
    std::shared_ptr<const PulseTrack> pulses_;
    std::shared_ptr<const Analysis> analysis_;
};

}  // namespace p2evq
