#pragma once

#include "core/inference/person.h"
#include "core/model/model.h"

namespace p2evq {

/// Whether the person has shown anything like a beat.
enum class PersonalFit : std::uint8_t { Fits, UnseenIrregular, UnseenRegular, UnseenEctopic, UnseenRate };

/// A sentence on where a beat's candidates come from, and why.
Message explain(PersonalFit fit);

/// What a beat asks of a personal memory. Equal queries have equal candidates.
struct PersonalQuery {
    PersonalFit fit = PersonalFit::Fits;
    std::uint8_t kind = 0;
    /// These rank the beats of that kind, and are 0 if there are no more of them than C.
    Token token = 0;
    int usualStep = 0;
    int beforeStep = 0;

    auto operator<=>(const PersonalQuery&) const = default;
};

struct PersonalCandidate {
    std::string recording;
    double timeSeconds = 0;  ///< Of its R peak, in that recording.
    float intervalSeconds = 0;
    FindingSet findings = 0;
    std::optional<Token> token;  ///< Empty if it was enrolled without a pulse.
};

struct PersonalCandidates {
    std::vector<PersonalCandidate> items;  ///< The best fit first.
    Matrix ecg;                            ///< [items, patchSamples]
    Vector mean;
    Vector spread;
};

/// A person's beats under one model: on its scale, filed under its tokens, and with what they add to its timing.
class PersonalMemory {
public:
    PersonalMemory(const Model& model, PersonPtr person, Progress& progress);

    const PersonPtr& person() const { return person_; }
    /// For each of the person's beats; empty for one without a pulse.
    const std::vector<std::optional<Token>>& tokens() const { return tokens_; }

    /// What to add to the model's shifts, from the features of its timing.
    Vector timingCorrections(const Matrix& features) const;

    /// One for each beat. `evidence` is the population's, and may be unknown.
    std::vector<PersonalQuery> queries(const PulseTrack& pulses, std::span<const Token> tokens,
                                       std::span<const Evidence> evidence, int candidates) const;
    /// Empty unless the query fits.
    PersonalCandidates retrieve(const PersonalQuery& query, int candidates) const;
    /// The aggregate of retrieve(), for a query that fits.
    BeatEstimate estimate(const PersonalQuery& query, int candidates) const;
    /// The control without retrieval: the median of the beats that are not ectopic.
    BeatEstimate medianBeat() const;

private:
    enum KindName : std::uint8_t { WithP, Fibrillating, EctopicKind, KindCount };

    /// The beats that may share a mean, and the range of rhythms in which the person has shown them.
    struct Kind {
        std::vector<std::size_t> beats;  ///< Empty if there are too few.
        float shortestSeconds = 0;
        float longestSeconds = 0;
        float irregularity = 0;
        float irregularShare = 0;  ///< The population's evidence for their tokens.
        std::set<Token> tokens;
    };

    /// Returns the evidence of an irregular rhythm around each of the person's beats.
    std::vector<float> fileUnderTokens(const Model& model, Progress& progress);
    void sortIntoKinds(std::span<const float> irregularShares);
    void learnTiming(const ModelInfo& info);
    PersonalQuery queryFor(const BeatRhythm& rhythm, Token token, float irregularShare, float ectopicShare) const;
    std::vector<std::size_t> choose(const PersonalQuery& query, int candidates) const;
    BeatEstimate aggregate(const std::vector<std::size_t>& beats) const;

    PersonPtr person_;
    Matrix ecg_;
    std::vector<std::optional<Token>> tokens_;
    std::array<Kind, KindCount> kinds_;
    Vector timingCentre_;
    Vector timingWeights_;  ///< Empty if too few beats have a pulse.
};

}  // namespace p2evq
