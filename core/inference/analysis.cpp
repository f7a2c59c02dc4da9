#include "core/inference/analysis.h"

#include <map>

#include "core/inference/assembly.h"
#include "core/inference/personal_notice.h"
#include "core/model/keys.h"

namespace p2evq {
namespace {

std::vector<BeatCode> assignTokens(const Model& model, const PulseTrack& pulses, Progress& progress) {
    constexpr std::size_t blockBeats = 4096;
    const std::size_t count = pulses.beats.size();
    if (count == 0) return {};
    model.encoder(Modality::Ppg, progress);
    const Recipe& recipe = model.info().recipe;
    const std::vector<double> anchors = recipe.cutting.queryAnchors(pulses);
    const BeatFacts facts{intervalsAround(pulses), recipe.context.of(pulses)};

    std::vector<BeatCode> codes;
    codes.reserve(count);
    QuietProgress quiet(progress);
    for (std::size_t first = 0; first < count; first += blockBeats) {
        progress.report(static_cast<double>(first), static_cast<double>(count));
        const Matrix patches =
            ppgPatches(pulses, std::span(anchors).subspan(first, std::min(blockBeats, count - first)));
        const BeatFacts block{facts.intervals.middleRows(first, patches.rows()),
                              facts.context.middleRows(first, patches.rows())};
        const Matrix keys = patchKeys(model, patches, block, quiet);
        for (const Assignment& assignment : model.codebook().assign(keys))
            codes.push_back({assignment.token, assignment.distance});
    }
    return codes;
}

/// `personal` may be null.
void placeBeats(const ModelInfo& info, const PulseTrack& pulses, const PersonalUse* personal,
                std::span<BeatCode> codes) {
    if (codes.empty()) return;
    const std::vector<double> anchors = info.recipe.cutting.queryAnchors(pulses);
    const Matrix features = info.recipe.timing.of(pulses);
    Placement placed = info.recipe.timing.place(info.timing, features);
    if (personal != nullptr) placed.shiftSeconds += personal->memory->timingCorrections(features);
    for (Index beat = 0; beat < features.rows(); ++beat) {
        BeatCode& code = codes[beat];
        code.anchorSeconds =
            anchors[beat] + std::clamp(placed.shiftSeconds[beat], -largestShiftSeconds, largestShiftSeconds);
        code.spreadSeconds = placed.spreadSeconds[beat];
        code.enrolled = personal != nullptr && std::ranges::any_of(personal->enrolledSpans, [&](const TimeSpan& span) {
                            return code.anchorSeconds >= span.startSeconds + earliestLagSeconds &&
                                   code.anchorSeconds <= span.endSeconds + latestLagSeconds;
                        });
    }
}

/// The population's estimate of each usable beat.
struct RetrievedBeats {
    RetrievedBeats(const Model& model, const PulseTrack& pulses, std::span<const BeatCode> codes,
                   const RetrievalOptions& retrieval, Progress& progress)
        : estimates(codes.size()), evidence(codes.size(), unknownEvidence) {
        std::vector<Token> tokens;
        for (std::size_t beat = 0; beat < codes.size(); ++beat) {
            if (pulses.beats[beat].usable()) tokens.push_back(codes[beat].token);
        }
        owned = model.estimates(tokens, retrieval, progress);
        for (std::size_t beat = 0, next = 0; beat < codes.size(); ++beat) {
            if (!pulses.beats[beat].usable()) continue;
            estimates[beat] = owned[next++].get();
            evidence[beat] = model.info().findings.whereKnown(estimates[beat]->evidence);
        }
    }

    std::vector<std::shared_ptr<const BeatEstimate>> owned;
    std::vector<const BeatEstimate*> estimates;
    std::vector<Evidence> evidence;
};

/// Null for no person.
std::shared_ptr<PersonalUse> personalUseOf(const Model& model, const Recording& recording, const PersonPtr& person,
                                           Progress& progress) {
    if (!person) return nullptr;
    return std::make_shared<PersonalUse>(PersonalUse{person,
                                                     std::make_shared<PersonalMemory>(model, person, progress),
                                                     enrolledSpans(*person, recording),
                                                     personalNotice(*person, recording),
                                                     {}});
}

/// Completes an analysis whose beats are placed.
void drawBeats(const Model& model, const std::shared_ptr<PersonalUse>& personal, Analysis& analysis,
               Progress& progress) {
    progress.stage(msg("Retrieving candidates"));
    const RetrievedBeats population(model, analysis.pulses, analysis.codes, analysis.retrieval, progress);
    std::map<PersonalQuery, BeatEstimate> answers;
    std::vector<const BeatEstimate*> personalEstimates;
    if (personal) {
        const int candidates = analysis.retrieval.candidates;
        std::vector<Token> tokens(analysis.codes.size());
        std::ranges::transform(analysis.codes, tokens.begin(), &BeatCode::token);
        personal->queries = personal->memory->queries(analysis.pulses, tokens, population.evidence, candidates);
        personalEstimates.resize(tokens.size());
        for (std::size_t beat = 0; beat < tokens.size(); ++beat) {
            const PersonalQuery& query = personal->queries[beat];
            if (query.fit != PersonalFit::Fits || population.estimates[beat] == nullptr) continue;
            progress.checkCancelled();
            const auto [answer, isNew] = answers.try_emplace(query);
            if (isNew) answer->second = personal->memory->estimate(query, candidates);
            personalEstimates[beat] = &answer->second;
        }
    }
    analysis.personal = personal;
    analysis.pseudoEcg =
        assemble(model.info(), analysis.pulses, analysis.codes, population.estimates, progress, personalEstimates);
}

Analysis analyseFor(const Model& model, PulseTrack pulses, const RetrievalOptions& retrieval,
                    const std::shared_ptr<PersonalUse>& personal, Progress& progress) {
    Analysis analysis{std::move(pulses), {}, retrieval, {}};
    progress.stage(msg("Assigning tokens"));
    analysis.codes = assignTokens(model, analysis.pulses, progress);
    placeBeats(model.info(), analysis.pulses, personal.get(), analysis.codes);
    drawBeats(model, personal, analysis, progress);
    return analysis;
}

}  // namespace

Message pseudoEcgNotice() {
    return msg("A pseudo-ECG is a population prior, not this person's ECG. It is not for diagnosis.");
}

Message noticeOf(const Analysis& analysis) {
    return analysis.personal ? analysis.personal->notice : pseudoEcgNotice();
}

std::vector<BadStretch> blankStretches(const Analysis& analysis) {
    std::vector<BadStretch> all;
    std::ranges::merge(analysis.pulses.stretches, analysis.pseudoEcg.hiddenBeats, std::back_inserter(all), {},
                       &BadStretch::startSeconds, &BadStretch::startSeconds);
    return all;
}

Analysis analyse(const Model& model, const Recording& recording, const RetrievalOptions& retrieval,
                 Progress& progress) {
    progress.stage(msg("Finding pulses"));
    return analyse(model, detectPulses(recording.ppg.signal, progress), retrieval, progress);
}

Analysis analyse(const Model& model, PulseTrack pulses, const RetrievalOptions& retrieval, Progress& progress) {
    return analyseFor(model, std::move(pulses), retrieval, nullptr, progress);
}

Analysis analyse(const Model& model, const Recording& recording, PulseTrack pulses, const RetrievalOptions& retrieval,
                 const PersonPtr& person, Progress& progress) {
    return analyseFor(model, std::move(pulses), retrieval, personalUseOf(model, recording, person, progress), progress);
}

Analysis reanalyse(const Model& model, const Recording& recording, const Analysis& previous,
                   const RetrievalOptions& retrieval, const PersonPtr& person, Progress& progress) {
    Analysis analysis{previous.pulses, previous.codes, retrieval, {}};
    std::shared_ptr<PersonalUse> personal;
    if (person != previous.person()) {
        personal = personalUseOf(model, recording, person, progress);
        placeBeats(model.info(), analysis.pulses, personal.get(), analysis.codes);
    } else if (person) {
        personal = std::make_shared<PersonalUse>(*previous.personal);
    }
    drawBeats(model, personal, analysis, progress);
    return analysis;
}

BeatCandidates candidatesOfBeat(const Model& model, const Analysis& analysis, std::size_t beat) {
    BeatCandidates candidates{model.retrieve(analysis.codes.at(beat).token, analysis.retrieval), {}, {}};
    if (!analysis.personal || !analysis.pulses.beats[beat].usable()) return candidates;
    const PersonalQuery& query = analysis.personal->queries[beat];
    candidates.personal = analysis.personal->memory->retrieve(query, analysis.retrieval.candidates);
    candidates.reason = explain(query.fit);
    return candidates;
}

std::vector<BeatCode> tokenise(const Model& model, const PulseTrack& pulses, Progress& progress) {
    std::vector<BeatCode> codes = assignTokens(model, pulses, progress);
    placeBeats(model.info(), pulses, nullptr, codes);
    return codes;
}

Vector queryPatch(const Model& model, const PulseTrack& pulses, std::size_t beat) {
    const double anchor = pulses.beats.at(beat).*model.info().recipe.cutting.queryAnchor;
    return ppgPatches(pulses, {&anchor, 1});
}

std::vector<Evidence> evidenceOf(const Model& model, const PulseTrack& pulses, std::span<const BeatCode> codes,
                                 const RetrievalOptions& retrieval, Progress& progress) {
    return RetrievedBeats(model, pulses, codes, retrieval, progress).evidence;
}

PseudoEcg synthesise(const Model& model, const PulseTrack& pulses, std::span<const BeatCode> codes,
                     const RetrievalOptions& retrieval, Progress& progress) {
    const RetrievedBeats retrieved(model, pulses, codes, retrieval, progress);
    return assemble(model.info(), pulses, codes, retrieved.estimates, progress);
}

PseudoEcg synthesiseMeanBeat(const Model& model, const PulseTrack& pulses, std::span<const BeatCode> codes,
                             const Exclusions& excluded) {
    return synthesiseOneBeat(model, pulses, codes, model.meanBeat(excluded));
}

PseudoEcg synthesiseOneBeat(const Model& model, const PulseTrack& pulses, std::span<const BeatCode> codes,
                            const BeatEstimate& estimate) {
    std::vector<const BeatEstimate*> estimates(codes.size());
    for (std::size_t beat = 0; beat < codes.size(); ++beat) {
        if (pulses.beats[beat].usable()) estimates[beat] = &estimate;
    }
    return assemble(model.info(), pulses, codes, estimates, Progress());
}

}  // namespace p2evq
