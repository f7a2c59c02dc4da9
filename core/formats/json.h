#pragma once

#include <nlohmann/json.hpp>

#include "core/formats/limits.h"
#include "core/formats/strings.h"

// Slow to compile: only the files that read JSON include this.
namespace p2evq {

/// A discarded value if `text` is not JSON. What is nested past the limit is left out.
inline nlohmann::json parsedJson(std::string_view text) {
    const auto shallow = [](int depth, nlohmann::json::parse_event_t, nlohmann::json&) {
        return depth <= limits::nesting;
    };
    return nlohmann::json::parse(asUtf8(text), shallow, false);
}

inline std::string textOf(const nlohmann::json& value) {
    return value.is_string() ? value.get<std::string>() : std::string();
}

inline std::vector<std::string> textsOf(const nlohmann::json& list) {
    std::vector<std::string> texts;
    if (list.is_array()) std::ranges::transform(list, std::back_inserter(texts), textOf);
    return texts;
}

}  // namespace p2evq
