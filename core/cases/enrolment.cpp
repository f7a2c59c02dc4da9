#include "core/cases/enrolment.h"

#include <algorithm>
#include <cmath>
#include <map>

#include "core/base/sha256.h"
#include "core/formats/import_ecg.h"
#include "core/formats/subject_ids.h"
#include "core/signal/likeness.h"
#include "core/signal/resample.h"

namespace p2evq {
namespace {

constexpr std::ptrdiff_t fewestCleanBeats = 5;  // A clinic's strip of 10 s has them at any rate over 40 a minute.

std::string digestOfSubject(const std::string& subject) {
    return subject.empty() ? "" : Sha256().add(subjectKey(subject)).hex();
}

/// Equal for the spellings of one lead, such as "II", "Lead II" and "ECG MLII".
std::string leadKey(const std::string& name) {
    std::string key;
    for (const char c : name.substr(0, name.find(','))) {
        if (c >= 'A' && c <= 'Z') key += static_cast<char>(c - 'A' + 'a');
        if ((c >= 'a' && c <= 'z') || (c >= '0' && c <= '9')) key += c;
    }
    for (const std::string_view prefix : {"ecg", "ekg", "lead", "ml"}) {
        if (key.starts_with(prefix)) key.erase(0, prefix.size());
    }
    return key;
}

Signal stripSignal(const Signal& signal, TimeSpan span) {
    constexpr double highestRateHz = 1000;
    Signal part = signalWithin(signal, span);
    if (part.rateHz <= highestRateHz) return part;
    return {resample(part.samples, part.rateHz, highestRateHz), highestRateHz};
}

std::ptrdiff_t ordinaryBeatsOf(const Person& person) {
    return std::ranges::count_if(person.beats, [](const PersonalBeat& beat) { return !has(beat.findings, Ectopic); });
}

/// The recording's PPG may be empty.
std::vector<PersonalStrip> stripsOf(const Recording& recording, TimeSpan span, Progress& progress) {
    constexpr int mostStrips = 10;
    constexpr double stripSeconds = 60;
    if (!recording.ecg) throw Error(msg("%1 has no ECG to enrol. Choose a recording that has one.", recording.name));
    const Signal& ecg = recording.ecg->signal;
    const double from = std::max(0.0, span.startSeconds);
    const double length = std::min(span.endSeconds, ecg.durationSeconds()) - from;
    if (!(length > 0)) {
        throw Error(msg("The ECG of %1 lasts %2 s, so it has nothing in the span to enrol. Choose an earlier one.",
                        recording.name, std::round(10 * ecg.durationSeconds()) / 10));
    }
    const bool whole = length <= mostStrips * stripSeconds;
    if (!whole) progress.note(msg("Keeping %1 single minutes from all over %2.", mostStrips, recording.name));
    std::vector<PersonalStrip> strips;
    for (int i = 0; i < (whole ? 1 : mostStrips); ++i) {
        const double start = from + (whole ? 0 : std::floor(i * (length - stripSeconds) / (mostStrips - 1)));
        const TimeSpan part{start, start + (whole ? length : stripSeconds)};
        PersonalStrip strip{
            recording.name,         digestOfSubject(recording.subject),     recording.simulated, start, recording.start,
            stripSignal(ecg, part), stripSignal(recording.ppg.signal, part)};
        if (strip.start) strip.start->seconds += start;
        if (strip.ppg.samples.empty()) strip.ppg = {};
        strips.push_back(std::move(strip));
    }
    return strips;
}

void requireEnoughBeats(const Person& person, const std::string& names) {
    if (ordinaryBeatsOf(person) >= fewestCleanBeats) return;
    const auto isFlat = [](const StripTracks& tracks) { return finiteRuns(tracks.ecg.ecg).empty(); };
    if (std::ranges::all_of(person.tracks, isFlat)) {
        throw Error(msg("The ECG (%1) of %2 is flat or missing in the span to enrol. Choose another span or lead.",
                        person.lead, names));
    }
    throw Error(
        msg("Too few clean heartbeats to enrol in the ECG (%1) of %2: %3, where %4 are needed. Choose a longer or "
            "cleaner span.",
            person.lead, names, ordinaryBeatsOf(person), fewestCleanBeats));
}

/// With the PPG if the file has one, and otherwise with an empty one.
Recording openForEnrolment(const std::filesystem::path& path, const ImportOptions& options, Progress& progress) {
    const std::unique_ptr<Source> source = openSource(path, progress);
    try {
        Recording paired = importRecording(*source, options, progress).recording;
        if (paired.ecg) return paired;
    } catch (const Error&) {
        if (!options.channel.empty()) throw;  // Whatever else is wrong, reading the ECG alone says so too.
    }
    EcgRecording alone = importEcg(*source, options, progress);
    Recording recording;
    recording.name = std::move(alone.name);
    recording.subject = std::move(alone.subject);
    recording.ecg = std::move(alone.ecg);
    recording.notes = std::move(alone.notes);
    recording.start = alone.start;
    return recording;
}

/// Without the strips that gave no beat, so that the notice names only what is used.
Person withoutUnusedStrips(Person person, Progress& progress) {
    std::vector<bool> used(person.strips.size());
    for (const PersonalBeat& beat : person.beats) used[beat.strip] = true;
    if (std::ranges::count(used, false) == 0 || person.beats.empty()) return person;
    std::vector<PersonalStrip> strips;
    for (std::size_t i = 0; i < used.size(); ++i) {
        if (used[i]) strips.push_back(std::move(person.strips[i]));
    }
    return makePerson(person.lead, std::move(strips), progress);
}

}  // namespace

PersonPtr enrol(const Recording& recording, TimeSpan span, Progress& progress) {
    std::vector<PersonalStrip> strips = stripsOf(recording, span, progress);
    Person person = withoutUnusedStrips(makePerson(recording.ecg.value().name, std::move(strips), progress), progress);
    requireEnoughBeats(person, recording.name);
    return std::make_shared<Person>(std::move(person));
}

PersonPtr enrolFiles(const EnrolOptions& options, Progress& progress) {
    std::map<std::string, std::pair<std::string, std::vector<PersonalStrip>>> leads;
    std::vector<std::string> names;
    std::vector<std::string> leadOfName;
    std::string firstSubject;
    Paths files;
    for (const std::filesystem::path& path : options.paths) {
        const Recording recording = openForEnrolment(path, options.import, progress);
        for (const Message& note : recording.notes) progress.note(note);
        if (firstSubject.empty()) firstSubject = recording.subject;
        if (!recording.subject.empty() && !isSamePerson(firstSubject, recording.subject)) {
            progress.warn(
                msg("%1 has another subject id than the recordings before it. Check that they are of one person.",
                    recording.name));
        }
        names.push_back(recording.name);
        leadOfName.push_back(recording.ecg.value().name);
        auto& [lead, strips] = leads[leadKey(leadOfName.back())];
        if (strips.empty()) lead = leadOfName.back();
        std::ranges::move(stripsOf(recording, options.span, progress), std::back_inserter(strips));
        std::ranges::move(filesOfRecording(path), std::back_inserter(files));
    }

    progress.stage(msg("Finding clean heartbeats"));
    Person best;
    for (auto& [key, group] : leads) {
        Person person = withoutUnusedStrips(makePerson(group.first, std::move(group.second), progress), progress);
        if (best.strips.empty() || ordinaryBeatsOf(person) > ordinaryBeatsOf(best)) best = std::move(person);
    }
    requireEnoughBeats(best, joined(names));
    for (std::size_t i = 0; i < names.size(); ++i) {
        if (leadKey(leadOfName[i]) != leadKey(best.lead)) {
            progress.warn(msg("%1 is left out: its lead is %2, and must not be mixed with %3. Enrol it on its own.",
                              names[i], leadOfName[i], best.lead));
        } else if (std::ranges::count(best.strips, names[i], &PersonalStrip::recording) == 0) {
            progress.warn(
                msg("%1 is left out: it has no clean heartbeat like those of the other recordings.", names[i]));
        }
    }
    if (std::ranges::none_of(best.strips, looksLikeEcg, &PersonalStrip::ecg))
        progress.warn(msg("The channel %1 does not look like an ECG. Check it, or name another.", best.lead));
    best.files = std::move(files);
    return std::make_shared<Person>(std::move(best));
}

std::vector<Message> personMismatches(const Person& person, const Recording& recording) {
    const std::string digest = digestOfSubject(recording.subject);
    const auto isOthers = [&](const PersonalStrip& strip) {
        return !digest.empty() && !strip.subjectDigest.empty() && strip.subjectDigest != digest;
    };
    const auto other = std::ranges::find_if(person.strips, isOthers);
    if (other == person.strips.end()) return {};
    return {msg("%1 has another subject id than the enrolled %2. Check that they are of one person.", recording.name,
                other->recording)};
}

std::optional<EcgLoss> findEcgLoss(const EcgTrack& ecg, const PulseTrack& pulses) {
    constexpr double shortestLossSeconds = 20;
    constexpr double offeredSeconds = 60;
    constexpr double marginSeconds = 2;  // A lead that comes off is noisy first.
    constexpr std::ptrdiff_t fewestBeats = 10;
    const std::vector<bool> isClean = inCleanEcg(ecg);
    std::vector<double> clean;
    for (std::size_t i = 0; i < isClean.size(); ++i) {
        if (isClean[i]) clean.push_back(ecg.rPeakSeconds[i]);
    }
    std::optional<EcgLoss> loss;
    std::ptrdiff_t mostPulses = fewestBeats - 1;
    for (std::size_t i = 0; i < clean.size(); ++i) {
        const double until = i + 1 < clean.size() ? clean[i + 1] : static_cast<double>(pulses.ppg.size()) / modelRateHz;
        if (until - clean[i] < shortestLossSeconds) continue;
        const auto pulseAt = [&](double seconds) {
            return std::ranges::lower_bound(pulses.beats, seconds, {}, &Beat::peakSeconds);
        };
        const std::ptrdiff_t count = std::count_if(pulseAt(clean[i]), pulseAt(until), std::mem_fn(&Beat::usable));
        const double end = std::floor(clean[i] - marginSeconds);
        const TimeSpan span{std::max(0.0, end - offeredSeconds), end};
        const std::ptrdiff_t before =
            std::ranges::lower_bound(clean, end) - std::ranges::lower_bound(clean, span.startSeconds);
        if (count <= mostPulses || before < fewestBeats) continue;
        mostPulses = count;
        loss = EcgLoss{clean[i], span};
    }
    return loss;
}

}  // namespace p2evq
