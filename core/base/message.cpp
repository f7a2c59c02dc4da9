#include "core/base/message.h"

#include <fmt/format.h>

namespace p2evq {

Message::Message(double number) : text_(fmt::format("{:g}", number)) {}

Message::Message(const char* pattern, std::vector<Message> arguments)
    : pattern_(pattern), arguments_(std::move(arguments)) {}

std::string Message::english() const {
    return translated([](const char* pattern) { return pattern; });
}

std::string Message::translated(const Translator& translate) const {
    if (pattern_ == nullptr) return text_;
    const std::string pattern = translate(pattern_);
    std::string text;
    for (std::size_t i = 0; i < pattern.size(); ++i) {
        const auto argument = static_cast<std::size_t>(pattern[i + 1] - '1');
        if (pattern[i] == '%' && argument < arguments_.size()) {
            text += arguments_[argument].translated(translate);
            ++i;
        } else {
            text += pattern[i];
        }
    }
    return text;
}

std::string joined(const std::vector<std::string>& parts) {
    return fmt::format("{}", fmt::join(parts, ", "));
}

}  // namespace p2evq
