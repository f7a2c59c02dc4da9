#include "core/cases/inspection.h"

#include "core/audit/memory_subjects.h"
#include "core/base/statistics.h"
#include "core/signal/r_peaks.h"

namespace p2evq {
namespace {

constexpr float absentValue = std::numeric_limits<float>::quiet_NaN();

EcgScale scaleOfEcg(const MinMaxPyramid& ecg) {
    constexpr auto blockSamples = static_cast<std::ptrdiff_t>(3 * modelRateHz);  // Holds a beat at any rate.
    const std::span<const float> samples = ecg.values();
    std::vector<double> some;
    for (std::size_t i = 0; i < samples.size(); i += samples.size() / 100'000 + 1) {
        if (std::isfinite(samples[i])) some.push_back(samples[i]);
    }
    return {ecg.typicalExtent(blockSamples), some.empty() ? 0 : static_cast<float>(median(std::move(some)))};
}

void addBeatSeries(Inspection& inspection) {
    const std::vector<Beat>& beats = inspection.beats();
    std::vector<float> rateBpm(beats.size(), absentValue);
    std::vector<double> knownRates;
    inspection.flags.resize(beats.size());
    for (std::size_t beat = 0; beat < beats.size(); ++beat) {
        inspection.flags[beat].poor = !beats[beat].usable();
        if (!beats[beat].usable()) continue;
        ++inspection.usableBeats;
        const double interval = intervalBefore(*inspection.pulses, beat);
        if (!(interval > 0) || !beats[beat - 1].usable()) continue;
        rateBpm[beat] = static_cast<float>(60 / interval);
        knownRates.push_back(rateBpm[beat]);
    }
    inspection.rateBpm = IndexedSeries(std::move(rateBpm));
    inspection.medianRateBpm = median(std::move(knownRates));
}

bool memoryHolds(const ModelInfo& info, const Recording& recording) {
    // Only records of this name can be this file, and looking up all their paths would be slow.
    ModelInfo named = info;
    std::erase_if(named.records, [&](const SourceRecord& record) { return record.name != recording.name; });
    return !withholdsSubjects(info) && MemorySubjects(named).holds(recording.subject, recording.path);
}

EvidenceTrack trackOf(const Analysis& analysis, Finding finding, const FindingSkill& skill) {
    EvidenceTrack track{{}, {0}, {0}, evidenceStretches(analysis, finding, skill), {}};
    track.coverage = Coverage(track.stretches);
    std::vector<float> shares;
    shares.reserve(analysis.codes.size());
    for (const Evidence& evidence : analysis.pseudoEcg.evidence) {
        const float share = shares.emplace_back(evidence[finding]);
        track.sumBefore.push_back(track.sumBefore.back() + (std::isnan(share) ? 0 : share));
        track.knownBefore.push_back(track.knownBefore.back() + (std::isnan(share) ? 0 : 1));
    }
    track.shares = IndexedSeries(std::move(shares));
    return track;
}

/// A beat beside a blank is drawn a little beyond its span, and that tip is personal too.
std::vector<TimeSpan> personalSpansToTheirEdges(const PseudoEcg& pseudo) {
    const auto edgeNear = [&pseudo](double seconds, int direction) {
        constexpr int longestTipSamples = 30;
        std::ptrdiff_t i = std::llround(seconds * modelRateHz);
        for (int step = 0; step < longestTipSamples; ++step, i += direction) {
            if (i < 0 || i >= std::ssize(pseudo.samples) || std::isnan(pseudo.samples[i]))
                return seconds + direction * step / modelRateHz;
        }
        return seconds;
    };
    std::vector<TimeSpan> spans = pseudo.personalSpans;
    for (TimeSpan& span : spans) span = {edgeNear(span.startSeconds, -1), edgeNear(span.endSeconds, 1)};
    return spans;
}

std::shared_ptr<Inspection> inspectPpg(const InspectionSource& source) {
    auto inspection = std::make_shared<Inspection>();
    static_cast<InspectionSource&>(*inspection) = source;
    inspection->endSeconds = source.recording->ppg.signal.durationSeconds();
    inspection->ppg = MinMaxPyramid(source.pulses->ppg);
    addBeatSeries(*inspection);
    inspection->poor = Coverage(source.pulses->stretches);
    if (!source.analysis) return inspection;
    inspection->pseudoEcg = MinMaxPyramid(source.analysis->pseudoEcg.samples);
    inspection->pseudoScale = scaleOfEcg(inspection->pseudoEcg);
    inspection->flags = flagBeats(source.model->codebook(), source.model->info().farDistance, *source.analysis);
    for (const Finding finding : allFindings) {
        inspection->evidence[finding] =
            trackOf(*source.analysis, finding, source.model->info().findings.skills[finding]);
    }
    inspection->personal = Coverage(personalSpansToTheirEdges(source.analysis->pseudoEcg));
    if (const PersonPtr person = source.analysis->person())
        inspection->personWarnings = personMismatches(*person, *source.recording);
    inspection->seenInTraining = memoryHolds(source.model->info(), *source.recording);
    return inspection;
}

void padFront(std::vector<float>& samples, double seconds) {
    samples.insert(samples.begin(), static_cast<std::size_t>(seconds * modelRateHz), absentValue);
}

void delayAnalysis(Analysis& analysis, double seconds) {
    padFront(analysis.pulses.ppg, seconds);
    padFront(analysis.pseudoEcg.samples, seconds);
    padFront(analysis.pseudoEcg.spread, seconds);
    for (Beat& beat : analysis.pulses.beats) {
        beat.peakSeconds += seconds;
        beat.upstrokeSeconds += seconds;
    }
    for (std::vector<BadStretch>* stretches : {&analysis.pulses.stretches, &analysis.pseudoEcg.hiddenBeats}) {
        for (BadStretch& stretch : *stretches) {
            stretch.startSeconds += seconds;
            stretch.endSeconds += seconds;
        }
    }
    for (TimeSpan& span : analysis.pseudoEcg.personalSpans)
        span = {span.startSeconds + seconds, span.endSeconds + seconds};
    for (BeatCode& code : analysis.codes) {
        code.anchorSeconds += seconds;
        code.enrolled = false;  // It was judged at the wrong time, and a preview is not scored.
    }
}

}  // namespace

float EvidenceTrack::meanShare(std::size_t begin, std::size_t end) const {
    const int known = knownBefore[end] - knownBefore[begin];
    return known > 0 ? static_cast<float>((sumBefore[end] - sumBefore[begin]) / known) : unknownShare;
}

InspectionPtr inspect(const InspectionSource& source, const InspectionPtr& previous, Progress& progress) {
    const auto& [recording, pulses, model, analysis] = source;
    std::shared_ptr<Inspection> inspection = inspectPpg(source);
    if (!recording->ecg) return inspection;
    if (previous && !previous->preview && previous->recording == recording) {
        inspection->trueEcg = previous->trueEcg;
        inspection->ecgLoss = previous->ecgLoss;
    } else {
        EcgTrack track = detectRPeaks(recording->ecg->signal, progress);
        inspection->ecgLoss = findEcgLoss(track, *pulses);
        inspection->trueEcg = std::make_shared<IndexedSeries>(std::move(track.ecg));
    }
    inspection->trueScale = scaleOfEcg(*inspection->trueEcg);
    if (!analysis) return inspection;
    progress.checkCancelled();
    const BeatEstimate control =
        analysis->personal ? analysis->personal->memory->medianBeat() : model->meanBeat(analysis->retrieval.excluded);
    inspection->meanBeatEcg = synthesiseOneBeat(*model, *pulses, analysis->codes, control).samples;
    progress.checkCancelled();
    inspection->estimatedLagSeconds = estimateLag(analysis->pseudoEcg.samples, inspection->trueEcg->values());
    progress.checkCancelled();
    inspection->meanBeatLagSeconds = estimateLag(inspection->meanBeatEcg, inspection->trueEcg->values()).value_or(0);
    return inspection;
}

InspectionPtr inspectPreview(const ModelPtr& model, const std::shared_ptr<const Recording>& recording,
                             const RetrievalOptions& retrieval, const PersonPtr& person, TimeSpan span,
                             Progress& progress) {
    // A whole second is a whole number of samples at modelRateHz.
    const double startSeconds = std::floor(std::max(0.0, span.startSeconds));
    const Signal ppg = signalWithin(recording->ppg.signal, {startSeconds, span.endSeconds});
    auto analysis = std::make_shared<Analysis>(
        analyse(*model, *recording, detectPulses(ppg, progress), retrieval, person, progress));
    delayAnalysis(*analysis, startSeconds);
    std::shared_ptr<Inspection> inspection = inspectPpg({recording, {analysis, &analysis->pulses}, model, analysis});
    inspection->preview = true;
    inspection->startSeconds = startSeconds;
    inspection->endSeconds = startSeconds + ppg.durationSeconds();
    if (recording->ecg) {
        std::vector<float> ecg =
            detectRPeaks(signalWithin(recording->ecg->signal, {startSeconds, span.endSeconds}), progress).ecg;
        inspection->estimatedLagSeconds = estimateLag(
            inspection->pseudoEcg.values().subspan(static_cast<std::size_t>(startSeconds * modelRateHz)), ecg);
        padFront(ecg, startSeconds);
        inspection->trueEcg = std::make_shared<IndexedSeries>(std::move(ecg));
        inspection->trueScale = scaleOfEcg(*inspection->trueEcg);
    }
    return inspection;
}

ComparisonPtr compareWithTrueEcg(const Inspection& inspection, double lagSeconds, Progress& progress) {
    if (!inspection.trueEcg || !inspection.analysis || inspection.preview) return nullptr;
    const Analysis& analysis = *inspection.analysis;
    return std::make_shared<Comparison>(measureAgreement(analysis.codes, {analysis.pseudoEcg.samples, lagSeconds},
                                                         {inspection.meanBeatEcg, inspection.meanBeatLagSeconds},
                                                         inspection.trueEcg->values(), progress));
}

BeatDetail detailOfBeat(const Inspection& inspection, std::size_t beat) {
    const Model& model = *inspection.model;
    const Analysis& analysis = *inspection.analysis;
    BeatCandidates candidates = candidatesOfBeat(model, analysis, beat);
    BeatDetail detail{queryPatch(model, analysis.pulses, beat),
                      model.codebook().prototype(analysis.codes[beat].token),
                      studyCandidates(model.info(), std::move(candidates.population)),
                      {},
                      candidates.reason};
    detail.population.evidence = analysis.pseudoEcg.evidence.at(beat);  // Unknown for a poor beat.
    if (!candidates.personal.items.empty())
        detail.personal = studyCandidates(detail.population, *analysis.personal, candidates.personal);
    return detail;
}

}  // namespace p2evq
