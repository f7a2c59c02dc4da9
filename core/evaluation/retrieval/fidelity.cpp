#include "core/evaluation/retrieval/fidelity.h"

#include <algorithm>
#include <map>

#include "core/audit/audit_file.h"
#include "core/base/random.h"
#include "core/evaluation/retrieval/rate_beats.h"
#include "core/evaluation/runs/run_recorder.h"
#include "core/evaluation/statistics/paired_samples.h"
#include "core/inference/assembly.h"
#include "core/model/keys.h"

namespace p2evq {
namespace {

constexpr int histogramBins = 40;

using BeatScores = PerMeasure<std::vector<double>>;

FidelitySource summariseSource(const BeatScores& scores) {
    const MeanAndSd cosine = meanAndSd(scores.cosine);
    const MeanAndSd pearson = meanAndSd(scores.pearson);
    const MeanAndSd l2 = meanAndSd(scores.l2);
    std::vector<int> histogram(histogramBins);
    for (const double r : scores.pearson) {
        ++histogram[std::clamp(static_cast<int>((r + 1) / 2 * histogramBins), 0, histogramBins - 1)];
    }
    return {{cosine.mean, pearson.mean, l2.mean}, {cosine.sd, pearson.sd, l2.sd}, std::move(histogram)};
}

/// The scores of all beats under one way of choosing tokens.
class FidelityTally {
public:
    FidelityTally(const Model& model, const RetrievalOptions& retrieval, Vector meanPatch, std::uint64_t seed)
        : model_(model), retrieval_(retrieval), meanPatch_(std::move(meanPatch)), random_(seed) {
        for (Token token = 0; token < model.codebook().size(); ++token) {
            if (model.memory().entry(token).size() > 0 && !retrieval.excluded.codes.contains(token))
                filled_.push_back(token);
        }
        if (filled_.size() < 2)
            throw Error(msg("The model has fewer than two codes in use, so nothing can be shuffled."));
    }

    /// One token for each row of `truth`, and as many `rateBeats` or none.
    void add(const std::string& subject, const std::vector<Token>& tokens,
             std::span<const BeatEstimate* const> rateBeats, const Matrix& truth, Progress& progress) {
        std::vector<Token> others = tokens;
        for (std::size_t beat = 0; beat < tokens.size(); ++beat) {
            while (others[beat] == tokens[beat]) others[beat] = filled_[random_.below(filled_.size())];
        }
        const auto matched = model_.estimates(tokens, retrieval_, progress);
        const auto unmatched = model_.estimates(others, retrieval_, progress);
        for (Index beat = 0; beat < truth.rows(); ++beat) {
            subjectOfBeat_.push_back(subjects_.try_emplace(subject, subjects_.size()).first->second);
            append(retrieved_, compareToTruth(spanOf(matched[beat]->mean), rowOf(truth, beat)));
            append(shuffled_, compareToTruth(spanOf(unmatched[beat]->mean), rowOf(truth, beat)));
            append(meanBeat_, compareToTruth(spanOf(meanPatch_), rowOf(truth, beat)));
            if (!rateBeats.empty())
                append(rateBeat_, compareToTruth(spanOf(rateBeats[beat]->mean), rowOf(truth, beat)));
        }
    }

    bool empty() const { return subjectOfBeat_.empty(); }

    FidelityTable table() const {
        FidelityTable result{subjectOfBeat_.size(),      subjects_.size(),           summariseSource(retrieved_),
                             summariseSource(shuffled_), summariseSource(meanBeat_), contrasts(shuffled_),
                             contrasts(meanBeat_)};
        if (!rateBeat_.pearson.empty()) {
            result.rateBeat = summariseSource(rateBeat_);
            result.overRateBeat = contrasts(rateBeat_);
        }
        return result;
    }

private:
    static void append(BeatScores& scores, const PerMeasure<double>& beat) {
        scores.cosine.push_back(beat.cosine);
        scores.pearson.push_back(beat.pearson);
        scores.l2.push_back(beat.l2);
    }

    std::vector<double> subjectMeans(const std::vector<double>& values) const {
        std::vector<double> means(subjects_.size());
        std::vector<double> counts(subjects_.size());
        for (std::size_t beat = 0; beat < values.size(); ++beat) {
            const int subject = subjectOfBeat_[beat];
            means[subject] += (values[beat] - means[subject]) / ++counts[subject];
        }
        return means;
    }

    /// `better` is 1 where higher is closer, and -1 for a distance.
    Contrast contrast(const std::vector<double>& retrieved, const std::vector<double>& control, double better) const {
        double wins = 0;
        for (std::size_t beat = 0; beat < retrieved.size(); ++beat) {
            wins += better * (retrieved[beat] - control[beat]) > 0 ? 1 : 0;
        }
        return {meanAndSd(retrieved).mean - meanAndSd(control).mean, wins / static_cast<double>(retrieved.size()),
                wilcoxonP(retrieved, control), cohensD(retrieved, control),
                wilcoxonP(subjectMeans(retrieved), subjectMeans(control))};
    }

    PerMeasure<Contrast> contrasts(const BeatScores& control) const {
        return {contrast(retrieved_.cosine, control.cosine, 1), contrast(retrieved_.pearson, control.pearson, 1),
                contrast(retrieved_.l2, control.l2, -1)};
    }

    const Model& model_;
    const RetrievalOptions& retrieval_;
    Vector meanPatch_;
    std::vector<Token> filled_;
    Random random_;
    std::map<std::string, int> subjects_;
    std::vector<int> subjectOfBeat_;
    BeatScores retrieved_;
    BeatScores shuffled_;
    BeatScores meanBeat_;
    BeatScores rateBeat_;
};

}  // namespace

Run runFidelity(const Model& model, const PairedOptions& options, Progress& progress) {
    RunRecorder recorder(progress);
    RetrievalOptions retrieval = auditedRetrieval(model, recorder);
    retrieval.candidates = options.candidates;
    std::optional<EnrolmentTrial> trial;
    if (options.trial.enrolSeconds > 0) trial.emplace(model, retrieval, options.trial);
    const BeatEstimate meanBeat = model.meanBeat(retrieval.excluded);
    FidelityTally ppgOnly(model, retrieval, meanBeat.mean, options.seed);
    FidelityTally rAnchored(model, retrieval, meanBeat.mean, options.seed);
    QuietProgress quiet(recorder);
    const RateBeats rateBeats(model, retrieval.excluded, quiet);
    std::array<TraceTally, 3> traces;  // In the order of TraceFidelity.
    EvidenceTally evidence;
    const auto measure = [&](const PairedBeats& paired) {
        const PulseTrack& pulses = paired.pulses;
        const std::vector<BeatCode> codes = tokenise(model, pulses, quiet);
        const std::vector<const BeatEstimate*> byRate = rateBeats.estimatesFor(pulses);
        const RhythmTruth truth(pulses, paired.ecg);
        const PseudoEcg retrieved = synthesise(model, pulses, codes, retrieval, quiet);
        traces[0].add(truth, codes, retrieved.samples, quiet);
        traces[1].add(truth, codes, synthesiseOneBeat(model, pulses, codes, meanBeat).samples, quiet);
        traces[2].add(truth, codes, assemble(model.info(), pulses, codes, byRate, quiet).samples, quiet);
        evidence.add(truth, codes, retrieved.evidence);
        if (trial) trial->add(*paired.recording, quiet);

        std::vector<Token> tokens;
        std::vector<const BeatEstimate*> pairedByRate;
        for (const std::size_t beat : paired.beats) {
            tokens.push_back(codes[beat].token);
            pairedByRate.push_back(byRate[beat]);
        }
        ppgOnly.add(paired.subject, tokens, pairedByRate, paired.truth, quiet);
        if (model.info().recipe.cutting.followsPulses) return;

        const std::vector<double> anchors = rAnchors(paired.pulses, paired.ecg);
        tokens.resize(anchors.size());
        const Matrix keys = patchKeys(model, ppgPatches(paired.pulses, anchors), {}, quiet);
        std::ranges::transform(model.codebook().assign(keys), tokens.begin(), &Assignment::token);
        rAnchored.add(paired.subject, tokens, {}, ecgPatches(paired.ecg, anchors, model.info().recipe.scaleEcg), quiet);
    };

    recorder.stage(msg("Comparing retrieved and true heartbeats"));
    FidelityResult result;
    result.counts = forEachPairedBeats(model, options, measure, recorder);
    result.ppgOnly = ppgOnly.table();
    result.traces = TraceFidelity{traces[0].scores(), traces[1].scores(), traces[2].scores(), evidence.scores()};
    if (trial) result.personal = trial->result();
    recorder.checkCancelled();
    if (!rAnchored.empty()) result.rAnchored = rAnchored.table();
    Run run = recorder.finish(Experiment::Fidelity, model, retrieval, options.corpus.paths, options.seed);
    run.result = std::move(result);
    return run;
}

}  // namespace p2evq
