#pragma once

#include <concepts>
#include <filesystem>
#include <functional>
#include <string>
#include <string_view>
#include <vector>

namespace p2evq {

/// Text for a person. The English pattern and its arguments stay apart, so that the application can translate what it
/// shows while files always get English. Make one with msg(); the constructors wrap values that are never translated.
class Message {
public:
    using Translator = std::function<std::string(const char* pattern)>;

    Message() = default;
    explicit Message(std::string_view text) : text_(text) {}
    explicit Message(const std::string& text) : text_(text) {}
    explicit Message(const char* text) : text_(text) {}
    explicit Message(const std::filesystem::path& path) : text_(path.string()) {}
    explicit Message(std::integral auto number) : text_(std::to_string(number)) {}
    /// Up to six significant digits.
    explicit Message(double number);
    Message(const char* pattern, std::vector<Message> arguments);

    bool empty() const { return pattern_ == nullptr && text_.empty(); }
    std::string english() const;
    std::string translated(const Translator& translate) const;

private:
    const char* pattern_ = nullptr;
    std::string text_;
    std::vector<Message> arguments_;
};

/// `pattern` is a string literal in which %1 to %9 stand for the arguments: text, paths, numbers or other messages.
template <std::size_t Length, class... Arguments>
Message msg(const char (&pattern)[Length], const Arguments&... arguments) {
    return Message(pattern, std::vector<Message>{Message(arguments)...});
}

/// "a, b, c"
std::string joined(const std::vector<std::string>& parts);

}  // namespace p2evq
