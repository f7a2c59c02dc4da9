#include "core/inference/personal_memory.h"

#include <algorithm>
#include <cmath>

#include "core/base/statistics.h"
#include "core/inference/analysis.h"
#include "core/signal/filters.h"

namespace p2evq {
namespace {

constexpr float rhythmStep = 0.05F;  // Of a log interval.

// Chosen on training subjects; docs/personal.md gives the rules in words.
constexpr float suspectShare = 0.35F;         // From here on, a rhythm counts as irregular.
constexpr float suspectIrregularity = 0.04F;  // The same for a model without evidence.
constexpr float shareMargin = 0.15F;          // Over what the person's own pulses drew while their ECG had P waves.
constexpr float irregularityMargin = 1.3F;    // Times what the person showed then.
constexpr float stillIrregular = 0.4F;        // Times the irregularity of the person's fibrillation.
constexpr float stillIrregularShare = 0.1F;
constexpr float likelyEctopicShare = 0.5F;
constexpr float prematureShare = 0.8F;   // Of the usual interval.
constexpr float widestRateRatio = 1.6F;  // Stretching the T wave makes up for this much.

int stepOfInterval(float seconds) {
    return static_cast<int>(std::lround(std::log(std::max(seconds, 0.1F)) / rhythmStep));
}

/// A rhythm outlasts a beat, so its evidence is the median over the drawn beats nearby.
std::vector<float> irregularSharesOf(std::span<const Evidence> evidence) {
    std::vector<float> known;
    for (const Evidence& shares : evidence) {
        if (!std::isnan(shares[IrregularNoP])) known.push_back(shares[IrregularNoP]);
    }
    known = runningMedian(known, 7);
    std::vector<float> shares(evidence.size(), unknownShare);
    for (std::size_t beat = 0, next = 0; beat < shares.size(); ++beat) {
        if (!std::isnan(evidence[beat][IrregularNoP])) shares[beat] = known[next++];
    }
    return shares;
}

float highValueOf(std::vector<double> values) {
    return values.empty() ? 0 : static_cast<float>(quantile(std::move(values), 0.9));
}

}  // namespace

Message explain(PersonalFit fit) {
    switch (fit) {
        case PersonalFit::Fits:
            return msg("Personal: this beat is the mean of this person's enrolled heartbeats.");
        case PersonalFit::UnseenIrregular:
            return msg("Population: the rhythm here is more irregular than in this person's enrolled ECG.");
        case PersonalFit::UnseenRegular:
            return msg("Population: the rhythm here is more regular than in this person's enrolled ECG.");
        case PersonalFit::UnseenEctopic:
            return msg("Population: this may be an ectopic beat, and this person's enrolled ECG has too few of those.");
        case PersonalFit::UnseenRate:
            return msg("Population: the rate here is far from that of this person's enrolled ECG.");
    }
    return {};
}

PersonalMemory::PersonalMemory(const Model& model, PersonPtr person, Progress& progress)
    : person_(std::move(person)), ecg_(std::ssize(person_->beats), patchSamples), tokens_(person_->beats.size()) {
    for (Index i = 0; i < ecg_.rows(); ++i) {
        const PersonalBeat& beat = person_->beats[i];
        ecg_.row(i) =
            ecgPatches(person_->tracks[beat.strip].ecg, {&beat.rPeakSeconds, 1}, model.info().recipe.scaleEcg);
    }
    sortIntoKinds(fileUnderTokens(model, progress));
    learnTiming(model.info());
}

std::vector<float> PersonalMemory::fileUnderTokens(const Model& model, Progress& progress) {
    std::vector<float> shares(tokens_.size(), unknownShare);
    QuietProgress quiet(progress);
    for (std::size_t strip = 0; strip < person_->tracks.size(); ++strip) {
        const PulseTrack& pulses = person_->tracks[strip].pulses;
        const std::vector<BeatCode> codes = tokenise(model, pulses, quiet);
        const std::vector<float> ofPulses =
            irregularSharesOf(evidenceOf(model, pulses, codes, model.defaultRetrieval(), quiet));
        for (std::size_t i = 0; i < tokens_.size(); ++i) {
            const PersonalBeat& beat = person_->beats[i];
            if (beat.strip != strip || !beat.pulse) continue;
            tokens_[i] = codes[*beat.pulse].token;
            shares[i] = ofPulses[*beat.pulse];
        }
    }
    return shares;
}

void PersonalMemory::sortIntoKinds(std::span<const float> irregularShares) {
    constexpr std::size_t fewestOfKind = 3;
    for (std::size_t i = 0; i < tokens_.size(); ++i) {
        const PersonalBeat& beat = person_->beats[i];
        if (!has(beat.findings, Ectopic)) {
            kinds_[has(beat.findings, IrregularNoP) ? Fibrillating : WithP].beats.push_back(i);
        } else if (beat.pulse || person_->tracks[beat.strip].pulses.beats.empty()) {
            kinds_[EctopicKind].beats.push_back(i);  // One that gave no pulse is never drawn.
        }
    }
    std::vector<std::vector<BeatRhythm>> pulseRhythms;
    pulseRhythms.reserve(person_->tracks.size());
    for (const StripTracks& tracks : person_->tracks) pulseRhythms.push_back(rhythmsOf(intervalsAround(tracks.pulses)));
    for (Kind& kind : kinds_) {
        if (kind.beats.size() < fewestOfKind) kind.beats.clear();
        std::vector<double> irregularities;
        std::vector<double> shares;
        kind.shortestSeconds = INFINITY;
        for (const std::size_t i : kind.beats) {
            // Queries are pulses, which come at half the heart's rate if every other beat gives none.
            const PersonalBeat& beat = person_->beats[i];
            const float pulseSeconds = beat.pulse ? pulseRhythms[beat.strip][*beat.pulse].usualSeconds : 0;
            kind.shortestSeconds = std::min(kind.shortestSeconds, beat.rhythm.usualSeconds);
            kind.longestSeconds = std::max({kind.longestSeconds, beat.rhythm.usualSeconds, pulseSeconds});
            irregularities.push_back(beat.rhythm.irregularity);
            if (!std::isnan(irregularShares[i])) shares.push_back(irregularShares[i]);
            if (const std::optional<Token>& token = tokens_[i]) kind.tokens.insert(*token);
        }
        kind.irregularity = highValueOf(std::move(irregularities));
        kind.irregularShare = highValueOf(std::move(shares));
    }
}

void PersonalMemory::learnTiming(const ModelInfo& info) {
    constexpr Index fewestInStrip = 10;
    constexpr std::size_t nearbyBeats = 4;
    constexpr float usualSpreadSeconds = 0.01F;
    constexpr float ridgeBeats = 30;  // Half a minute moves the model's timing halfway to the person's.
    const Timing& timing = info.recipe.timing;
    if (timing.width == 0) return;
    Matrix features(ecg_.rows(), timing.width);
    Vector errors(ecg_.rows());
    Vector centre = Vector::Zero(timing.width);
    Index count = 0;
    for (std::size_t strip = 0; strip < person_->tracks.size(); ++strip) {
        const PulseTrack& pulses = person_->tracks[strip].pulses;
        std::vector<Index> paired;
        std::vector<float> offsets;
        for (const PersonalBeat& beat : person_->beats) {
            if (beat.strip != strip || !beat.pulse) continue;
            paired.push_back(static_cast<Index>(*beat.pulse));
            offsets.push_back(static_cast<float>(beat.rPeakSeconds - pulses.beats[*beat.pulse].upstrokeSeconds));
        }
        if (std::ssize(paired) < fewestInStrip) continue;
        Matrix own = timing.of(pulses)(paired, Eigen::all);
        const Placement placed = timing.place(info.timing, own);
        for (Index i = 0; i < own.rows(); ++i) offsets[i] -= placed.shiftSeconds[i];
        centre += own.colwise().sum();
        // Only the changes from beat to beat are the person's. Slower ones are mostly the monitor's clock.
        const std::vector<float> usualOffsets = runningMedian(offsets, nearbyBeats);
        for (auto column : own.colwise()) {
            const std::vector<float> usual = movingMean(std::vector<float>(column.begin(), column.end()), nearbyBeats);
            column -= Eigen::Map<const Eigen::VectorXf>(usual.data(), column.size());
        }
        for (Index i = 0; i < own.rows(); ++i, ++count) {
            const float weight = usualSpreadSeconds / std::max(placed.spreadSeconds[i], usualSpreadSeconds / 2);
            features.row(count) = weight * own.row(i);
            errors[count] = weight * (offsets[i] - usualOffsets[i]);
        }
    }
    if (count == 0) return;
    timingCentre_ = centre / static_cast<float>(count);
    timingWeights_ = robustRidge(features.topRows(count), errors.head(count),
                                 Vector::Constant(count, 1.5F * usualSpreadSeconds), ridgeBeats);
}

Vector PersonalMemory::timingCorrections(const Matrix& features) const {
    if (timingWeights_.size() == 0) return Vector::Zero(features.rows());
    return timingWeights_.lazyProduct(features.transpose()).array() - timingWeights_.dot(timingCentre_);
}

PersonalQuery PersonalMemory::queryFor(const BeatRhythm& rhythm, Token token, float irregularShare,
                                       float ectopicShare) const {
    const Kind& withP = kinds_[WithP];
    const Kind& fibrillating = kinds_[Fibrillating];
    const bool irregular =
        std::isnan(irregularShare) ? rhythm.irregularity > suspectIrregularity : irregularShare > suspectShare;
    const bool fitsWithP = !withP.beats.empty() && (!irregular || irregularShare < withP.irregularShare + shareMargin ||
                                                    rhythm.irregularity < irregularityMargin * withP.irregularity);
    const bool fitsFibrillating =
        !fibrillating.beats.empty() && (irregular || irregularShare > stillIrregularShare ||
                                        rhythm.irregularity > stillIrregular * fibrillating.irregularity);
    KindName kind = fitsFibrillating && (irregular || !fitsWithP) ? Fibrillating : WithP;
    if (!fitsWithP && !fitsFibrillating) return {irregular ? PersonalFit::UnseenIrregular : PersonalFit::UnseenRegular};

    const bool premature = !irregular && rhythm.beforeSeconds < prematureShare * rhythm.usualSeconds;
    // A token under which only ordinary beats of this person are filed is ordinary for them, whatever it is for others.
    const bool knownAsOrdinary = kinds_[kind].tokens.contains(token) && !kinds_[EctopicKind].tokens.contains(token);
    if (premature || (ectopicShare > likelyEctopicShare && !knownAsOrdinary)) kind = EctopicKind;
    if (kinds_[kind].beats.empty()) return {PersonalFit::UnseenEctopic};
    if (rhythm.usualSeconds * widestRateRatio < kinds_[kind].shortestSeconds ||
        rhythm.usualSeconds > widestRateRatio * kinds_[kind].longestSeconds) {
        return {PersonalFit::UnseenRate};
    }
    return {PersonalFit::Fits, kind, token, stepOfInterval(rhythm.usualSeconds), stepOfInterval(rhythm.beforeSeconds)};
}

std::vector<PersonalQuery> PersonalMemory::queries(const PulseTrack& pulses, std::span<const Token> tokens,
                                                   std::span<const Evidence> evidence, int candidates) const {
    const std::vector<BeatRhythm> rhythms = rhythmsOf(intervalsAround(pulses));
    const std::vector<float> irregularShares = irregularSharesOf(evidence);
    std::vector<PersonalQuery> all(tokens.size());
    for (std::size_t beat = 0; beat < all.size(); ++beat) {
        PersonalQuery& query = all[beat];
        query = queryFor(rhythms[beat], tokens[beat], irregularShares[beat], evidence[beat][Ectopic]);
        if (std::ssize(kinds_[query.kind].beats) <= candidates) query = {query.fit, query.kind};
    }
    return all;
}

std::vector<std::size_t> PersonalMemory::choose(const PersonalQuery& query, int candidates) const {
    constexpr int otherTokenSteps = 2;
    if (query.fit != PersonalFit::Fits) return {};
    std::vector<std::size_t> chosen = kinds_[query.kind].beats;
    if (std::ssize(chosen) <= candidates) return chosen;
    std::vector<std::pair<int, std::size_t>> ranked;
    ranked.reserve(chosen.size());
    for (const std::size_t i : chosen) {
        const BeatRhythm& rhythm = person_->beats[i].rhythm;
        const int distance = 2 * std::abs(stepOfInterval(rhythm.usualSeconds) - query.usualStep) +
                             std::abs(stepOfInterval(rhythm.beforeSeconds) - query.beforeStep) +
                             (tokens_[i] == query.token ? 0 : otherTokenSteps);
        ranked.emplace_back(-distance, i);
    }
    // Among equals, the one enrolled last.
    std::ranges::partial_sort(ranked, ranked.begin() + candidates, std::greater());
    chosen.resize(candidates);
    for (std::size_t i = 0; i < chosen.size(); ++i) chosen[i] = ranked[i].second;
    return chosen;
}

BeatEstimate PersonalMemory::aggregate(const std::vector<std::size_t>& beats) const {
    const auto count = static_cast<float>(beats.size());
    BeatEstimate estimate{Vector::Zero(patchSamples), Vector::Zero(patchSamples)};
    for (const std::size_t i : beats) {
        estimate.mean += ecg_.row(static_cast<Index>(i)) / count;
        estimate.intervalSeconds += person_->beats[i].rhythm.usualSeconds / count;
    }
    for (const std::size_t i : beats)
        estimate.spread += (ecg_.row(static_cast<Index>(i)) - estimate.mean).cwiseAbs2() / count;
    estimate.spread = estimate.spread.cwiseSqrt();
    return estimate;
}

BeatEstimate PersonalMemory::estimate(const PersonalQuery& query, int candidates) const {
    return aggregate(choose(query, candidates));
}

PersonalCandidates PersonalMemory::retrieve(const PersonalQuery& query, int candidates) const {
    const std::vector<std::size_t> beats = choose(query, candidates);
    if (beats.empty()) return {};
    BeatEstimate estimate = aggregate(beats);
    PersonalCandidates result{{}, ecg_(beats, Eigen::all), std::move(estimate.mean), std::move(estimate.spread)};
    for (const std::size_t i : beats) {
        const PersonalBeat& beat = person_->beats[i];
        const PersonalStrip& strip = person_->strips[beat.strip];
        result.items.push_back({strip.recording, strip.fromSeconds + beat.rPeakSeconds, beat.rhythm.beforeSeconds,
                                beat.findings, tokens_[i]});
    }
    return result;
}

BeatEstimate PersonalMemory::medianBeat() const {
    std::vector<std::size_t> beats;
    for (std::size_t i = 0; i < tokens_.size(); ++i) {
        if (!has(person_->beats[i].findings, Ectopic)) beats.push_back(i);
    }
    BeatEstimate estimate = aggregate(beats);
    estimate.mean = medianRow(ecg_(beats, Eigen::all));
    return estimate;
}

}  // namespace p2evq
