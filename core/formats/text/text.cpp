#include "core/formats/text/text.h"

#include <algorithm>
#include <set>

#include "core/formats/format.h"
#include "core/formats/strings.h"
#include "core/formats/text/blocks.h"
#include "core/formats/text/columns.h"
#include "core/formats/text/devices.h"
#include "core/formats/text/labelled_log.h"
#include "core/formats/text/rows.h"
#include "core/formats/text/sensor_rows.h"
#include "core/formats/text/text_stream.h"
#include "core/formats/xlsx.h"

namespace p2evq {
namespace {

/// Markup, or the settings that a recorder keeps beside its samples. Their stray numbers would pass for a table.
bool describesRatherThanHolds(std::string_view text) {
    const std::string opening = lowerCase(trimmed(text.substr(0, 64)));
    if (opening.starts_with("<?xml") || opening.starts_with("<!doctype") || opening.starts_with("<html")) return true;
    std::size_t lines = 0;
    std::size_t settings = 0;
    std::set<std::string_view> keys;  // A log repeats its labels, and settings do not.
    for (const std::string_view whole : linesOf(text.substr(0, 200'000))) {
        const std::string_view line = trimmed(whole);
        if (line.empty() || line[0] == ';' || isComment(line)) continue;
        ++lines;
        const std::string_view key = line.substr(0, line.find_first_of(",;\t"));
        const std::string_view word = key.substr(0, key.find(' '));
        const bool section = line.size() > 2 && line[0] == '[' && isLetter(line[1]) && line.back() == ']';
        const bool setting = isLetter(line[0]) && (key.find('=') != key.npos || key.find(": ") != key.npos) &&
                             keys.insert(key.substr(0, key.find_first_of("=:"))).second;
        const bool signalFile = word.size() < key.size() && (word.ends_with(".dat") || word.ends_with(".mat"));
        settings += section || setting || signalFile ? 1 : 0;
    }
    // One long row of samples may follow many settings, so this goes by the size of the rest too.
    return settings > 0 && 2 * settings >= lines && lines - settings < 20 && text.size() < 200 * lines;
}

std::unique_ptr<Source> readDelimited(SourceInfo info, TextBody body, Progress& progress) {
    if (isEmotiBitLog(body.first)) return readEmotiBitLog(std::move(info), body);
    TextLayout layout = detectLayout(info.path, body.first);
    std::ranges::copy(layout.notes, std::back_inserter(info.notes));
    std::optional<StatedRate> stated = applyDeviceConventions(info, layout, body.first);
    if (const auto rateHz = stated ? std::nullopt : rateInText(layout.preamble)) stated = rateOfHeader(*rateHz);
    const Sidecar sidecar = readSidecar(info.path);
    if (!stated) stated = rateBeside(info.path, sidecar);
    for (std::size_t i = 0; i < std::min(sidecar.columns.size(), layout.columns.size()); ++i) {
        TextColumn& column = layout.columns[i];
        if (!column.name.empty()) continue;
        column.name = sidecar.columns[i];
        column.role = roleOfName(column.name);
    }
    body.first.remove_prefix(layout.dataOffset);
    if (const auto rows = detectSensorRows(layout, body.first))
        return readSensorRows(std::move(info), layout, *rows, body, stated);
    if (layout.alongRows) return readRows(std::move(info), layout, body, stated, progress);
    return readColumns(std::move(info), layout, body, stated, progress);
}

/// That packed text was cut shows only once it has been read, so the note goes with its channels.
class CutSource : public Source {
public:
    explicit CutSource(std::unique_ptr<Source> source) : source_(std::move(source)) { info_ = source_->info(); }

    const SourceInfo& infoOf(std::size_t segment) const override { return source_->infoOf(segment); }
    StoredChannel read(std::size_t channel, std::size_t segment, Progress& progress) override {
        StoredChannel stored = source_->read(channel, segment, progress);
        stored.notes.push_back(cutShortNote());
        return stored;
    }

private:
    std::unique_ptr<Source> source_;
};

std::unique_ptr<Source> readSheet(const std::filesystem::path& path, const Workbook& workbook, const std::string& sheet,
                                  Progress& progress) {
    SourceInfo info;
    info.path = path;
    info.format = "Excel";
    if (workbook.sheetNames().size() > 1) info.notes.push_back(msg("The samples come from the sheet \"%1\".", sheet));
    return readTextInMemory(std::move(info), workbook.sheetText(sheet, progress), progress);
}

std::unique_ptr<Source> openText(const FileStart& file, Progress& progress) {
    const std::filesystem::path& path = file.path;
    if (file.ending == ".dat" && file.bytes.find('\0') != std::string::npos && !file.bytes.starts_with("\xFF\xFE"))
        throw Error(msg("%1 looks like a WFDB signal file. Put its .hea file in the same folder.", path));
    TextStream stream(path, true);
    SourceInfo info;
    info.path = path;
    info.format = "Text";
    const std::string_view first = stream.next();
    std::optional<LabelledLog> log = LabelledLog::detect(first);
    const auto asTable = [&](std::string_view block) { return log ? log->tableOf(block) : block; };
    const auto more = [&] {
        progress.report(stream.fractionRead(), 1);
        return asTable(stream.next());
    };
    const TextBody body{asTable(first), more, stream.fractionRead()};
    if (describesRatherThanHolds(body.first))
        throw Error(
            msg("%1 is a header or a page of settings, not a table of samples. Open the recording that it belongs to, "
                "or export that as CSV or EDF.",
                path));
    const auto readTable = [&](const TextBody& table) { return readDelimited(info, table, progress); };
    constexpr std::string_view labChartBlock = "Interval=\t";
    auto source = body.first.starts_with(labChartBlock) ? readBlocks(body, labChartBlock, readTable) : readTable(body);
    return stream.wasCut() ? std::make_unique<CutSource>(std::move(source)) : std::move(source);
}

bool isWorkbook(const FileStart& file) {
    return file.bytes.starts_with("PK\3\4") || file.bytes.starts_with("\xD0\xCF\x11\xE0");
}

/// The first sheet that has a channel named like a PPG, or else the one with the most samples.
std::unique_ptr<Source> openWorkbook(const FileStart& file, Progress& progress) {
    const std::filesystem::path& path = file.path;
    if (!file.bytes.starts_with("PK"))
        throw Error(
            msg("%1 is an old or password-protected Excel file. Save it as .xlsx or CSV, without a password.", path));
    const Workbook workbook(path);
    std::unique_ptr<Source> longest;
    std::size_t mostSamples = 0;
    std::optional<Error> firstError;
    for (const std::string& sheet : workbook.sheetNames()) {
        try {
            std::unique_ptr<Source> source = readSheet(path, workbook, sheet, progress);
            const auto& channels = source->info().channels;
            const std::size_t samples = channels.empty() ? 0 : source->read(0, 0, progress).values.size();
            const auto isPpg = [](const ChannelInfo& channel) { return channel.role.kind == ChannelKind::Ppg; };
            if (samples >= 100 && std::ranges::any_of(channels, isPpg)) return source;
            if (longest && samples <= mostSamples) continue;
            mostSamples = samples;
            longest = std::move(source);
        } catch (const Error& error) {
            if (!firstError) firstError = error;
        }
    }
    if (!longest) throw Error(firstError->message());
    return longest;
}

}  // namespace

std::unique_ptr<Source> readTextInMemory(SourceInfo info, std::string_view text, Progress& progress) {
    return readDelimited(std::move(info), {text, [] { return std::string_view(); }}, progress);
}

const Format workbookFormat = {".xlsx", isWorkbook, openWorkbook, sidecarsOf};
const Format textFormat = {
    ".csv .tsv .txt .gz", [](const FileStart&) { return true; }, openText, sidecarsOf, nullptr, true};

}  // namespace p2evq
