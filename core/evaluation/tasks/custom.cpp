#include <fmt/format.h>

#include <algorithm>
#include <limits>
#include <map>

#include "core/evaluation/tasks/label_table.h"
#include "core/evaluation/tasks/task_readers.h"
#include "core/formats/strings.h"
#include "core/formats/subject_ids.h"

namespace p2evq {
namespace {

namespace fs = std::filesystem;

struct CustomRow {
    std::string file;
    std::string subject;
    std::optional<double> label;
    TimeSpan span;
    std::string name;
};

std::optional<double> customLabel(const std::string& cell, const std::string& positive, const fs::path& table) {
    static const std::map<std::string, double> usual{{"0", 0}, {"0.0", 0}, {"false", 0}, {"no", 0},
                                                     {"1", 1}, {"1.0", 1}, {"true", 1},  {"yes", 1}};
    const std::string label = lowerCase(cell);
    if (label.empty() || label == "na" || label == "n/a" || label == "nan") return std::nullopt;
    if (!positive.empty()) return label == lowerCase(positive);
    if (const auto found = usual.find(label); found != usual.end()) return found->second;
    throw Error(msg("%1 has the label \"%2\". Use 0 and 1, or name the positive class (--positive).", table, cell));
}

/// An empty cell is that end of the file.
TimeSpan customSpan(const std::string& start, const std::string& end, const std::string& file, const fs::path& table) {
    const auto seconds = [&](const std::string& cell, double ifEmpty) {
        const double value = cell.empty() ? ifEmpty : numberFrom(cell).value_or(-1);
        if (value >= 0) return value;
        throw Error(msg("%1 has the time \"%2\" for %3. Give seconds from the start of the file, such as 12.5.", table,
                        cell, file));
    };
    const TimeSpan span{seconds(start, 0), seconds(end, std::numeric_limits<double>::infinity())};
    if (span.endSeconds - span.startSeconds + 1e-6 < windowSamples / modelRateHz) {
        throw Error(msg("%1 has a span of %2 from %3 s to %4 s. A span must hold a window, which is 10 s.", table, file,
                        span.startSeconds, span.endSeconds));
    }
    return span;
}

/// `others` are the earlier rows of the same file.
void requireNewRow(const CustomRow& row, const std::vector<CustomRow>& others, const fs::path& table) {
    for (const CustomRow& other : others) {
        if (other.span.startSeconds == row.span.startSeconds && other.span.endSeconds == row.span.endSeconds)
            throw Error(msg("%1 lists %2 twice. Keep one row for it.", table, row.name));
    }
    if (!others.empty() && !isSamePerson(others.front().subject, row.subject))
        throw Error(msg("%1 gives two subjects for the record \"%2\".", table, row.file));
}

void addCustomFile(Task& task, const fs::path& path, std::vector<CustomRow> rows, const ImportOptions& import) {
    const CustomRow first = rows.front();
    const std::size_t unlabelled = std::erase_if(rows, [](const CustomRow& row) { return !row.label; });
    if (!addTaskFile(task, path, import, first.subject, first.file, rows.empty() ? std::nullopt : rows.front().label)) {
        if (std::error_code error; fs::exists(path, error)) task.unlabelled += unlabelled - 1;
        return;
    }
    task.unlabelled += unlabelled;
    if (task.windowing.rows == RowUnit::File) return;
    TaskFile& file = task.files.back();
    file.values.clear();
    std::vector<TimeSpan> spans;
    for (const CustomRow& row : rows) {
        file.values.push_back(row.label.value_or(0));
        file.spanNames.push_back(row.name);
        spans.push_back(row.span);
    }
    setSpans(file, spans);
}

}  // namespace

Task openCustom(const TaskOptions& options) {
    const fs::path table = fs::is_directory(options.folder)
                               ? findInDataSet(options.folder, {"labels.csv", "labels.tsv", "labels.xlsx"})
                               : options.folder;
    Task task;
    task.sources = {table};
    task.positiveClass = msg("the label %1", options.positive.empty() ? "1" : options.positive);
    std::vector<fs::path> paths;
    std::map<fs::path, std::vector<CustomRow>> rowsOfFile;
    for (const auto& cells : readColumns(table, {{"file", "path"}, {"subject"}, {"label"}}, {}, {"start_s", "end_s"})) {
        if (cells[0].empty() || cells[1].empty()) throw Error(msg("%1 has a row without a file or a subject.", table));
        const bool whole = cells[3].empty() && cells[4].empty();
        if (!whole) task.windowing.rows = RowUnit::Span;
        CustomRow row{cells[0], cells[1], customLabel(cells[2], options.positive, table),
                      customSpan(cells[3], cells[4], cells[0], table),
                      whole ? cells[0] : fmt::format("{}@{}-{}", cells[0], cells[3], cells[4])};
        const fs::path path = (table.parent_path() / row.file).lexically_normal();
        std::vector<CustomRow>& rows = rowsOfFile[path];
        requireNewRow(row, rows, table);
        if (rows.empty()) paths.push_back(path);
        rows.push_back(std::move(row));
    }
    for (const fs::path& path : paths) addCustomFile(task, path, std::move(rowsOfFile[path]), options.import);
    return task;
}

}  // namespace p2evq
