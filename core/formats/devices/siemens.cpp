#include "core/base/files.h"
#include "core/formats/byte_stream.h"
#include "core/formats/format.h"
#include "core/formats/limits.h"
#include "core/formats/strings.h"

namespace p2evq {
namespace {

// Samples have 12 bits. Larger numbers among them are marks, such as 5000 for a trigger, and take no time.
constexpr std::int64_t pmuFirstMark = 5000;
constexpr std::string_view pmuTextStart = "5002";
constexpr std::string_view pmuTextEnd = "6002";
constexpr std::string_view pmuSamplesEnd = "5003";
constexpr std::size_t pmuHeaderNumbers = 4;

std::string_view takePmuWord(std::string_view& text) {
    text.remove_prefix(std::min(text.find_first_not_of(" \t\r\n"), text.size()));
    const std::string_view word = text.substr(0, text.find_first_of(" \t\r\n"));
    text.remove_prefix(word.size());
    return word;
}

std::optional<double> pmuNumberAfter(std::string_view text, std::string_view label) {
    const std::size_t at = text.find(label);
    if (at == std::string_view::npos) return std::nullopt;
    text.remove_prefix(std::min(text.find_first_not_of(" \t:=", at + label.size()), text.size()));
    return numberFrom(text.substr(0, text.find_first_not_of("0123456789")));
}

/// Some versions state the rate. Otherwise the footer's times give it, to within the few samples by which logging
/// starts and stops late.
void findPmuRate(ChannelInfo& channel, std::string_view text, std::size_t samples) {
    channel.rateHz = pmuNumberAfter(text, "PULS_SAMPLES_PER_SECOND");
    const std::optional<double> startMs = pmuNumberAfter(text, "LogStartMDHTime");
    const std::optional<double> stopMs = pmuNumberAfter(text, "LogStopMDHTime");
    if (channel.rateHz || !startMs || !stopMs) return;
    constexpr double dayMs = 86'400'000;  // The times count from midnight.
    const double milliseconds = *stopMs - *startMs + (*stopMs < *startMs ? dayMs : 0);
    if (milliseconds <= 0) return;
    double rateHz = 1000 * static_cast<double>(samples) / milliseconds;
    for (const double usual : {50, 100, 200, 400}) {
        if (std::abs(rateHz / usual - 1) < 0.02) rateHz = usual;
    }
    channel.rateHz = rateHz;
    channel.rateOrigin = msg("The rate, %1 Hz, comes from the times at which the log starts and stops.", rateHz);
}

std::unique_ptr<Source> openPmuLog(const FileStart& file, Progress& progress) {
    const std::string text = readFile(file.path, limits::sheetBytes);
    SourceInfo info;
    info.path = file.path;
    info.format = "Siemens PMU";
    StoredChannel stored;
    std::string_view rest = text;
    std::string_view word;
    bool inText = false;
    for (std::size_t index = 0; !(word = takePmuWord(rest)).empty(); ++index) {
        if (index % 65536 == 0)
            progress.report(static_cast<double>(text.size() - rest.size()), static_cast<double>(text.size()));
        if (inText || word == pmuTextStart) {
            if (!inText && index == pmuHeaderNumbers + 1) stored = {};  // The header had a fifth number.
            inText = word != pmuTextEnd;
            continue;
        }
        if (word == pmuSamplesEnd) break;
        const std::optional<std::int64_t> value = integerFrom(word);
        // The last number of a log that was cut off may have lost digits.
        if (index < pmuHeaderNumbers || rest.empty() || value.value_or(0) >= pmuFirstMark) continue;
        stored.add(value ? static_cast<double>(*value) : NAN);
    }
    if (word.empty()) info.notes.push_back(cutShortNote());
    findPmuRate(info.addChannel("PULS", "", std::nullopt), text, stored.values.size());
    return std::make_unique<MemorySource>(std::move(info), std::vector{std::move(stored)});
}

/// The log is one long line that starts with whole numbers. Its ending or its own text tells it from any other such.
bool isPmuLog(const FileStart& file) {
    std::string_view line = std::string_view(file.bytes).substr(0, file.bytes.find('\n'));
    for (std::size_t i = 0; i <= pmuHeaderNumbers; ++i) {
        if (!integerFrom(takePmuWord(line))) return false;
    }
    return file.ending == ".puls" || line.find("LOGVERSION_PULS") != std::string_view::npos ||
           line.find("PULS_SAMPLES_PER_SECOND") != std::string_view::npos;
}

}  // namespace

/// The pulse log of a Siemens scanner's physiological monitoring unit.
const Format siemensFormat = {".puls", isPmuLog, openPmuLog};

}  // namespace p2evq
