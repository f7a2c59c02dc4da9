#include "core/formats/channel_names.h"

#include <algorithm>

#include "core/formats/strings.h"

namespace p2evq {
namespace {

class NameWords {
public:
    explicit NameWords(std::string_view name) : words_(wordsOf(name)) {}

    bool has(std::string_view list) const {
        return std::ranges::any_of(words_, [&](const std::string& word) { return isOneOf(word, list); });
    }
    /// For names that are written without breaks, such as "rawppg".
    bool hasInside(std::string_view list) const {
        return std::ranges::any_of(blankSeparated(list), [&](std::string_view part) {
            return std::ranges::any_of(words_, [&](const std::string& w) { return w.find(part) != std::string::npos; });
        });
    }
    /// Whether there is no word beyond those of `list` and numbers.
    bool only(std::string_view list) const {
        return has(list) &&
               std::ranges::all_of(words_, [&](const std::string& w) { return isDigit(w[0]) || isOneOf(w, list); });
    }

private:
    std::vector<std::string> words_;
};

bool namesStandardLead(std::string_view name) {
    std::string lower = lowerCase(name);
    for (const std::string_view volts : {"(v)", "[v]"}) {
        if (const std::size_t at = lower.find(volts); at != std::string::npos) lower.erase(at);
    }
    std::string previous;
    for (std::string word : wordsOf(lower)) {
        for (const std::string_view prefix : {"ecg", "ekg", "lead"}) {
            if (word.starts_with(prefix) && word.size() > prefix.size()) word.erase(0, prefix.size());
        }
        // Some devices name the limb leads by their electrodes.
        if (isOneOf(word, "i ii iii avr avl avf v mcl mli mlii mliii di dii diii") ||
            isOneOf(previous + word, "lead1 lead2 lead3 ml2 cm5 cc5 cs5 lara llra llla")) {
            return true;
        }
        previous = word;
    }
    return false;
}

ChannelRole roleOfPart(std::string_view name) {
    const NameWords words(name);
    // Our own exports hold a pseudo-ECG, which must never pass for a measured one.
    if (words.hasInside("pseudo")) return {ChannelKind::Other};
    const bool pleth = words.hasInside("ppg pleth bvp") || words.has("ple plth");
    const bool ecg = words.hasInside("ecg ekg electrocardio");
    if (words.hasInside("timestamp datetime") ||
        words.has("time times timer tstamp ts zeit uhrzeit zeitstempel temps tiempo tempo tijd tid czas elapsed") ||
        words.only("t s sec secs second seconds sekunden ms msec millis millisecond milliseconds us micros "
                   "milli micro nano microseconds ns nanos nanoseconds min minutes hrs hours date datum epoch unix utc "
                   "clock")) {
        // "t1" and "s2" are sensors.
        const bool numbered = words.only("t s") && isDigit(name.back());
        if (!numbered) return {ChannelKind::Time};
    }
    if (words.has("quality sqi peak peaks onset onsets rpeaks speaks turns flag flags status label labels annotation "
                  "annotations marker event events trigger ambient amb gain lag corr mask valid usable current")) {
        return {ChannelKind::Other};
    }
    if (words.has("hr bpm rate heartrate pulserate pr spo sao sat saturation ibi rr rri ppi hrv pvi spi") ||
        words.hasInside("tohr toibi")) {
        // Polysomnographs call the waveform "SpO2 Pleth", and VitalDB calls the numbers "PLETH_SPO2".
        const std::string lower = lowerCase(name);
        const bool waveform = words.has("wave waveform") || (pleth && lower.starts_with("spo"));
        return waveform ? ChannelRole{ChannelKind::Ppg, 20} : ChannelRole{ChannelKind::Reading};
    }
    const int colour = words.has("ir infrared") ? 3 : (words.has("green grn") ? 2 : (words.has("red blue") ? 0 : 4));
    if (pleth) return {ChannelKind::Ppg, 30 + colour};
    const bool lead = words.only("lead ml i ii iii v avr avl avf mcl mlii mli mliii d dii mv uv");
    // "I1" is a digital input.
    const bool input = words.only("i") && isDigit(name.back());
    if (ecg || (lead && !input && !words.only("mv uv d ml"))) {
        const bool standard = namesStandardLead(name);
        if (words.has("ii mlii dii") || (words.has("lead") && words.has("2"))) return {ChannelKind::Ecg, 5, standard};
        if (words.has("avr")) return {ChannelKind::Ecg, 0, standard};
        if (words.has("i mli iii mliii avf")) return {ChannelKind::Ecg, 3, standard};
        return {ChannelKind::Ecg, words.has("v mcl avl") ? 2 : 4, standard};
    }
    if (words.hasInside("accel gyro magnet resp temperat pressure auxil") ||
        words.has("acc accx accy accz ax ay az gx gy gz gyr mag abp art bp ibp nibp cvp pap icp rsp breath breathing "
                  "flow airflow thorax abdomen eda gsr scr temp eeg emg eog co etco awp battery batt di steps mmhg "
                  "aux force torque stim stimulus stimulation ttl sync pwm width transit ptt fp fpz fz cz pz oz")) {
        return {ChannelKind::Other};
    }
    if (words.has("pulse puls pouls pulso cardiac") || words.hasInside("pulsewave pulswelle pulskurve"))
        return {ChannelKind::Ppg, 20};
    if (colour != 4 || words.has("optical led photodiode")) return {ChannelKind::Ppg, 10 + colour % 4};
    if (words.has("index idx counter seq nseq sequence packet frame unnamed") ||
        (words.only("n no nr num number row id") && !isDigit(name.back()))) {
        return {ChannelKind::Counter};
    }
    return {};
}

}  // namespace

ChannelRole roleOfName(std::string_view name) {
    // A slash inside brackets belongs to a unit: "Acc [m/s]".
    std::size_t end = name.size();
    while (true) {
        const std::string_view head = name.substr(0, std::min(end, name.find_first_of("[(")));
        const std::size_t slash = head.rfind('/');
        const std::size_t begin = slash == std::string_view::npos ? 0 : slash + 1;
        const std::string_view part = name.substr(begin, end - begin);
        // "PPG/mV" and "Time/s" end in a unit.
        const bool unit = begin > 0 && isOneOf(lowerCase(trimmed(part)), "s ms us v mv uv min");
        const ChannelRole role = unit ? ChannelRole() : roleOfPart(part);
        if (role.kind != ChannelKind::Unknown || begin == 0) return role;
        end = slash;
    }
}

}  // namespace p2evq
