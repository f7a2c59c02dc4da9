#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace p2evq {

constexpr bool isDigit(char c) {
    return c >= '0' && c <= '9';
}
constexpr bool isLetter(char c) {
    return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z');
}

/// Without white space at its ends, the no-break and zero-width kinds included.
std::string_view trimmed(std::string_view text);

/// ASCII letters only, in any locale.
std::string lowerCase(std::string_view text);

/// The runs between spaces and tabs.
std::vector<std::string_view> blankSeparated(std::string_view text);

/// Lines that end in LF, CR LF or CR, without their endings.
std::vector<std::string_view> linesOf(std::string_view text);

/// Lower-case runs of letters and runs of digits: "PPG_Raw2" and "ppgRaw 2" give ppg, raw, 2. "µ" counts as "u".
std::vector<std::string> wordsOf(std::string_view name);

/// Whether `word` is in the space-separated `list`.
bool isOneOf(std::string_view word, std::string_view list);

/// All of `text` as a finite number with a decimal point.
std::optional<double> numberFrom(std::string_view text);
std::optional<std::int64_t> integerFrom(std::string_view text);

void appendUtf8(std::string& text, char32_t character);
bool isUtf8(std::string_view bytes);

/// `bytes` if they are UTF-8, and otherwise their reading as Windows-1252.
std::string asUtf8(std::string_view bytes);

/// The start of a file's text, made safe to quote in a message.
std::string excerptOf(std::string_view bytes);

}  // namespace p2evq
