#include "core/inference/analysis.h"

#include "core/inference/assembly.h"
#include "core/model/keys.h"

namespace p2evq {

Message pseudoEcgNotice() {
    return msg("A pseudo-ECG is a population prior, not this person's ECG. It is not for diagnosis.");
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
    Analysis analysis{std::move(pulses), {}, retrieval, {}};
    progress.stage(msg("Assigning tokens"));
    analysis.codes = tokenise(model, analysis.pulses, progress);
    progress.stage(msg("Retrieving candidates"));
    analysis.pseudoEcg = synthesise(model, analysis.pulses, analysis.codes, retrieval, progress);
    return analysis;
}

std::vector<BeatCode> tokenise(const Model& model, const PulseTrack& pulses, Progress& progress) {
    constexpr std::size_t blockBeats = 4096;
    const std::size_t count = pulses.beats.size();
    if (count == 0) return {};
    model.encoder(Modality::Ppg, progress);
    const Recipe& recipe = model.info().recipe;
    const std::vector<double> anchors = recipe.cutting.queryAnchors(pulses);
    const BeatFacts facts{intervalsAround(pulses), recipe.context.of(pulses)};
    const Vector shifts = recipe.timing.place(model.info().timing, recipe.timing.of(pulses)).shiftSeconds;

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
        for (const Assignment& assignment : model.codebook().assign(keys)) {
            const std::size_t beat = codes.size();
            codes.push_back({assignment.token, assignment.distance, anchors[beat] + shifts[beat]});
        }
    }
    return codes;
}

Vector queryPatch(const Model& model, const PulseTrack& pulses, std::size_t beat) {
    const double anchor = pulses.beats.at(beat).*model.info().recipe.cutting.queryAnchor;
    return ppgPatches(pulses, {&anchor, 1});
}

PseudoEcg synthesise(const Model& model, const PulseTrack& pulses, std::span<const BeatCode> codes,
                     const RetrievalOptions& retrieval, Progress& progress) {
    std::vector<Token> tokens;
    for (std::size_t beat = 0; beat < codes.size(); ++beat) {
        if (pulses.beats[beat].usable()) tokens.push_back(codes[beat].token);
    }
    const auto retrieved = model.estimates(tokens, retrieval, progress);
    std::vector<const BeatEstimate*> estimates(codes.size());
    for (std::size_t beat = 0, next = 0; beat < codes.size(); ++beat) {
        if (pulses.beats[beat].usable()) estimates[beat] = retrieved[next++].get();
    }
    return assemble(model.info(), pulses, codes, estimates, progress);
}

PseudoEcg synthesiseMeanBeat(const Model& model, const PulseTrack& pulses, std::span<const BeatCode> codes,
                             const Exclusions& excluded) {
    const BeatEstimate mean = model.meanBeat(excluded);
    std::vector<const BeatEstimate*> estimates(codes.size());
    for (std::size_t beat = 0; beat < codes.size(); ++beat) {
        if (pulses.beats[beat].usable()) estimates[beat] = &mean;
    }
    return assemble(model.info(), pulses, codes, estimates, Progress());
}

}  // namespace p2evq
