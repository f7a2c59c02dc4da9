#include "core/formats/strings.h"

#include <fast_float/fast_float.h>

#include <algorithm>
#include <array>
#include <charconv>
#include <cmath>

namespace p2evq {

std::string_view trimmed(std::string_view text) {
    static constexpr std::array<std::string_view, 9> blanks = {" ",      "\t",     "\r",     "\n",    "\u00A0",
                                                               "\u202F", "\u200B", "\uFEFF", "\u3000"};
    const auto plain = [](char c) { return c > ' ' && c < '\x7F'; };
    for (std::size_t before = 0; before != text.size() && !text.empty();) {
        if (plain(text.front()) && plain(text.back())) break;
        before = text.size();
        for (const std::string_view blank : blanks) {
            if (text.starts_with(blank)) text.remove_prefix(blank.size());
            if (text.ends_with(blank)) text.remove_suffix(blank.size());
        }
    }
    return text;
}

std::string lowerCase(std::string_view text) {
    std::string lower(text);
    for (char& c : lower) {
        if (c >= 'A' && c <= 'Z') c = static_cast<char>(c - 'A' + 'a');
    }
    return lower;
}

std::vector<std::string_view> blankSeparated(std::string_view text) {
    std::vector<std::string_view> parts;
    for (std::size_t at = text.find_first_not_of(" \t"); at != std::string_view::npos;) {
        const std::size_t end = text.find_first_of(" \t", at);
        parts.push_back(text.substr(at, end - at));
        at = text.find_first_not_of(" \t", end);
    }
    return parts;
}

std::vector<std::string_view> linesOf(std::string_view text) {
    std::vector<std::string_view> lines;
    while (!text.empty()) {
        const auto end = std::ranges::find_if(text, [](char c) { return c == '\n' || c == '\r'; }) - text.begin();
        lines.push_back(text.substr(0, end));
        text.remove_prefix(end);
        if (text.starts_with('\r')) text.remove_prefix(1);
        if (text.starts_with('\n')) text.remove_prefix(1);
    }
    return lines;
}

std::vector<std::string> wordsOf(std::string_view name) {
    std::vector<std::string> words;
    char previous = ' ';
    for (std::size_t i = 0; i < name.size(); ++i) {
        char c = name[i];
        if (name.substr(i).starts_with("\u00B5") || name.substr(i).starts_with("\u03BC")) {
            c = 'u';
            ++i;
        }
        const bool camel = previous >= 'a' && previous <= 'z' && c >= 'A' && c <= 'Z' && words.back().size() > 2;
        const bool continues = (isLetter(c) && isLetter(previous) && !camel) || (isDigit(c) && isDigit(previous));
        if (isLetter(c) || isDigit(c)) {
            if (!continues) words.emplace_back();
            words.back() += c;
        }
        previous = c;
    }
    for (std::string& word : words) word = lowerCase(word);
    return words;
}

bool isOneOf(std::string_view word, std::string_view list) {
    if (word.empty() || word.find(' ') != std::string_view::npos) return false;
    for (std::size_t at = list.find(word); at != std::string_view::npos; at = list.find(word, at + 1)) {
        const std::size_t end = at + word.size();
        if ((at == 0 || list[at - 1] == ' ') && (end == list.size() || list[end] == ' ')) return true;
    }
    return false;
}

std::optional<double> numberFrom(std::string_view text) {
    if (text.starts_with('+')) text.remove_prefix(1);
    if (text.empty()) return std::nullopt;
    double value = 0;
    const auto [end, error] = fast_float::from_chars(text.data(), text.data() + text.size(), value);
    if (error != std::errc() || end != text.data() + text.size() || !std::isfinite(value)) return std::nullopt;
    return value;
}

std::optional<std::int64_t> integerFrom(std::string_view text) {
    if (text.starts_with('+')) text.remove_prefix(1);
    std::int64_t value = 0;
    const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), value);
    if (error != std::errc() || end != text.data() + text.size()) return std::nullopt;
    return value;
}

void appendUtf8(std::string& text, char32_t character) {
    if (character > 0x10FFFF || (character >= 0xD800 && character < 0xE000)) character = 0xFFFD;
    if (character < 0x80) {
        text += static_cast<char>(character);
        return;
    }
    const unsigned following = character < 0x800 ? 1 : (character < 0x10000 ? 2 : 3);
    text += static_cast<char>((0xFF80U >> following) | (character >> (6 * following)));
    for (unsigned i = following; i-- > 0;) text += static_cast<char>(0x80U | ((character >> (6 * i)) & 0x3FU));
}

bool isUtf8(std::string_view bytes) {
    for (std::size_t i = 0; i < bytes.size();) {
        const auto lead = static_cast<unsigned char>(bytes[i++]);
        if (lead < 0x80) continue;
        if (lead < 0xC2 || lead > 0xF4) return false;
        for (int left = lead < 0xE0 ? 1 : (lead < 0xF0 ? 2 : 3); left > 0; --left, ++i) {
            if (i == bytes.size() || (static_cast<unsigned char>(bytes[i]) & 0xC0U) != 0x80) return false;
        }
    }
    return true;
}

std::string asUtf8(std::string_view bytes) {
    if (isUtf8(bytes)) return std::string(bytes);
    // Windows-1252 is Latin-1 but for 0x80 to 0x9F.
    static constexpr std::u32string_view upper = U"€\uFFFD‚ƒ„…†‡ˆ‰Š‹Œ\uFFFDŽ\uFFFD\uFFFD‘’“”•–—˜™š›œ\uFFFDžŸ";
    std::string text;
    for (const char c : bytes) {
        const auto byte = static_cast<unsigned char>(c);
        appendUtf8(text, byte >= 0x80 && byte < 0xA0 ? upper[byte - 0x80] : byte);
    }
    return text;
}

std::string excerptOf(std::string_view bytes) {
    std::size_t length = std::min<std::size_t>(bytes.size(), 40);
    for (int i = 0; i < 3 && length < bytes.size() && (static_cast<unsigned char>(bytes[length]) & 0xC0U) == 0x80;
         ++i) {
        --length;
    }
    std::string text = asUtf8(bytes.substr(0, length));
    std::ranges::replace_if(text, [](char c) { return static_cast<unsigned char>(c) < ' '; }, ' ');
    return length < bytes.size() ? text + "…" : text;
}

}  // namespace p2evq
