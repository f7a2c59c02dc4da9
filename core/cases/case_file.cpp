#include "core/cases/case_file.h"

#include <nlohmann/json.hpp>

#include "core/audit/audit_file.h"
#include "core/base/files.h"
#include "core/base/platform.h"
#include "core/base/sha256.h"
#include "core/cases/agreement.h"
#include "core/cases/person_file.h"
#include "core/inference/personal_notice.h"

namespace p2evq {

namespace fs = std::filesystem;

namespace {

using CaseJson = nlohmann::ordered_json;

constexpr const char* caseFormatName = "p2evq-case";

/// A value that JSON allows and a case does not.
struct BadCaseValue : std::exception {};

double boundedNumber(const CaseJson& json, double low, double high) {
    const auto value = json.get<double>();
    if (value < low || value > high) throw BadCaseValue();
    return value;
}

double caseSeconds(const CaseJson& json) {
    return boundedNumber(json, 0, 1e9);
}

Polarity casePolarity(const CaseJson& json) {
    if (const auto polarity = polarityNamed(json.get<std::string>())) return *polarity;
    throw BadCaseValue();
}

CaseJson numberOrNull(const std::optional<double>& value) {
    return value ? CaseJson(*value) : CaseJson();
}

CaseJson fileReference(const fs::path& file, const fs::path& folder) {
    if (file.empty()) return {{"path", ""}, {"relative_path", ""}};
    // Only folders are resolved: a linked header has its signal files beside the link.
    const fs::path absolute = fs::weakly_canonical(fs::absolute(file).parent_path()) / file.filename();
    return {{"path", genericText(absolute)}, {"relative_path", absolute.lexically_relative(folder).generic_string()}};
}

fs::path referencedFile(const CaseJson& reference, const fs::path& folder) {
    fs::path stored = reference.at("path").get<std::string>();
    if (stored.empty()) return {};
    const fs::path relative = reference.at("relative_path").get<std::string>();
    std::error_code error;
    for (const fs::path& place : {folder / relative, stored, folder / stored.filename()}) {
        if (fs::exists(place, error)) return place.lexically_normal();
    }
    return stored;
}

fs::path folderOfCase(const fs::path& path) {
    return fs::weakly_canonical(fs::absolute(path)).parent_path();
}

Case parseCase(const CaseJson& json, const fs::path& folder) {
    Case result;
    const CaseJson& recording = json.at("recording");
    result.recordingPath = referencedFile(recording, folder);
    result.fingerprint = recording.at("ppg_sha256");
    result.import.channel = recording.at("channel");
    result.import.ecgChannel = recording.at("ecg_channel");
    if (!recording.at("rate_hz").is_null()) result.import.rateHz = boundedNumber(recording["rate_hz"], 1e-3, 1e9);
    result.import.polarity = casePolarity(recording.at("polarity"));
    result.import.ecgPolarity = casePolarity(recording.at("ecg_polarity"));
    result.import.segment = static_cast<std::size_t>(boundedNumber(recording.at("segment"), 0, 1e12));
    result.modelPath = referencedFile(json.at("model"), folder);
    result.modelId = json["model"].at("id");
    result.candidates = static_cast<int>(boundedNumber(json.at("candidates"), 1, 1e6));
    if (!json.at("lag_s").is_null()) {
        result.lagSeconds = boundedNumber(json["lag_s"], earliestLagSeconds, latestLagSeconds);
    }
    result.positionSeconds = caseSeconds(json.at("position_s"));
    for (const CaseJson& time : json.at("removed_beats_s"))
        result.work.edits.removedSeconds.push_back(caseSeconds(time));
    for (const CaseJson& time : json.at("added_beats_s")) result.work.edits.addedSeconds.push_back(caseSeconds(time));
    for (const CaseJson& note : json.at("notes")) {
        result.work.notes.push_back({caseSeconds(note.at("start_s")), caseSeconds(note.at("end_s")), note.at("text")});
    }
    std::ranges::stable_sort(result.work.notes, {}, &CaseNote::startSeconds);
    return result;
}

}  // namespace

bool CaseWork::operator==(const CaseWork& other) const {
    const bool samePerson = person && other.person ? person->id == other.person->id : person == other.person;
    return samePerson && edits == other.edits && notes == other.notes;
}

const CaseNote* CaseWork::noteAt(double startSeconds, double endSeconds) const {
    const bool onBeat = endSeconds <= startSeconds;
    const double tolerance = onBeat ? beatMatchSeconds : 1e-3;
    const auto found = std::ranges::find_if(notes, [&](const CaseNote& note) {
        return note.onBeat() == onBeat && std::abs(note.startSeconds - startSeconds) < tolerance &&
               std::abs(note.endSeconds - endSeconds) < tolerance;
    });
    return found == notes.end() ? nullptr : &*found;
}

void CaseWork::setNote(const CaseNote& note) {
    if (const CaseNote* old = noteAt(note.startSeconds, note.endSeconds))
        notes.erase(notes.begin() + (old - notes.data()));
    if (note.text.empty()) return;
    notes.insert(std::ranges::upper_bound(notes, note.startSeconds, {}, &CaseNote::startSeconds), note);
}

void CaseWork::moveBeat(double fromSeconds, double toSeconds) {
    edits.remove(fromSeconds);
    edits.add(toSeconds);
    const CaseNote* note = noteAt(fromSeconds, fromSeconds);
    if (note == nullptr) return;
    std::string text = note->text;
    setNote({fromSeconds, fromSeconds, ""});
    if (const CaseNote* other = noteAt(toSeconds, toSeconds)) text = other->text + '\n' + text;
    setNote({toSeconds, toSeconds, text});
}

std::string fingerprintOf(const Recording& recording) {
    const Signal& ppg = recording.ppg.signal;
    return Sha256().add(&ppg.rateHz, 1).add(ppg.samples.data(), ppg.samples.size()).hex();
}

void saveCase(const fs::path& path, const Case& saved) {
    const PersonPtr& person = saved.work.person;
    requireSafeOutputs({path}, {filesOfRecording(saved.recordingPath),
                                {saved.modelPath, auditPath(saved.modelPath)},
                                person ? person->files : Paths()});
    const fs::path folder = folderOfCase(path);
    CaseJson recording = fileReference(saved.recordingPath, folder);
    recording["ppg_sha256"] = saved.fingerprint;
    recording["channel"] = saved.import.channel;
    recording["ecg_channel"] = saved.import.ecgChannel;
    recording["rate_hz"] = numberOrNull(saved.import.rateHz);
    recording["polarity"] = nameOf(saved.import.polarity);
    recording["ecg_polarity"] = nameOf(saved.import.ecgPolarity);
    recording["segment"] = saved.import.segment;
    CaseJson model = fileReference(saved.modelPath, folder);
    model["id"] = saved.modelId;
    CaseJson notes = CaseJson::array();
    for (const CaseNote& note : saved.work.notes) {
        notes.push_back({{"start_s", note.startSeconds}, {"end_s", note.endSeconds}, {"text", note.text}});
    }
    CaseJson json = {{"format", caseFormatName},
                     {"format_version", person ? caseFormatVersion : 1},
                     {"notice", (person ? personalNotice(*person) : pseudoEcgNotice()).english()},
                     {"recording", recording},
                     {"model", model},
                     {"candidates", saved.candidates},
                     {"lag_s", numberOrNull(saved.lagSeconds)},
                     {"position_s", saved.positionSeconds},
                     {"removed_beats_s", saved.work.edits.removedSeconds},
                     {"added_beats_s", saved.work.edits.addedSeconds},
                     {"notes", notes}};
    if (person) json["person"] = CaseJson::parse(personText(*person));
    writeFile(path, json.dump(2, ' ', false, CaseJson::error_handler_t::replace) + '\n');
}

Case openCase(const fs::path& path) {
    const auto damaged = [&] {
        return Error(msg("%1 is damaged or is not a case file. Open the recording itself.", path));
    };
    const std::string text = readFile(path, largestPersonBytes);
    try {
        const CaseJson json = CaseJson::parse(text);
        if (json.at("format") != caseFormatName) throw damaged();
        if (boundedNumber(json.at("format_version"), 1, 1e9) > caseFormatVersion) {
            throw Error(msg("%1 was saved by a newer version of this program. Update to open it.", path));
        }
        Case opened = parseCase(json, folderOfCase(path));
        if (json.contains("person"))
            opened.work.person = std::make_shared<Person>(personFromText(json["person"].dump(), path));
        return opened;
    } catch (const CaseJson::exception&) {
        throw damaged();
    } catch (const BadCaseValue&) {
        throw damaged();
    }
}

std::vector<Message> caseMismatches(const Case& saved, const std::string& fingerprint, const std::string& modelId) {
    std::vector<Message> mismatches;
    if (fingerprint != saved.fingerprint) {
        mismatches.push_back(
            msg("The recording has changed since this case was saved. Check that its notes and beat edits still fit."));
    }
    if (modelId != saved.modelId && !saved.modelId.empty()) {
        mismatches.push_back(msg("This case was saved with another model (%1), so its tokens and pseudo-ECG differ.",
                                 saved.modelPath.filename()));
    }
    return mismatches;
}

}  // namespace p2evq
