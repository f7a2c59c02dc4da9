#pragma once

#include <optional>
#include <span>
#include <string>
#include <string_view>

namespace p2evq {

/// RFC 4648, with padding and without line breaks.
std::string toBase64(std::span<const std::byte> bytes);

/// The bytes, or nothing if the text is not Base64.
std::optional<std::string> fromBase64(std::string_view text);

}  // namespace p2evq
