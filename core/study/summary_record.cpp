#include "core/study/summary_record.h"

#include <nlohmann/json.hpp>

#include "core/base/sha256.h"

namespace p2evq {

NLOHMANN_DEFINE_TYPE_NON_INTRUSIVE(Worded, english, shown)
NLOHMANN_DEFINE_TYPE_NON_INTRUSIVE(SketchSlice, lowestBpm, highestBpm, findings, poor)
NLOHMANN_DEFINE_TYPE_NON_INTRUSIVE(CodeUse, token, beats, firstSeconds)
NLOHMANN_DEFINE_TYPE_NON_INTRUSIVE(RecordingSummary, segment, segmentCount, subject, error, analysed, name, shape,
                                   format, ppgChannel, ecgChannel, rateHz, ppgInverted, simulated, notes, notice,
                                   durationSeconds, usableShare, beats, usableBeats, pulseRateBpm, evidence, farShare,
                                   personalShare, agreement, meanBeatAgreement, sketch, codes, resultBytes, pooled,
                                   ppgEmbedding, ecgEmbedding)
NLOHMANN_DEFINE_TYPE_NON_INTRUSIVE(SummaryRecord, settings, source, summary)

namespace {

// A record is this line, the SHA-256 of the rest in hex, and then CBOR, which unlike JSON can hold NaN.
constexpr std::string_view recordFormatLine = "p2evq-summary 1\n";
constexpr std::size_t recordDigestBytes = 64;
constexpr std::uintmax_t largestRecordBytes = 64'000'000;

}  // namespace

void saveRecord(const std::filesystem::path& path, const SummaryRecord& record) {
    std::error_code reportedByTheWrite;
    std::filesystem::create_directories(path.parent_path(), reportedByTheWrite);
    std::string body;
    nlohmann::json::to_cbor(nlohmann::json(record), body);
    writeFile(path, std::string(recordFormatLine) + Sha256().add(body).hex() + body);
}

std::optional<SummaryRecord> findRecord(const std::filesystem::path& path) {
    try {
        const std::string bytes = readFile(path, largestRecordBytes);
        const std::string_view body =
            std::string_view(bytes).substr(std::min(bytes.size(), recordFormatLine.size() + recordDigestBytes));
        if (!bytes.starts_with(std::string(recordFormatLine) + Sha256().add(body).hex())) return std::nullopt;
        return nlohmann::json::from_cbor(body).get<SummaryRecord>();
    } catch (const std::runtime_error&) {
        return std::nullopt;
    } catch (const nlohmann::json::exception&) {
        return std::nullopt;
    }
}

}  // namespace p2evq
