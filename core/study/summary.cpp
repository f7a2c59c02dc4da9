#include "core/study/summary.h"

#include "core/cases/inspection.h"

namespace p2evq {
namespace {

std::vector<SketchSlice> sketchOf(const Inspection& inspection) {
    constexpr double notableCoverage = 0.25;
    constexpr double poorCoverage = 0.5;
    const double sliceSeconds = inspection.endSeconds / sketchSlices;
    if (!(sliceSeconds > 0)) return {};
    std::vector<SketchSlice> slices(sketchSlices);
    for (std::size_t i = 0; i < sketchSlices; ++i) {
        const double from = static_cast<double>(i) * sliceSeconds;
        slices[i].poor = inspection.poor.share(from, from + sliceSeconds) > poorCoverage;
        for (const Finding finding : allFindings) {
            if (inspection.evidence[finding].coverage.share(from, from + sliceSeconds) >= notableCoverage)
                slices[i].findings |= only(finding);
        }
    }
    const auto sliceAt = [&](double seconds) {
        return static_cast<std::size_t>(std::clamp(seconds / sliceSeconds, 0.0, sketchSlices - 1.0));
    };
    const std::vector<Beat>& beats = inspection.beats();
    const std::span<const float> rates = inspection.rateBpm.values();
    for (std::size_t beat = 1; beat < beats.size(); ++beat) {
        if (std::isnan(rates[beat])) continue;
        const auto bpm = static_cast<std::uint8_t>(std::lround(std::clamp(rates[beat], 1.0F, 255.0F)));
        // In a short recording, one interval spans several slices.
        for (std::size_t i = sliceAt(beats[beat - 1].peakSeconds); i <= sliceAt(beats[beat].peakSeconds); ++i) {
            slices[i].lowestBpm = slices[i].lowestBpm == 0 ? bpm : std::min(slices[i].lowestBpm, bpm);
            slices[i].highestBpm = std::max(slices[i].highestBpm, bpm);
        }
    }
    return slices;
}

void summariseBeats(const Inspection& inspection, RecordingSummary& summary) {
    const Analysis& analysis = *inspection.analysis;
    summary.beats = inspection.beats().size();
    summary.usableBeats = inspection.usableBeats;
    summary.usableShare = 0;
    if (summary.usableBeats == 0) return;
    summary.usableShare = 1 - inspection.poor.share(0, inspection.endSeconds);
    summary.pulseRateBpm = inspection.medianRateBpm;
    for (const Finding finding : allFindings)
        summary.evidence[finding] = inspection.evidence[finding].meanShare(0, summary.beats);

    const auto shareOf = [&](std::ptrdiff_t count) {
        return static_cast<double>(count) / static_cast<double>(summary.usableBeats);
    };
    summary.farShare = shareOf(std::ranges::count_if(inspection.flags, &BeatFlags::farFromCode));
    if (analysis.personal) summary.personalShare = shareOf(std::ranges::count(analysis.pseudoEcg.personalShare, 1.0F));

    std::map<Token, CodeUse> uses;
    for (std::size_t index = 0; index < summary.beats; ++index) {
        const Beat& beat = inspection.beats()[index];
        const Token token = analysis.codes[index].token;
        if (!beat.usable()) continue;
        ++uses.try_emplace(token, CodeUse{token, 0, static_cast<float>(beat.peakSeconds)}).first->second.beats;
    }
    summary.codes.reserve(uses.size());
    for (const auto& [token, use] : uses) summary.codes.push_back(use);
}

}  // namespace

const CodeUse* RecordingSummary::useOf(Token token) const {
    const auto use = std::ranges::lower_bound(codes, token, {}, &CodeUse::token);
    return use != codes.end() && use->token == token ? &*use : nullptr;
}

void summarise(const ModelPtr& model, const std::shared_ptr<const Recording>& recording,
               const std::shared_ptr<const Analysis>& analysis, RecordingSummary& summary, Progress& progress) {
    const InspectionPtr inspection =
        inspect({recording, {analysis, &analysis->pulses}, model, analysis}, nullptr, progress);
    summary.analysed = true;
    summary.name = recording->name;
    summary.subject = recording->subject;
    summary.format = recording->format;
    summary.ppgChannel = recording->ppg.name;
    summary.ecgChannel = recording->ecg ? recording->ecg->name : "";
    summary.rateHz = recording->ppg.signal.rateHz;
    summary.ppgInverted = recording->ppg.inverted;
    summary.simulated = inspection->simulated() || (analysis->personal && analysis->person()->simulated());
    summary.notice = noticeOf(*analysis).english();
    summary.durationSeconds = inspection->endSeconds;
    summary.sketch = sketchOf(*inspection);
    summariseBeats(*inspection, summary);

    if (!inspection->estimatedLagSeconds) return;
    const ComparisonPtr comparison = compareWithTrueEcg(*inspection, *inspection->estimatedLagSeconds, progress);
    if (comparison->agreement.beatsCompared == 0) return;
    summary.agreement = comparison->agreement.meanRetrieved;
    summary.meanBeatAgreement = comparison->agreement.meanOfMeanBeat;
}

}  // namespace p2evq
