#include "core/study/study_table.h"

#include <fmt/format.h>

#include <fstream>

#include "core/base/csv.h"
#include "core/base/platform.h"
#include "core/formats/strings.h"

namespace p2evq {
namespace {

constexpr std::string_view identityHeader = "file,segment,subject,result";

std::string identityCells(const RecordingSummary& summary) {
    return fmt::format("{},{},{},{}", csvText(asUtf8(genericText(summary.file))), summary.segment,
                       csvText(summary.subject), csvText(asUtf8(summary.result.generic_string())));
}

struct SummaryCell {
    std::string column;
    std::string text;
};

/// Those that an analysis gives.
std::vector<SummaryCell> cellsOf(const RecordingSummary& summary, const MemoryFindings& findings) {
    const auto figure = [](double value) { return std::isnan(value) ? std::string() : fmt::format("{:.6g}", value); };
    const auto flag = [](bool value) { return std::string(value ? "1" : "0"); };
    std::string notes;
    for (const Worded& note : summary.notes) notes += (notes.empty() ? "" : " ") + note.english;

    std::vector<SummaryCell> cells{{"duration_s", csvNumber(summary.durationSeconds)},
                                   {"usable_share", figure(summary.usableShare)},
                                   {"beats", std::to_string(summary.beats)},
                                   {"usable_beats", std::to_string(summary.usableBeats)},
                                   {"pulse_rate_bpm", figure(summary.pulseRateBpm)}};
    for (const Finding finding : allFindings)
        cells.push_back({fmt::format("evidence_{}", nameOf(finding)), figure(summary.evidence[finding])});
    cells.insert(cells.end(), {{"far_share", figure(summary.farShare)},
                               {"agreement_r", figure(summary.agreement)},
                               {"mean_beat_r", figure(summary.meanBeatAgreement)},
                               {"personal_share", figure(summary.personalShare)},
                               {"seen_in_training", summary.seenInTraining ? flag(*summary.seenInTraining) : ""},
                               {"format", csvText(summary.format)},
                               {"ppg_channel", csvText(summary.ppgChannel)},
                               {"rate_hz", csvNumber(summary.rateHz)},
                               {"ppg_inverted", flag(summary.ppgInverted)},
                               {"ecg_channel", csvText(summary.ecgChannel)},
                               {"import_notes", csvText(asUtf8(notes))}});
    std::string beyondPpg;
    for (const Finding finding : allFindings) {
        const FindingSkill& skill = findings.skills[finding];
        cells.push_back({fmt::format("base_rate_{}", nameOf(finding)), figure(skill.known() ? skill.baseRate : NAN)});
        if (skill.known() && !skill.ppgCanTell())
            beyondPpg.append(beyondPpg.empty() ? "" : " ").append(nameOf(finding));
    }
    cells.insert(
        cells.end(),
        {{"ppg_cannot_tell", beyondPpg}, {"simulated", flag(summary.simulated)}, {"notice", csvText(summary.notice)}});
    return cells;
}

}  // namespace

std::string summaryHeader() {
    std::string line = std::string(identityHeader) + ",error";
    for (const SummaryCell& cell : cellsOf({}, {})) line += ',' + cell.column;
    return line;
}

std::string summaryLine(const RecordingSummary& summary, const MemoryFindings& findings) {
    std::string line = identityCells(summary) + ',' + csvText(asUtf8(summary.error.english));
    for (const SummaryCell& cell : cellsOf(summary, findings)) line += ',' + (summary.analysed ? cell.text : "");
    return line;
}

std::string embeddingHeader(std::size_t ppgWidth, std::size_t ecgWidth) {
    std::string line = std::string(identityHeader) + ",simulated";
    for (std::size_t i = 0; i < ppgWidth; ++i) line += fmt::format(",ppg_{}", i);
    for (std::size_t i = 0; i < ecgWidth; ++i) line += fmt::format(",ecg_{}", i);
    return line;
}

std::string embeddingLine(const RecordingSummary& summary, std::size_t ppgWidth, std::size_t ecgWidth) {
    std::string line = identityCells(summary) + ',';
    if (summary.analysed) line += summary.simulated ? '1' : '0';
    const auto append = [&line](const std::vector<float>& values, std::size_t width) {
        for (std::size_t i = 0; i < width; ++i) line += ',' + csvNumber(i < values.size() ? values[i] : NAN);
    };
    append(summary.ppgEmbedding, ppgWidth);
    append(summary.ecgEmbedding, ecgWidth);
    return line;
}

bool isStudyTable(const std::filesystem::path& path) {
    std::error_code ignored;
    if (lowerCase(path.extension().string()) != ".csv" || !std::filesystem::is_regular_file(path, ignored))
        return false;
    std::string start(identityHeader.size(), '\0');
    std::ifstream(path, std::ios::binary).read(start.data(), std::ssize(start));
    return start == identityHeader;
}

}  // namespace p2evq
