#include "core/audit/audit_table.h"

#include <fmt/format.h>

#include "core/base/csv.h"
#include "core/base/files.h"

namespace p2evq {

std::string auditTable(const ModelInfo& info, const CodebookStatistics& statistics, const Audit& audit,
                       std::span<const std::vector<std::size_t>> beats) {
    const std::set<PatchId> excluded = audit.exclusions().patches;
    std::string table =
        "token,patches,subjects,top_subject,top_subject_share,ecg_coherence,r_amplitude_kept,pulse_rate_bpm,"
        "reconstruction_error,nearest_token,nearest_distance,map_x,map_y,recording_beats,flags,verdict,"
        "excluded_patches,note";
    std::string baseRates;
    for (const Finding finding : allFindings) table += fmt::format(",{}", nameOf(finding));
    for (const Finding finding : allFindings) {
        const FindingSkill& skill = info.findings.skills[finding];
        table += fmt::format(",{}_base_rate", nameOf(finding));
        baseRates += ',' + csvNumber(skill.known() ? skill.baseRate : unknownShare);
    }
    table += '\n';
    PatchId begin = 0;
    for (Token token = 0; token < std::ssize(statistics.codes); ++token) {
        const CodeStatistics& code = statistics.codes[token];
        const Mark mark = audit.ofCode(token);
        std::vector<const char*> flags;
        flags.reserve(code.flags.size());
        for (const CodeFlag flag : code.flags) flags.push_back(nameOf(flag));
        const std::array<std::string, 18> cells{
            std::to_string(token),
            std::to_string(code.patches),
            std::to_string(code.subjects),
            code.topSubject < 0 ? "" : csvText(info.subjects.at(code.topSubject)),
            csvNumber(code.topShare),
            csvNumber(code.coherence),
            csvNumber(code.amplitudeKept),
            csvNumber(code.pulseRateBpm),
            csvNumber(code.reconstructionError),
            code.nearest < 0 ? "" : std::to_string(code.nearest),
            csvNumber(code.nearestDistance),
            csvNumber(statistics.map(token, 0)),
            csvNumber(statistics.map(token, 1)),
            beats.empty() ? "" : std::to_string(beats[token].size()),
            fmt::to_string(fmt::join(flags, " ")),
            nameOf(mark.verdict),
            std::to_string(std::distance(excluded.lower_bound(begin), excluded.lower_bound(begin + code.patches))),
            csvText(mark.note)};
        table += fmt::to_string(fmt::join(cells, ","));
        for (const float share : info.findings.whereKnown(code.findings)) table += ',' + csvNumber(share);
        table += baseRates + '\n';
        begin += code.patches;
    }
    return table;
}

}  // namespace p2evq
