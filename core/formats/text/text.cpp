#include <algorithm>

#include "core/formats/format.h"
#include "core/formats/text/columns.h"
#include "core/formats/text/devices.h"
#include "core/formats/text/labelled_log.h"
#include "core/formats/text/rows.h"
#include "core/formats/text/sensor_rows.h"
#include "core/formats/text/text_stream.h"
#include "core/formats/xlsx.h"

namespace p2evq {
namespace {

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

std::unique_ptr<Source> readSheet(const std::filesystem::path& path, const Workbook& workbook, const std::string& sheet,
                                  Progress& progress) {
    SourceInfo info;
    info.path = path;
    info.format = "Excel";
    if (workbook.sheetNames().size() > 1) info.notes.push_back(msg("The samples come from the sheet \"%1\".", sheet));
    const std::string text = workbook.sheetText(sheet, progress);
    return readDelimited(std::move(info), {text, [] { return std::string_view(); }}, progress);
}

std::unique_ptr<Source> openText(const FileStart& file, Progress& progress) {
    const std::filesystem::path& path = file.path;
    if (file.ending == ".dat" && file.bytes.find('\0') != std::string::npos && !file.bytes.starts_with("\xFF\xFE"))
        throw Error(msg("%1 looks like a WFDB signal file. Put its .hea file in the same folder.", path));
    TextStream stream(path);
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
    return readDelimited(std::move(info), {asTable(first), more, stream.fractionRead()}, progress);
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

const Format workbookFormat = {".xlsx", isWorkbook, openWorkbook, sidecarsOf};
const Format textFormat = {
    ".csv .tsv .txt .gz", [](const FileStart&) { return true; }, openText, sidecarsOf, nullptr, true};

}  // namespace p2evq
