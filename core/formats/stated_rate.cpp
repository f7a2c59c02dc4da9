#include "core/formats/stated_rate.h"

#include <algorithm>
#include <set>

#include "core/base/error.h"
#include "core/base/files.h"
#include "core/formats/json.h"
#include "core/formats/limits.h"
#include "core/formats/strings.h"
#include "core/formats/text/numbers.h"
#include "core/formats/text/text_stream.h"

namespace p2evq {

namespace fs = std::filesystem;

namespace {

/// A number in a line, with the text between it and its neighbours.
struct Mention {
    std::string_view before;
    double value = 0;
    std::string unit;
};

std::vector<Mention> mentionsIn(std::string_view line, bool decimalComma) {
    std::vector<Mention> mentions;
    std::size_t previousEnd = 0;
    for (std::size_t at = 0; at < line.size() && mentions.size() < 256; ++at) {
        if (!isDigit(line[at])) continue;
        const auto digitsFrom = [&](std::size_t from) {
            return std::min(line.size(), line.find_first_not_of("0123456789", from));
        };
        std::size_t end = digitsFrom(at);
        if (end + 1 < line.size() && isDigit(line[end + 1]) &&
            (line[end] == '.' || (decimalComma && line[end] == ','))) {
            end = digitsFrom(end + 1);
        }
        if (end + 2 < line.size() && lowerCase(line.substr(end, 1)) == "e" &&
            (line[end + 1] == '+' || line[end + 1] == '-') && isDigit(line[end + 2])) {
            end = digitsFrom(end + 2);
        }
        const std::string_view after = line.substr(end, 16);
        const std::vector<std::string> words = wordsOf(after.substr(0, after.find_first_of("0123456789")));
        mentions.push_back({line.substr(previousEnd, at - previousEnd),
                            cellNumber(line.substr(at, end - at), '.').value_or(0), words.empty() ? "" : words[0]});
        previousEnd = at = end;
    }
    return mentions;
}

bool hasAnyWord(const std::vector<std::string>& words, std::string_view list) {
    return std::ranges::any_of(words, [&](const std::string& word) { return isOneOf(word, list); });
}

constexpr std::string_view otherFrequencies =
    "filter filtered filt lowpass highpass bandpass pass notch cutoff lp hp lpf hpf bp mains line powerline heart "
    "pulse baud bit resp respiration respiratory breathing stim stimulus refresh clock";
constexpr std::string_view samplingWords = "sampling sample samples samp abtast chantillonnage muestreo frame";

std::optional<double> rateOfMention(const Mention& mention) {
    // The label is the field just before the number: `"sampling rate": 1000` or `Rate (Hz),125`.
    std::string_view label = mention.before.substr(0, mention.before.find_last_not_of(" \t\"':=,;[") + 1);
    label.remove_prefix(label.find_last_of(",;\t{") + 1);
    std::vector<std::string> words = wordsOf(label);
    while (!words.empty() && isOneOf(words.back(), "is of was at")) words.pop_back();
    if (hasAnyWord(words, samplingWords) && hasAnyWord(words, "interval period")) {
        std::optional<double> unit = secondsPer(mention.unit);
        if (!unit) unit = secondsPer(words.back());
        return unit && mention.value > 0 ? std::optional(1 / (mention.value * *unit)) : std::nullopt;
    }
    const double factor = mention.unit == "khz" || hasAnyWord(words, "khz") ? 1000 : 1;
    if (hasAnyWord(words, otherFrequencies) && !hasAnyWord(words, samplingWords)) return std::nullopt;
    std::string tail;
    for (std::size_t taken = 1; taken <= std::min<std::size_t>(4, words.size()); ++taken) {
        const std::size_t i = words.size() - taken;
        tail.insert(0, words[i] + " ");
        // A bare "rate" must be the whole label, or it could be any rate.
        const bool bare = i > 0 && isOneOf(words[i], "rate frequency freq hz");
        if (!bare && namesSamplingRate(tail)) return mention.value * factor;
    }
    return std::nullopt;
}

std::optional<double> onlyRate(const std::set<double>& rates) {
    const bool usable = rates.size() == 1 && *rates.begin() > 0 && *rates.begin() <= limits::highestRateHz;
    return usable ? std::optional(*rates.begin()) : std::nullopt;
}

/// The parts of a BIDS name between underscores, such as sub-01, task-rest and physio.
std::set<std::string> bidsParts(const fs::path& path) {
    std::string name = path.filename().string();
    name = name.substr(0, name.find('.'));
    std::ranges::replace(name, '_', ' ');
    const auto parts = blankSeparated(name);
    return {parts.begin(), parts.end()};
}

std::string sidecarText(const fs::path& path) {
    std::string text = readFile(path, limits::headerBytes);
    return text.find('\0') < 4 ? narrowed(std::move(text)) : text;
}

}  // namespace

std::vector<fs::path> sidecarsOf(const fs::path& recording) {
    std::error_code error;
    const fs::path unpacked =
        lowerCase(recording.extension().string()) == ".gz" ? fs::path(recording).replace_extension() : recording;
    std::vector<fs::path> found;
    for (const fs::path& twin :
         {fs::path(unpacked).replace_extension(".json"), fs::path(recording.string() + ".json")}) {
        if (twin != recording && fs::is_regular_file(twin, error)) found.push_back(twin);
    }
    const std::set<std::string> parts = bidsParts(recording);
    if (!parts.contains("physio")) return found;
    fs::path folder = fs::absolute(recording, error).lexically_normal().parent_path();
    // func, session, subject and the data set's root.
    for (int level = 0; level < 4; ++level, folder = folder.parent_path()) {
        std::vector<fs::path> here;
        for (fs::directory_iterator entry(folder, error); !error && entry != fs::directory_iterator();
             entry.increment(error)) {
            if (entry->path().extension() != ".json") continue;
            const std::set<std::string> own = bidsParts(entry->path());
            if (own.contains("physio") && std::ranges::includes(parts, own)) here.push_back(entry->path());
        }
        std::ranges::sort(here, std::greater(), [](const fs::path& p) { return std::pair(bidsParts(p).size(), p); });
        found.insert(found.end(), here.begin(), here.end());
        if (fs::exists(folder / "dataset_description.json", error)) break;
    }
    return found;
}

StatedRate rateOfHeader(double rateHz) {
    return {rateHz, msg("The rate of %1 Hz is stated in the file's header.", rateHz)};
}

StatedRate rateOfField(double rateHz, const std::string& name) {
    return {rateHz, msg("The rate of %1 Hz is stated in \"%2\".", rateHz, name)};
}

bool namesSamplingRate(std::string_view name) {
    std::string joinedWords;
    for (const std::string& word : wordsOf(name)) {
        if (!isOneOf(word, "hz khz in ppg pleth bvp ecg ekg signal nominal")) joinedWords += word;
    }
    return isOneOf(lowerCase(trimmed(name)), "hz") ||
           isOneOf(joinedWords,
                   "fs sr srate sfreq fsample fsamp rate freq frequency samplerate samplingrate samprate "
                   "samplefrequency samplingfrequency samplefreq samplingfreq sampfreq samplespersecond "
                   "sps fps framerate sampled abtastrate abtastfrequenz chantillonnage frecuenciademuestreo");
}

std::optional<double> rateInText(std::string_view text) {
    std::set<double> labelled;
    std::set<double> forPpg;
    std::set<double> bare;
    for (const std::string_view whole : linesOf(text)) {
        const std::string_view line = whole.substr(0, 8192);
        const bool decimalComma = std::ranges::count(line, ',') == 1;
        for (const Mention& mention : mentionsIn(line, decimalComma)) {
            const auto rate = rateOfMention(mention);
            if (!rate) continue;
            labelled.insert(*rate);
            if (hasAnyWord(wordsOf(mention.before), "ppg pleth bvp")) forPpg.insert(*rate);
        }
        if (const auto rate = rateInName(line)) bare.insert(*rate);
    }
    return onlyRate(!forPpg.empty() ? forPpg : (labelled.empty() ? bare : labelled));
}

std::optional<double> rateInName(std::string_view name) {
    std::set<double> rates;
    const std::vector<Mention> mentions = mentionsIn(name, false);
    for (std::size_t i = 0; i < mentions.size(); ++i) {
        const Mention& mention = mentions[i];
        const std::vector<std::string> words = wordsOf(mention.before);
        const bool range = i > 0 && (mention.before == "-" || mention.before == "to") && mentions[i - 1].value < 5;
        const bool corner =
            !words.empty() && isOneOf(words.back(), otherFrequencies) && !isOneOf(words.back(), "pulse filtered");
        const bool marked =
            isOneOf(mention.unit, "hz khz sps fps") || (!words.empty() && isOneOf(words.back(), "fs srate"));
        const double rateHz = mention.value * (mention.unit == "khz" ? 1000 : 1);
        if (marked && !range && !corner && rateHz >= 20) rates.insert(rateHz);
    }
    return onlyRate(rates);
}

Sidecar readSidecar(const fs::path& recording) {
    Sidecar sidecar;
    for (const fs::path& path : sidecarsOf(recording)) {
        const nlohmann::json fields = parsedJson(sidecarText(path));
        if (!fields.is_object()) continue;
        for (const auto& [key, value] : fields.items()) {
            const double rateHz = value.is_number() ? value.get<double>() : numberFrom(textOf(value)).value_or(0);
            if (!sidecar.rate && namesSamplingRate(key) && rateHz > 0) {
                sidecar.rate = {rateHz, msg("The rate of %1 Hz comes from %2.", rateHz, path.filename())};
            }
            if (sidecar.columns.empty() && lowerCase(key) == "columns") sidecar.columns = textsOf(value);
        }
    }
    return sidecar;
}

std::optional<StatedRate> rateBeside(const fs::path& recording, const Sidecar& sidecar) {
    if (sidecar.rate) return sidecar.rate;
    const auto rateHz = rateInName(recording.filename().string());
    if (!rateHz) return std::nullopt;
    return StatedRate{*rateHz, msg("The rate of %1 Hz was taken from the file's name.", *rateHz)};
}

}  // namespace p2evq
