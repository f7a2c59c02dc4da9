#include "core/cases/person_file.h"

#include <bit>
#include <cstring>
#include <nlohmann/json.hpp>

#include "core/base/base64.h"

namespace p2evq {
namespace {

using PersonJson = nlohmann::ordered_json;

constexpr const char* personFormatName = "p2evq-person";
static_assert(std::endian::native == std::endian::little, "Samples are stored as little-endian floats.");

/// A value that JSON allows and a person file does not.
struct BadPersonValue : std::exception {};

double personNumber(const PersonJson& json, double low, double high) {
    const auto value = json.get<double>();
    if (value < low || value > high) throw BadPersonValue();
    return value;
}

PersonJson jsonOfSignal(const Signal& signal) {
    if (signal.samples.empty()) return nullptr;
    return {{"rate_hz", signal.rateHz}, {"float32_base64", toBase64(std::as_bytes(std::span(signal.samples)))}};
}

Signal signalOfJson(const PersonJson& json) {
    constexpr double longestStripSeconds = 3600;
    const std::string raw = fromBase64(json.at("float32_base64").get_ref<const std::string&>()).value_or("");
    if (raw.size() < sizeof(float)) throw BadPersonValue();
    Signal signal{std::vector<float>(raw.size() / sizeof(float)), personNumber(json.at("rate_hz"), 1e-3, 1e6)};
    if (signal.durationSeconds() > longestStripSeconds) throw BadPersonValue();
    std::memcpy(signal.samples.data(), raw.data(), signal.samples.size() * sizeof(float));
    return signal;
}

PersonalStrip stripOfJson(const PersonJson& json) {
    PersonalStrip strip;
    strip.recording = json.at("recording");
    strip.subjectDigest = json.at("subject_sha256");
    strip.simulated = json.at("simulated");
    strip.fromSeconds = personNumber(json.at("from_s"), 0, 1e9);
    if (const PersonJson& start = json.at("start"); !start.is_null())
        strip.start = CalendarTime{personNumber(start.at("unix_s"), -1e12, 1e12), start.at("utc").get<bool>()};
    strip.ecg = signalOfJson(json.at("ecg"));
    if (!json.at("ppg").is_null()) strip.ppg = signalOfJson(json["ppg"]);
    return strip;
}

}  // namespace

std::string personText(const Person& person) {
    PersonJson strips = PersonJson::array();
    for (const PersonalStrip& strip : person.strips) {
        strips.push_back(
            {{"recording", strip.recording},
             {"subject_sha256", strip.subjectDigest},
             {"simulated", strip.simulated},
             {"from_s", strip.fromSeconds},
             {"start",
              strip.start ? PersonJson{{"unix_s", strip.start->seconds}, {"utc", strip.start->utc}} : PersonJson()},
             {"ecg", jsonOfSignal(strip.ecg)},
             {"ppg", jsonOfSignal(strip.ppg)}});
    }
    const PersonJson json = {{"format", personFormatName},
                             {"format_version", personFormatVersion},
                             {"notice", "Patient data: one person's ECG."},
                             {"id", person.id},
                             {"lead", person.lead},
                             {"strips", strips}};
    return json.dump(2, ' ', false, PersonJson::error_handler_t::replace) + '\n';
}

Person personFromText(const std::string& text, const std::filesystem::path& path) {
    const auto damaged = [&] { return Error(msg("%1 is damaged or holds no person. Enrol the ECG again.", path)); };
    try {
        const PersonJson json = PersonJson::parse(text);
        if (json.at("format") != personFormatName) throw damaged();
        if (personNumber(json.at("format_version"), 1, 1e9) > personFormatVersion)
            throw Error(msg("%1 was saved by a newer version of this program. Update to open it.", path));
        std::vector<PersonalStrip> strips;
        for (const PersonJson& strip : json.at("strips")) strips.push_back(stripOfJson(strip));
        if (strips.empty() || json.at("id") != idOfStrips(strips)) throw damaged();
        Progress progress;
        return makePerson(json.at("lead"), std::move(strips), progress);
    } catch (const PersonJson::exception&) {
        throw damaged();
    } catch (const BadPersonValue&) {
        throw damaged();
    }
}

void requirePersonPath(const std::filesystem::path& path, std::initializer_list<Paths> inputs) {
    requireSafeOutputs({path}, inputs);
    if (path.extension() != personExtension)
        throw Error(msg("The name %1 is not that of a person file. End it in %2.", path, personExtension));
}

void savePerson(const std::filesystem::path& path, const Person& person) {
    requirePersonPath(path, {person.files});
    const std::string text = personText(person);
    if (text.size() > largestPersonBytes)
        throw Error(msg("%1 would be too large to open again. Enrol fewer or shorter recordings.", path));
    writeFile(path, text);
}

PersonPtr openPerson(const std::filesystem::path& path) {
    Person person = personFromText(readFile(path, largestPersonBytes), path);
    person.files = {path};
    return std::make_shared<Person>(std::move(person));
}

}  // namespace p2evq
