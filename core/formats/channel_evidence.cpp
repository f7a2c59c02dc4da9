#include "core/formats/channel_evidence.h"

#include <algorithm>
#include <set>

#include "core/formats/limits.h"
#include "core/formats/strings.h"
#include "core/signal/likeness.h"

namespace p2evq {
namespace {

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

/// "R", "mean G" or "b_avg" give their letter.
std::string colourLetterOf(std::vector<std::string> words) {
    std::erase_if(words, [](const std::string& word) { return isOneOf(word, "mean avg average channel value roi"); });
    return words.size() == 1 && isOneOf(words[0], "r g b") ? words[0] : "";
}

/// A place in the 10-20 system, such as "C3" or "O1-M2".
bool namesScalpElectrode(const std::vector<std::string>& words) {
    return words.size() >= 2 && isOneOf(words[0], "af f ft fc t c tp cp p po o") && isDigit(words[1][0]);
}

bool namesEeg(const std::vector<std::string>& words) {
    if (words.empty()) return false;
    const bool referenced = words.size() >= 3 && isOneOf(words[2], "a m ref");
    return isOneOf(words[0], "eeg fp fpz fz cz pz oz") ||
           (namesScalpElectrode(words) && (referenced || words[0].size() > 1));
}

std::vector<ChannelRole> rolesAmong(const std::vector<ChannelInfo>& channels) {
    std::vector<std::vector<std::string>> names;
    names.reserve(channels.size());
    std::set<std::string> colours = {""};
    for (const ChannelInfo& channel : channels) {
        names.push_back(wordsOf(std::string_view(channel.name).substr(channel.name.rfind('/') + 1)));
        colours.insert(colourLetterOf(names.back()));
    }
    const bool eeg = std::ranges::any_of(names, namesEeg);
    std::vector<ChannelRole> roles;
    for (std::size_t i = 0; i < channels.size(); ++i) {
        ChannelRole& role = roles.emplace_back(channels[i].role);
        if (role.kind != ChannelKind::Unknown) continue;
        if (const std::string letter = colourLetterOf(names[i]); colours.size() == 4 && !letter.empty())
            role = roleOfName(letter == "g" ? "green" : "red");
        if (eeg && namesScalpElectrode(names[i])) role = {ChannelKind::Other};
    }
    return roles;
}

std::vector<float> excerptInTimeOrder(const StoredChannel& stored, double rateHz) {
    std::vector<float> excerpt = spreadExcerpt(stored.values, rateHz);
    if (stored.timeline && stored.timeline->reversed) std::ranges::reverse(excerpt);
    return excerpt;
}

}  // namespace

bool varies(std::span<const float> values) {
    const auto first = std::ranges::find_if(values, [](float value) { return !std::isnan(value); });
    return std::any_of(first, values.end(), [&](float value) { return !std::isnan(value) && value != *first; });
}

ChannelEvidence::ChannelEvidence(Source& source, std::size_t segment, std::optional<double> rateHz, Progress& progress)
    : source_(source),
      info_(source.infoOf(segment)),
      segment_(segment),
      rateHz_(rateHz),
      progress_(progress),
      roles_(rolesAmong(info_.channels)) {}

double ChannelEvidence::rateHz(std::size_t channel) const {
    return rateHz_.value_or(info_.channels[channel].rateHz.value_or(0));
}

bool ChannelEvidence::tooSlow(std::size_t channel) const {
    return rateHz(channel) > 0 && rateHz(channel) < limits::lowestRateHz;
}

const StoredChannel& ChannelEvidence::stored(std::size_t channel) {
    if (const auto found = read_.find(channel); found != read_.end()) return found->second;
    std::erase_if(read_, [&](const auto& entry) { return std::ranges::count(kept_, entry.first) == 0; });
    progress_.checkCancelled();
    try {
        return read_[channel] = source_.read(channel, segment_, progress_);
    } catch (const Error& error) {
        failures_[channel] = error.message();
        return read_[channel];
    }
}

StoredChannel ChannelEvidence::take(std::size_t channel) {
    stored(channel);
    if (failures_.contains(channel)) throw Error(failures_[channel]);
    return std::move(read_.extract(channel).mapped());
}

std::optional<Signal> ChannelEvidence::excerpt(std::size_t channel) {
    if (tooSlow(channel) || rateHz(channel) > limits::highestRateHz) return std::nullopt;
    const StoredChannel& whole = stored(channel);
    if (!varies(whole.values) || countsRows(whole.values)) return std::nullopt;
    return Signal{excerptInTimeOrder(whole, rateHz(channel)), rateHz(channel)};
}

Signal ChannelEvidence::excerptOfFile(std::size_t channel) {
    if (tooSlow(channel) || rateHz(channel) > limits::highestRateHz) return {};
    Signal pooled{{}, rateHz(channel)};
    const std::size_t segments = source_.info().segmentCount;
    if (segments == 1 || &info_ != &source_.info())
        return {excerptInTimeOrder(stored(channel), pooled.rateHz), pooled.rateHz};
    QuietProgress quiet(progress_);
    for (std::size_t segment = 0; segment < segments; segment += (segments + 15) / 16)
        appendStretch(pooled.samples, excerptInTimeOrder(source_.read(channel, segment, quiet), pooled.rateHz),
                      pooled.rateHz);
    return pooled;
}

std::vector<std::int64_t> ChannelEvidence::liveSeconds(std::size_t channel) {
    const StoredChannel& whole = stored(channel);
    const double ownRateHz =
        std::clamp(info_.channels[channel].rateHz.value_or(rateHz_.value_or(modelRateHz)), 2.0, 1e9);
    const auto perSecond = static_cast<std::size_t>(ownRateHz);
    const bool timed = whole.timeline && !whole.timeline->spans.empty();
    const std::vector<Timeline::Span> even = {{0, whole.values.size(), 0, whole.values.size()}};
    std::vector<std::int64_t> seconds;
    for (const Timeline::Span& span : timed ? whole.timeline->spans : even) {
        for (std::size_t first = 0; first < span.values; first += perSecond) {
            const std::size_t count = std::min(perSecond, span.values - first);
            const std::size_t at = span.firstValue + first;
            const std::size_t storedAt = timed && whole.timeline->reversed ? whole.values.size() - at - count : at;
            const auto second = static_cast<std::int64_t>(static_cast<double>(span.firstSample + first) / ownRateHz);
            if ((seconds.empty() || second > seconds.back()) &&
                varies(std::span(whole.values).subspan(storedAt, count)))
                seconds.push_back(second);
        }
    }
    return seconds;
}

}  // namespace p2evq
