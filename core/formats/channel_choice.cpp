#include "core/formats/channel_choice.h"

#include <algorithm>

#include "core/base/statistics.h"
#include "core/formats/strings.h"
#include "core/signal/likeness.h"

namespace p2evq {
namespace {

/// A channel with the better name is kept while it covers this share of what the best one covers.
constexpr double enoughCoverage = 0.75;
/// By how much another channel's pulse must be clearer. Colours have no order to speak of, but a raw channel should not
/// give way to its own filtered copy.
constexpr double plainlyClearer = 0.1;
constexpr double slightlyClearer = 0.05;
/// Noise has a pulseClarity() of about 0.2.
constexpr double faintPulse = 0.4;

/// A list for a message, which stays readable for a file of hundreds of channels.
std::string channelList(const SourceInfo& info, const std::vector<std::size_t>& channels) {
    constexpr std::size_t shown = 24;
    std::vector<std::string> names;
    for (std::size_t i = 0; i < std::min(channels.size(), shown); ++i) names.push_back(info.channels[channels[i]].name);
    if (channels.size() > shown) names.emplace_back("…");
    return joined(names);
}

std::string channelList(const SourceInfo& info) {
    std::vector<std::size_t> all(info.channels.size());
    for (std::size_t i = 0; i < all.size(); ++i) all[i] = i;
    return channelList(info, all);
}

/// Named "red" or "IR", and not "PPG".
bool isColour(ChannelRole role) {
    return role.kind == ChannelKind::Ppg && role.rank < roleOfName("pulse").rank;
}

/// "Pulse" and "LED" are also the names of rates, switches and stimuli.
bool isLooselyNamed(ChannelRole role) {
    return role.rank <= roleOfName("pulse").rank;
}

/// Beats a minute, or a saturation in percent.
bool liesWhereRatesDo(std::span<const float> values) {
    std::vector<double> known;
    std::ranges::copy_if(values, std::back_inserter(known), [](float value) { return value > 0; });
    return quantile(known, 0.05) >= 25 && quantile(known, 0.95) <= 230;
}

}  // namespace

ImportQuestion rateQuestion(const SourceInfo& info, const ChannelInfo& channel) {
    if (!channel.rateOrigin.empty()) {
        return {ImportQuestion::Topic::Rate,
                msg("%1 gives no sampling rate. %2 Give the rate with --rate.", info.path, channel.rateOrigin)};
    }
    return {ImportQuestion::Topic::Rate,
            msg("%1 has no time column and states no sampling rate. Give it with --rate.", info.path)};
}

Error flatLeadError(const SourceInfo& info, const std::string& lead) {
    return Error(
        msg("%1: the ECG channel \"%2\" is flat, as when a lead is off. If another channel is an ECG, name it with "
            "--ecg-channel.",
            info.path, lead));
}

ChannelChoice::ChannelChoice(ChannelEvidence& evidence, const ImportOptions& options)
    : evidence_(evidence), options_(options) {
    if (!options.ecgChannel.empty() && options.ecgChannel != noChannel)
        ecg_ = named(options.ecgChannel, "--ecg-channel");
}

std::size_t ChannelChoice::choosePpg() {
    const std::optional<std::size_t> byName =
        options_.channel.empty() ? ppgByName() : named(options_.channel, "--channel");
    const std::size_t ppg = byName ? *byName : ppgByLook();
    if (ecg_ == ppg) {
        throw ImportQuestion(ImportQuestion::Topic::Channel,
                             msg("%1: the channel \"%2\" cannot be both the PPG and the ECG.", evidence_.info().path,
                                 evidence_.name(ppg)));
    }
    ppg_ = ppg;
    evidence_.keep(ppg);
    std::vector<std::size_t> others = ofKind(ChannelKind::Ppg);
    std::erase_if(others, [&](std::size_t i) { return evidence_.tooSlow(i); });
    if (options_.channel.empty() && byName && !others.empty()) {
        notes_.push_back(msg("The PPG is the channel \"%1\". The file's other PPG channels: %2.", evidence_.name(ppg),
                             channelList(evidence_.info(), others)));
    }
    return ppg;
}

std::optional<std::size_t> ChannelChoice::chooseEcg() {
    if (options_.ecgChannel.empty()) {
        ecg_ = ecgByName();
        if (!ecg_) ecg_ = ecgByLook();
    }
    if (flatLead_)
        notes_.push_back(msg("The ECG channel \"%1\" is flat, and was left out.", evidence_.name(*flatLead_)));
    for (const auto& [channel, failure] : evidence_.failures())
        notes_.push_back(msg("The channel \"%1\" was left out. %2", evidence_.name(channel), failure));
    if (ecg_) evidence_.keep(*ecg_);
    return ecg_;
}

Error ChannelChoice::whyNoEcg() const {
    if (flatLead_) return flatLeadError(evidence_.info(), evidence_.name(*flatLead_));
    if (!evidence_.failures().empty()) return Error(evidence_.failures().begin()->second);
    return Error(
        msg("%1 has no ECG. If one of its channels is an ECG, name it with --ecg-channel.", evidence_.info().path));
}

std::vector<std::size_t> ChannelChoice::otherColours() const {
    if (!ppg_ || !isColour(evidence_.role(*ppg_))) return {};
    std::vector<std::size_t> others = ofKind(ChannelKind::Ppg);
    std::erase_if(others, [&](std::size_t channel) { return !isColour(evidence_.role(channel)); });
    return others;
}

std::size_t ChannelChoice::named(const std::string& name, const char* flag) const {
    const SourceInfo& info = evidence_.info();
    const auto& channels = info.channels;
    if (const auto exact = std::ranges::find(channels, name, &ChannelInfo::name); exact != channels.end()) {
        return exact - channels.begin();
    }
    const std::vector<std::string> wanted = wordsOf(name);
    const auto alone = [&](const auto& part) -> std::optional<std::size_t> {
        const auto fits = [&](const ChannelInfo& channel) { return wordsOf(part(channel.name)) == wanted; };
        if (wanted.empty() || std::ranges::count_if(channels, fits) != 1) return std::nullopt;
        return std::ranges::find_if(channels, fits) - channels.begin();
    };
    if (const auto found = alone([](const std::string& full) { return full; })) return *found;
    if (const auto found = alone([](const std::string& full) { return full.substr(full.rfind('/') + 1); })) {
        return *found;
    }
    if (const auto found = alone([](const std::string& full) { return full.substr(0, full.find_first_of("[(")); })) {
        return *found;
    }
    if (const auto number = integerFrom(name); number && *number >= 1 && *number <= std::ssize(channels)) {
        return *number - 1;
    }
    throw ImportQuestion(
        ImportQuestion::Topic::Channel,
        msg("%1 has no channel \"%2\". Its channels: %3. Name one with %4.", info.path, name, channelList(info), flag));
}

/// Those not yet taken, the best name first.
std::vector<std::size_t> ChannelChoice::ofKind(ChannelKind kind) const {
    std::vector<std::size_t> found;
    for (std::size_t i = 0; i < evidence_.info().channels.size(); ++i) {
        if (evidence_.role(i).kind == kind && i != ppg_ && i != ecg_) found.push_back(i);
    }
    std::ranges::sort(found, {},
                      [&](std::size_t i) { return std::tuple(evidence_.tooSlow(i), -evidence_.role(i).rank, i); });
    return found;
}

/// A monitor's number, whatever its name.
bool ChannelChoice::isReading(std::size_t channel) {
    if (evidence_.tooSlow(channel)) return true;
    const std::optional<Signal> signal = evidence_.excerpt(channel);
    if (!signal) return false;
    if (signal->rateHz > 0) return isStaircase(*signal);
    // Without a rate, only its name, the company it keeps and its size can tell.
    const std::vector<std::string> words = wordsOf(evidence_.name(channel));
    if (std::ranges::any_of(words, [](const std::string& word) { return isOneOf(word, "rr rri ibi ppi"); }))
        return true;
    return !isColour(evidence_.role(channel)) && !ofKind(ChannelKind::Reading).empty() &&
           liesWhereRatesDo(signal->samples);
}

/// A name can mislead: "PPG1" may be the ambient light, and "Pulse" the pulse rate beside the wave.
std::optional<std::size_t> ChannelChoice::ppgByName() {
    std::vector<std::size_t> found = ofKind(ChannelKind::Ppg);
    std::erase_if(found, [&](std::size_t i) { return isLooselyNamed(evidence_.role(i)) && isReading(i); });
    if (found.empty()) return std::nullopt;
    // A format that fixes the polarity has settled its channels too.
    if (evidence_.info().upright) return found[0];
    const std::size_t best = found.size() == 1 ? found[0] : clearestOf(found);
    const std::vector<std::size_t> unnamed = ofKind(ChannelKind::Unknown);
    // The choice must not change from one segment to the next.
    if (unnamed.empty() || evidence_.info().segmentCount > 1) return best;
    // A flat PPG beside other signals is a sensor that was off.
    const std::optional<Signal> own = evidence_.excerpt(best);
    if (own ? own->rateHz == 0 : !evidence_.tooSlow(best)) return best;
    // Motion can look like a pulse, so a channel without a name replaces only one that shows none.
    const bool wave = own && !mostlyHeld(own->samples, own->rateHz);
    if (wave && (looksLikePpg(*own) || pulseClarity(*own) > faintPulse)) return best;
    for (const std::size_t channel : unnamed) {
        const std::optional<Signal> other = evidence_.excerpt(channel);
        if (!other || !looksLikePpg(*other) || (wave && pulseClarity(*other) < pulseClarity(*own) + slightlyClearer))
            continue;
        notes_.push_back(msg("The channel \"%1\" shows the pulse best.", evidence_.name(channel)));
        return channel;
    }
    return best;
}

/// `channels` are in the order of their names' merit, which decides unless another is plainly better.
std::size_t ChannelChoice::clearestOf(const std::vector<std::size_t>& channels) {
    struct Candidate {
        std::size_t channel;
        bool pulses;
        double clarity;
        double liveSeconds;
    };
    std::vector<Candidate> candidates;
    const bool whole = evidence_.info().segmentCount == 1;
    for (const std::size_t channel : channels) {
        const Signal signal = evidence_.excerptOfFile(channel);
        if (!varies(signal.samples)) continue;
        candidates.push_back({channel, looksLikePpg(signal), pulseClarity(signal),
                              whole ? static_cast<double>(evidence_.liveSeconds(channel).size()) : 0});
    }
    if (candidates.empty()) return channels[0];
    Candidate best = candidates[0];
    for (const Candidate& other : candidates) {
        const bool colours = isColour(evidence_.role(best.channel)) && isColour(evidence_.role(other.channel));
        const bool clearer = other.clarity > best.clarity + (colours ? slightlyClearer : plainlyClearer);
        const bool longer = best.liveSeconds < enoughCoverage * other.liveSeconds;
        const bool shorter = other.liveSeconds < enoughCoverage * best.liveSeconds;
        if (other.pulses && (!best.pulses || longer || (clearer && !shorter))) best = other;
    }
    if (best.pulses && (best.channel != channels[0] || isColour(evidence_.role(best.channel))))
        notes_.push_back(msg("The channel \"%1\" shows the pulse best.", evidence_.name(best.channel)));
    return best.channel;
}

std::size_t ChannelChoice::ppgByLook() {
    const SourceInfo& info = evidence_.info();
    const std::vector<std::size_t> unnamed = ofKind(ChannelKind::Unknown);
    std::vector<std::size_t> candidates = unnamed;
    std::ranges::copy_if(ofKind(ChannelKind::Reading), std::back_inserter(candidates),
                         [&](std::size_t i) { return !isReading(i); });
    std::vector<std::size_t> waveforms;
    std::vector<Signal> excerpts;
    for (const std::size_t channel : candidates) {
        if (auto signal = evidence_.excerpt(channel)) {
            waveforms.push_back(channel);
            excerpts.push_back(std::move(*signal));
        }
    }
    // The only signal of a file is taken as it is, however poor: the pulse detector judges it.
    const bool readings = !ofKind(ChannelKind::Reading).empty() || !ofKind(ChannelKind::Ppg).empty();
    if (waveforms.empty() && unnamed.size() == 1 && !readings) return unnamed[0];
    if (waveforms.size() == 1 && evidence_.role(waveforms[0]).kind == ChannelKind::Unknown &&
        ofKind(ChannelKind::Ppg).empty() && !(readings && isReading(waveforms[0]))) {
        if (looksLikeEcg(excerpts[0])) {
            notes_.push_back(msg("The channel \"%1\" was taken as the PPG, but it looks like an ECG.",
                                 evidence_.name(waveforms[0])));
        }
        return waveforms[0];
    }

    std::vector<std::size_t> pulsing;
    const Signal* first = nullptr;
    bool alike = true;
    for (std::size_t i = 0; i < waveforms.size(); ++i) {
        if (excerpts[i].rateHz == 0) throw rateQuestion(info, info.channels[waveforms[i]]);
        if (!looksLikePpg(excerpts[i])) continue;
        pulsing.push_back(waveforms[i]);
        if (first == nullptr) first = &excerpts[i];
        alike = alike && showSamePulse(*first, excerpts[i]);
    }
    if (pulsing.empty()) throw whyNoPpg();
    if (!alike) {
        throw ImportQuestion(ImportQuestion::Topic::Channel,
                             msg("%1 has several channels that look like a PPG: %2. Name one with --channel.",
                                 info.path, channelList(info, pulsing)));
    }
    const std::size_t best = pulsing.size() == 1 ? pulsing[0] : clearestOf(pulsing);
    notes_.push_back(msg("The channel \"%1\" was taken as the PPG by its shape.", evidence_.name(best)));
    return best;
}

ImportQuestion ChannelChoice::whyNoPpg() {
    const SourceInfo& info = evidence_.info();
    if (!evidence_.failures().empty()) return {ImportQuestion::Topic::Channel, evidence_.failures().begin()->second};
    // Whatever is still named like a PPG has turned out to be a reading.
    std::vector<std::size_t> readings = ofKind(ChannelKind::Ppg);
    std::erase_if(readings,
                  [&](std::size_t i) { return !liesWhereRatesDo(spreadExcerpt(evidence_.stored(i).values, 0)); });
    std::ranges::copy(ofKind(ChannelKind::Reading), std::back_inserter(readings));
    if (!readings.empty()) {
        return {
            ImportQuestion::Topic::Channel,
            msg("%1 holds readings such as a heart rate (%2), but no PPG waveform. Export the raw signal instead. If "
                "one of its channels (%3) is that signal, name it with --channel.",
                info.path, channelList(info, readings), channelList(info))};
    }
    return {ImportQuestion::Topic::Channel,
            msg("%1 has no channel that is named or shaped like a PPG. Its channels: %2. If one is the "
                "PPG, name it with --channel.",
                info.path, channelList(info))};
}

/// The best name among the leads that are there, and show heartbeats, for most of the time that the PPG is.
std::optional<std::size_t> ChannelChoice::ecgByName() {
    std::vector<std::size_t> leads = ofKind(ChannelKind::Ecg);
    std::erase_if(leads, [&](std::size_t i) { return evidence_.tooSlow(i); });
    const std::vector<std::int64_t> pulsing =
        ppg_ && leads.size() > 1 ? evidence_.liveSeconds(*ppg_) : std::vector<std::int64_t>();
    std::optional<std::size_t> first;
    std::optional<std::size_t> best;
    double bestSeconds = 0;
    for (const std::size_t lead : leads) {
        const std::vector<float>& values = evidence_.stored(lead).values;
        // A lead that is off may still jump now and then, and a switch or a voltage input may be called "V1".
        const std::optional<Signal> signal = varies(values) ? evidence_.excerpt(lead) : std::nullopt;
        if (!varies(values) || (signal && isStaircase(*signal))) {
            const bool present = std::ranges::any_of(values, [](float value) { return !std::isnan(value); });
            if (present && !flatLead_) flatLead_ = lead;
            continue;
        }
        if (leads.size() == 1) return lead;
        std::vector<std::int64_t> live = evidence_.liveSeconds(lead);
        if (ppg_)
            std::erase_if(live, [&](std::int64_t second) { return !std::ranges::binary_search(pulsing, second); });
        // Short segments, and those of unknown rate, cannot be judged by their look.
        const bool noise = signal && signal->durationSeconds() >= 15 && showsNoHeartbeat(*signal);
        const double seconds = static_cast<double>(live.size()) * (noise ? 0.1 : 1);
        if (!first) first = lead;
        if (!best || bestSeconds < enoughCoverage * seconds) {
            best = lead;
            bestSeconds = seconds;
        }
        if (ppg_ && bestSeconds >= enoughCoverage * static_cast<double>(pulsing.size())) break;
    }
    if (best && first && best != first) {
        notes_.push_back(
            msg("The ECG is the lead \"%1\", because \"%2\" is missing or shows no heartbeats for much of the time.",
                evidence_.name(*best), evidence_.name(*first)));
    }
    return best;
}

std::optional<std::size_t> ChannelChoice::ecgByLook() {
    const std::vector<std::size_t> unnamed = ofKind(ChannelKind::Unknown);
    const bool alone = !ppg_ && unnamed.size() == 1 && evidence_.info().channels.size() == 1;
    for (const std::size_t channel : unnamed) {
        const std::optional<Signal> signal = evidence_.excerpt(channel);
        if (alone && !varies(evidence_.stored(channel).values)) flatLead_ = channel;
        if (!signal) continue;
        if (!ppg_ && signal->rateHz == 0) throw rateQuestion(evidence_.info(), evidence_.info().channels[channel]);
        // Where an ECG alone is asked for, a file's only signal needs no narrow complexes to be one.
        if (!looksLikeEcg(*signal) && (!alone || looksLikePpg(*signal) || showsNoHeartbeat(*signal))) continue;
        notes_.push_back(msg("The channel \"%1\" was taken as the ECG by its shape.", evidence_.name(channel)));
        return channel;
    }
    return std::nullopt;
}

}  // namespace p2evq
