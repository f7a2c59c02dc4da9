#include "core/formats/source.h"

#include <algorithm>

#include "core/formats/limits.h"
#include "core/formats/strings.h"

namespace p2evq {

ChannelInfo& SourceInfo::addChannel(const std::string& name, const std::string& unit, std::optional<double> rateHz) {
    const std::size_t number = channels.size() + 1;
    limits::requireChannels(path, static_cast<double>(number));
    std::string unique(trimmed(asUtf8(name)));
    std::ranges::replace_if(unique, [](char c) { return static_cast<unsigned char>(c) < ' '; }, ' ');
    const ChannelRole role = roleOfName(unique);
    if (unique.empty()) unique = "column " + std::to_string(number);
    while (std::ranges::find(channels, unique, &ChannelInfo::name) != channels.end()) {
        unique += " (" + std::to_string(number) + ")";
    }
    channels.push_back({unique, excerptOf(trimmed(unit)), role, rateHz, {}});
    return channels.back();
}

std::vector<std::string> SourceInfo::channelNames() const {
    std::vector<std::string> names;
    names.reserve(channels.size());
    for (const ChannelInfo& channel : channels) names.push_back(channel.name);
    return names;
}

}  // namespace p2evq
