#include "core/formats/channel_choice.h"

#include <algorithm>

#include "core/formats/limits.h"
#include "core/formats/strings.h"
#include "core/signal/likeness.h"

namespace p2evq {
namespace {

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

bool varies(std::span<const float> values) {
    const auto first = std::ranges::find_if(values, [](float value) { return !std::isnan(value); });
    return std::any_of(first, values.end(), [&](float value) { return !std::isnan(value) && value != *first; });
}

/// Nearly every step is the same, as in a row number or a packet counter that wraps.
bool countsRows(std::span<const float> values) {
    const std::size_t count = std::min<std::size_t>(values.size(), 4096);
    std::size_t alike = 0;
    for (std::size_t i = 2; i < count; ++i) {
        const float step = values[i] - values[i - 1];
        alike += step > 0 && step == values[i - 1] - values[i - 2] ? 1 : 0;
    }
    return count > 2 && alike * 5 > (count - 2) * 4;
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

ChannelChoice::ChannelChoice(Source& source, const ImportOptions& options, Progress& progress)
    : source_(source), options_(options), progress_(progress) {
    const SourceInfo& info = source.info();
    const bool findEcg = options.ecgChannel.empty();
    if (!findEcg && options.ecgChannel != noChannel) ecg_ = named(options.ecgChannel, "--ecg-channel");
    if (!options.channel.empty()) {
        ppg_ = named(options.channel, "--channel");
    } else if (const auto best = bestNamed(ChannelKind::Ppg)) {
        ppg_ = confirmedByLook(*best);
        const std::vector<std::size_t> others = ofKind(ChannelKind::Ppg);
        if (!others.empty()) {
            notes_.push_back(msg("The PPG is the channel \"%1\". The file's other PPG channels: %2.",
                                 info.channels[ppg_].name, channelList(info, others)));
        }
    } else {
        ppg_ = ppgByLook();
    }
    if (ecg_ == ppg_) {
        throw ImportQuestion(
            ImportQuestion::Topic::Channel,
            msg("%1: the channel \"%2\" cannot be both the PPG and the ECG.", info.path, info.channels[ppg_].name));
    }
    if (findEcg) ecg_ = bestNamed(ChannelKind::Ecg);
    if (findEcg && !ecg_) ecg_ = ecgByLook();
}

StoredChannel ChannelChoice::take(std::size_t channel) {
    stored(channel);
    return std::move(read_.extract(channel).mapped());
}

const StoredChannel& ChannelChoice::stored(std::size_t channel) {
    if (const auto found = read_.find(channel); found != read_.end()) return found->second;
    // Channels that were only looked at make room.
    std::erase_if(read_, [&](const auto& entry) { return entry.first != ppg_ && entry.first != ecg_; });
    return read_[channel] = source_.read(channel, options_.segment, progress_);
}

std::size_t ChannelChoice::named(const std::string& name, const char* flag) const {
    const SourceInfo& info = source_.info();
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

std::vector<std::size_t> ChannelChoice::ofKind(ChannelKind kind) const {
    const auto& channels = source_.info().channels;
    std::vector<std::size_t> found;
    for (std::size_t i = 0; i < channels.size(); ++i) {
        if (channels[i].role.kind == kind && i != ppg_ && i != ecg_) found.push_back(i);
    }
    // A monitor's trend of one value a second may carry a waveform's name.
    const auto merit = [&](std::size_t i) {
        return std::pair(channels[i].rateHz.value_or(modelRateHz) >= limits::lowestRateHz, channels[i].role.rank);
    };
    std::ranges::sort(found,
                      [&](std::size_t a, std::size_t b) { return std::pair(merit(b), a) < std::pair(merit(a), b); });
    return found;
}

std::optional<std::size_t> ChannelChoice::bestNamed(ChannelKind kind) {
    std::vector<std::size_t> found = ofKind(kind);
    std::erase_if(found, [&](std::size_t i) {
        const ChannelInfo& channel = source_.info().channels[i];
        const bool slow = !options_.rateHz && channel.rateHz.value_or(modelRateHz) < limits::lowestRateHz;
        return slow && kind == ChannelKind::Ecg;
    });
    for (const std::size_t channel : found) {
        if (varies(stored(channel).values)) return channel;
    }
    // A flat PPG still opens, and is marked as flat; a flat ECG is no ECG.
    return found.empty() || kind == ChannelKind::Ecg ? std::nullopt : std::optional(found[0]);
}

/// Empty for a channel that cannot be a waveform. The rate is 0 if it is unknown.
std::optional<Signal> ChannelChoice::excerpt(std::size_t channel) {
    const double rateHz = options_.rateHz.value_or(source_.info().channels[channel].rateHz.value_or(0));
    if (rateHz != 0 && !(rateHz >= limits::lowestRateHz && rateHz <= limits::highestRateHz)) return std::nullopt;
    const std::vector<float>& values = stored(channel).values;
    if (!varies(values) || countsRows(values)) return std::nullopt;
    return Signal{spreadExcerpt(values, rateHz), rateHz};
}

/// A name can mislead: "PPG1" may be the ambient light, and "Pulse" the pulse rate beside the wave.
std::size_t ChannelChoice::confirmedByLook(std::size_t named) {
    const SourceInfo& info = source_.info();
    std::vector<std::size_t> others = ofKind(ChannelKind::Ppg);
    std::erase(others, named);
    const std::vector<std::size_t> unnamed = ofKind(ChannelKind::Unknown);
    // The choice must not change from one segment to the next.
    if ((others.empty() && unnamed.empty()) || info.segmentCount > 1) return named;
    ppg_ = named;  // Keeps its values while others are read.
    const std::optional<Signal> own = excerpt(named);
    // Motion can look like a pulse, so a channel without a name replaces only one that is no wave at all.
    if (own && mostlyHeld(own->samples, own->rateHz)) others.insert(others.end(), unnamed.begin(), unnamed.end());
    if (others.empty() || (own && looksLikePpg(*own))) return named;
    for (const std::size_t channel : others) {
        progress_.checkCancelled();
        if (const std::optional<Signal> other = excerpt(channel); other && looksLikePpg(*other)) return channel;
    }
    return named;
}

std::size_t ChannelChoice::ppgByLook() {
    const SourceInfo& info = source_.info();
    const std::vector<std::size_t> unnamed = ofKind(ChannelKind::Unknown);
    std::vector<std::size_t> candidates = unnamed;
    std::ranges::copy(ofKind(ChannelKind::Reading), std::back_inserter(candidates));
    std::vector<std::size_t> waveforms;
    std::vector<Signal> excerpts;
    for (const std::size_t channel : candidates) {
        if (auto signal = excerpt(channel)) {
            waveforms.push_back(channel);
            excerpts.push_back(std::move(*signal));
        }
    }
    // The only signal of a file is taken as it is, however poor: the pulse detector judges it.
    if (waveforms.empty() && candidates.size() == 1 && unnamed.size() == 1) return unnamed[0];
    if (waveforms.size() == 1 && info.channels[waveforms[0]].role.kind == ChannelKind::Unknown) {
        if (looksLikeEcg(excerpts[0])) {
            notes_.push_back(msg("The channel \"%1\" was taken as the PPG, but it looks like an ECG.",
                                 info.channels[waveforms[0]].name));
        }
        return waveforms[0];
    }

    std::vector<std::size_t> pulsing;
    const Signal* first = nullptr;
    bool alike = true;
    for (std::size_t i = 0; i < waveforms.size(); ++i) {
        progress_.checkCancelled();
        if (excerpts[i].rateHz == 0) throw rateQuestion(info, info.channels[waveforms[i]]);
        if (!looksLikePpg(excerpts[i])) continue;
        pulsing.push_back(waveforms[i]);
        if (first == nullptr) first = &excerpts[i];
        alike = alike && showSamePulse(*first, excerpts[i]);
    }
    if (pulsing.empty()) {
        throw ImportQuestion(
            ImportQuestion::Topic::Channel,
            msg("%1 has no channel that is named or shaped like a PPG. Its channels: %2. If one is the "
                "PPG, name it with --channel.",
                info.path, channelList(info)));
    }
    if (!alike) {
        throw ImportQuestion(ImportQuestion::Topic::Channel,
                             msg("%1 has several channels that look like a PPG: %2. Name one with --channel.",
                                 info.path, channelList(info, pulsing)));
    }
    notes_.push_back(msg("The channel \"%1\" was taken as the PPG by its shape.", info.channels[pulsing[0]].name));
    return pulsing[0];
}

std::optional<std::size_t> ChannelChoice::ecgByLook() {
    for (const std::size_t channel : ofKind(ChannelKind::Unknown)) {
        progress_.checkCancelled();
        const std::optional<Signal> signal = excerpt(channel);
        if (!signal || !looksLikeEcg(*signal)) continue;
        const std::string& name = source_.info().channels[channel].name;
        notes_.push_back(msg("The channel \"%1\" was taken as the ECG by its shape.", name));
        return channel;
    }
    return std::nullopt;
}

}  // namespace p2evq
