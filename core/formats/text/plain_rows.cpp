#include "core/formats/text/plain_rows.h"

#include <fast_float/fast_float.h>

#include <algorithm>
#include <array>
#include <cmath>
#include <cstdint>
#include <span>

namespace p2evq {
namespace {

/// Returns the end of the number, or null. Up to 15 digits and a power of ten are both exact in a double, so one
/// division rounds as fast_float does, in half its time.
const char* readNumber(const char* at, const char* end, char decimalMark, double& value) {
    static constexpr std::array<double, 16> powers = {1e0, 1e1, 1e2,  1e3,  1e4,  1e5,  1e6,  1e7,
                                                      1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15};
    const bool negative = *at == '-';
    const char* next = at + (negative ? 1 : 0);
    std::uint64_t whole = 0;
    const auto takeDigits = [&] {
        const char* const first = next;
        for (unsigned digit = 0; (digit = static_cast<unsigned char>(*next - '0')) < 10; ++next)
            whole = whole * 10 + digit;
        return next - first;
    };
    const std::ptrdiff_t digits = takeDigits();
    std::ptrdiff_t decimals = 0;
    if (*next == decimalMark) {
        ++next;
        decimals = takeDigits();
    }
    if (digits > 0 && digits + decimals <= 15 && *next != 'e' && *next != 'E') {
        const double size = static_cast<double>(static_cast<std::int64_t>(whole)) / powers[decimals];
        value = negative ? -size : size;
        return next;
    }
    const fast_float::parse_options options(fast_float::chars_format::general, decimalMark);
    const auto result = fast_float::from_chars_advanced(at, end, value, options);
    return result.ec == std::errc() && std::isfinite(value) ? result.ptr : nullptr;
}

/// Returns the start of the next row, or null if this one is not plain.
const char* readPlainRow(const char* at, const char* end, char separator, std::span<const char> decimalMarks,
                         std::vector<double>& values) {
    bool separated = true;
    for (const char mark : decimalMarks) {
        if (!separated) return nullptr;
        while (*at == ' ') ++at;
        double value = 0;
        at = readNumber(at, end, mark, value);
        if (at == nullptr) return nullptr;
        values.push_back(value);
        separated = *at == separator && separator != '\n';
        if (separated) ++at;
    }
    return *at == '\n' ? at + 1 : nullptr;
}

}  // namespace

PlainRows::PlainRows(char separator, std::vector<char> decimalMarks)
    : separator_(separator), decimalMarks_(std::move(decimalMarks)) {
    // A number would swallow the separator.
    if (std::ranges::find(decimalMarks_, separator) != decimalMarks_.end()) decimalMarks_.clear();
}

void PlainRows::take(std::string_view& text, std::vector<double>& values) const {
    // A local vector stays in registers, and off the cache lines of other threads.
    std::vector<double> read = std::move(values);
    read.clear();
    const char* row = text.data();
    const char* const end = row + text.size();
    while (row != end && !decimalMarks_.empty()) {
        const std::size_t before = read.size();
        const char* const next = readPlainRow(row, end, separator_, decimalMarks_, read);
        if (next == nullptr) {
            read.resize(before);
            break;
        }
        row = next;
    }
    text = {row, end};
    values = std::move(read);
}

}  // namespace p2evq
