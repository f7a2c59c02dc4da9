#pragma once

#include <stdexcept>

#include "core/base/message.h"

namespace p2evq {

/// Bad input or a failed operation. The message names the file, the cause and the way out.
class Error : public std::runtime_error {
public:
    explicit Error(Message message) : std::runtime_error(message.english()), message_(std::move(message)) {}
    const Message& message() const { return message_; }

private:
    Message message_;
};

/// Unwinds an operation that the user cancelled. It is no Error, so code that skips bad files lets it through.
class Cancelled : public std::exception {
public:
    const char* what() const noexcept override { return "Cancelled."; }
};

}  // namespace p2evq
