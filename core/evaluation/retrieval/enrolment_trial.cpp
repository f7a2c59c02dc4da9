#include "core/evaluation/retrieval/enrolment_trial.h"

#include <algorithm>

#include "core/cases/enrolment.h"

namespace p2evq {
namespace {

constexpr double shortestTrialSeconds = 19;  // One window of waveform r, and its margins.

Recording partOfRecording(const Recording& recording, TimeSpan span) {
    Recording part;
    part.ppg.signal = signalWithin(recording.ppg.signal, span);
    part.ecg = Channel{recording.ecg.value().name, "", signalWithin(recording.ecg.value().signal, span)};
    return part;
}

}  // namespace

EnrolmentTrial::EnrolmentTrial(const Model& model, const RetrievalOptions& retrieval, const TrialOptions& options)
    : model_(model), retrieval_(retrieval) {
    result_.enrolSeconds = options.enrolSeconds;
    result_.scoreFromSeconds = options.scoreFromSeconds.value_or(2 * options.enrolSeconds);
    result_.ecgAlone = options.ecgAlone;
    if (result_.scoreFromSeconds < result_.enrolSeconds)
        throw Error(msg("Enrolled beats must not be scored. Score from %1 s or later.", result_.enrolSeconds));
}

void EnrolmentTrial::add(const Recording& recording, Progress& progress) {
    const Recording later = partOfRecording(recording, {result_.scoreFromSeconds, wholeRecording.endSeconds});
    const Signal& laterEcg = later.ecg.value().signal;
    if (std::min(later.ppg.signal.durationSeconds(), laterEcg.durationSeconds()) < shortestTrialSeconds) return;
    ++result_.recordings;
    const Analysis population = analyse(model_, later, retrieval_, progress);
    const EcgTrack ecg = detectRPeaks(laterEcg, progress);
    const RhythmTruth truth(population.pulses, ecg);
    population_.add(truth, population.codes, population.pseudoEcg.samples, progress);
    drawnBeats_ += static_cast<double>(std::ranges::count_if(population.pulses.beats, &Beat::usable));

    Recording start = partOfRecording(recording, {0, result_.enrolSeconds});
    if (result_.ecgAlone) start.ppg = {};
    PersonPtr person;
    try {
        person = enrol(start, wholeRecording, progress);
    } catch (const Error&) {
        for (TraceTally* tally : {&personal_, &medianBeat_})
            tally->add(truth, population.codes, population.pseudoEcg.samples, progress);
        return;
    }
    ++result_.enrolled;
    const Analysis personal = reanalyse(model_, later, population, retrieval_, person, progress);
    personal_.add(truth, personal.codes, personal.pseudoEcg.samples, progress);
    personalBeats_ += static_cast<double>(std::ranges::count(personal.pseudoEcg.personalShare, 1.0F));
    const PseudoEcg control =
        synthesiseOneBeat(model_, population.pulses, population.codes, personal.personal->memory->medianBeat());
    medianBeat_.add(truth, population.codes, control.samples, progress);
}

PersonalFidelity EnrolmentTrial::result() const {
    if (result_.recordings == 0) {
        throw Error(msg("No recording lasts the %1 s that enrolling and scoring need. Enrol less, or score earlier.",
                        result_.scoreFromSeconds + shortestTrialSeconds));
    }
    PersonalFidelity result = result_;
    result.personalShare = drawnBeats_ > 0 ? personalBeats_ / drawnBeats_ : 0;
    result.population = population_.scores();
    result.personal = personal_.scores();
    result.medianBeat = medianBeat_.scores();
    return result;
}

}  // namespace p2evq
