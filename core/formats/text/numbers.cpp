#include "core/formats/text/numbers.h"

#include <fast_float/fast_float.h>

#include <algorithm>
#include <cmath>
#include <string>

#include "core/formats/strings.h"

namespace p2evq {
namespace {

/// ASCII signs and digits for their typographic forms, and an apostrophe for each kind of grouping space.
std::string plainNumberText(std::string_view cell) {
    static constexpr std::pair<std::string_view, char> forms[] = {
        {"−", '-'},       {"–", '-'},       {"－", '-'},    {"．", '.'}, {"，", ','}, {"’", '\''}, {"\u00A0", '\''},
        {"\u202F", '\''}, {"\u2009", '\''}, {"\xA0", '\''}, {" ", '\''}, {"D", 'e'},  {"d", 'e'}};
    std::string text;
    while (!cell.empty()) {
        const auto* form =
            std::ranges::find_if(forms, [&](const auto& entry) { return cell.starts_with(entry.first); });
        std::size_t length = 1;
        if (form != std::end(forms)) {
            text += form->second;
            length = form->first.size();
        } else if (cell.size() >= 3 && cell.substr(0, 3) >= "０" && cell.substr(0, 3) <= "９") {
            text += static_cast<char>('0' + (static_cast<unsigned char>(cell[2]) & 0x0FU));
            length = 3;
        } else {
            text += cell[0];
        }
        cell.remove_prefix(length);
    }
    return text;
}

/// Whether each `mark` stands between groups of digits as in 1,234,567.8.
bool groupsThousands(std::string_view text, char mark) {
    text.remove_prefix(std::min(text.size(), text.find_first_not_of("+-")));
    const std::size_t first = text.find(mark);
    if (first == 0 || first > 3 || text[0] == '0' || !std::ranges::all_of(text.substr(0, first), isDigit)) return false;
    text.remove_prefix(first);
    while (text.starts_with(mark)) {
        if (text.size() < 4 || !std::ranges::all_of(text.substr(1, 3), isDigit)) return false;
        text.remove_prefix(4);
    }
    return text.empty() ||
           (text.size() > 1 && (text[0] == '.' || text[0] == ',') && text.find(mark) == std::string_view::npos);
}

std::string_view withoutUnit(std::string_view cell) {
    const std::size_t last = cell.find_last_of("0123456789");
    const bool hasUnit =
        last != std::string_view::npos && cell.substr(last + 1) != "-" && isUnit(trimmed(cell.substr(last + 1)));
    return hasUnit ? cell.substr(0, last + 1) : cell;
}

std::optional<double> unusualNumber(std::string_view cell, char decimalMark) {
    if (cell.size() > 64) return std::nullopt;
    // An apostrophe makes a spreadsheet keep a number as text.
    if (cell.starts_with('\'')) cell.remove_prefix(1);
    if (cell.ends_with('\'')) cell.remove_suffix(1);
    // Python prints a list in brackets.
    if (cell.starts_with('[')) cell = trimmed(cell.substr(1));
    if (cell.ends_with(']')) cell = trimmed(cell.substr(0, cell.size() - 1));
    std::string text = plainNumberText(withoutUnit(cell));
    // An accountant's negative numbers.
    if (text.size() > 2 && text.front() == '(' && text.back() == ')') text = "-" + text.substr(1, text.size() - 2);
    if (text.size() > 1 && text.back() == '-') text = "-" + text.substr(0, text.size() - 1);
    for (const char mark : {'\'', '.', ','}) {
        const bool decimal = mark == decimalMark && text.find_first_of(".,") == text.find_last_of(".,");
        if (!decimal && groupsThousands(text, mark)) {
            std::erase(text, mark);
            break;
        }
    }
    std::ranges::replace(text, ',', '.');
    return numberFrom(text);
}

}  // namespace

std::optional<double> cellNumber(std::string_view cell, char decimalMark) {
    if (cell.empty()) return std::nullopt;
    double value = 0;
    const char* const begin = cell.data();
    const char* const end = begin + cell.size();
    const fast_float::parse_options options(fast_float::chars_format::general, decimalMark);
    const auto result = fast_float::from_chars_advanced(begin, end, value, options);
    if (result.ec != std::errc() || result.ptr != end) return unusualNumber(cell, decimalMark);
    return std::isfinite(value) ? std::optional(value) : std::nullopt;
}

std::vector<double> listedNumbers(std::string_view cell) {
    std::vector<double> numbers;
    if (!cell.starts_with('[') || !cell.ends_with(']')) return numbers;
    constexpr std::string_view between = "[], ;\t\n";
    for (std::size_t at = 0; (at = cell.find_first_not_of(between, at)) != std::string_view::npos;) {
        const std::string_view item = cell.substr(at, cell.find_first_of(between, at) - at);
        const auto number = numberFrom(item);
        if (!number && (numbers.empty() || !meansMissing(item))) return {};
        numbers.push_back(number.value_or(NAN));
        at += item.size();
    }
    return numbers;
}

bool meansMissing(std::string_view cell) {
    return cell.empty() ||
           (cell.size() < 12 &&
            isOneOf(lowerCase(cell),
                    "nan -nan +nan na n/a n.a. <na> nat null none nil missing - -- --- – — ? . inf -inf "
                    "+inf infinity -infinity ∞ -∞ #n/a #nv #div/0! #value! #num! #ref! #name? #null!"));
}

char decimalMarkOf(std::span<const std::string_view> cells) {
    int points = 0;
    int commas = 0;
    char undecided = 0;
    bool hundreds = false;
    bool onlySmall = true;
    for (const std::string_view cell : cells) {
        const std::string_view number = withoutUnit(cell);
        const std::size_t last = number.find_last_of(".,");
        const auto value = cellNumber(cell, last == std::string_view::npos ? '.' : number[last]);
        if (!value) continue;
        if (last == std::string_view::npos) {
            hundreds = hundreds || std::abs(*value) >= 500;
            continue;
        }
        const char mark = number[last];
        if (!groupsThousands(number, mark)) {
            ++(mark == '.' ? points : commas);
        } else if (number.find(mark) != last) {
            ++(mark == '.' ? commas : points);
        } else {
            undecided = mark;
            onlySmall = onlySmall && std::abs(*value) < 500;
        }
    }
    if (points != commas) return points > commas ? '.' : ',';
    // 987 beside 1,023 is a signal that crosses a thousand.
    if (undecided != 0 && hundreds && onlySmall) return undecided == '.' ? ',' : '.';
    return 0;
}

bool isUnit(std::string_view text) {
    if (text.size() > 24) return false;
    const bool bracketed =
        text.size() >= 2 && (text.front() == '[' || text.front() == '(') && (text.back() == ']' || text.back() == ')');
    const std::string unit = lowerCase(asUtf8(text));
    return bracketed || secondsPer(unit) ||
           isOneOf(unit,
                   "- – % v mv uv µv μv volt volts millivolts na ua µa ma nu au a.u. a.u adu adc lsb count counts "
                   "raw bit bits mmhg bpm ohm ohms kohms °c g m/s^2 m/(s^2) deg/s no_units unitless arb ticks") ||
           isOneOf(unit, "units unit 1/min /min");
}

std::optional<double> secondsPer(std::string_view unit) {
    if (isOneOf(unit, "s sec secs second seconds sek sekunden")) return 1;
    if (isOneOf(unit, "ms msec msecs msek millis millisec millisecs millisecond milliseconds")) return 1e-3;
    if (isOneOf(unit, "us µs μs usec micros microsec microsecond microseconds")) return 1e-6;
    if (isOneOf(unit, "ns nsec nanos nanosec nanosecond nanoseconds")) return 1e-9;
    if (isOneOf(unit, "min mins minute minutes")) return 60;
    if (isOneOf(unit, "hrs hour hours")) return 3600;
    return std::nullopt;
}

}  // namespace p2evq
