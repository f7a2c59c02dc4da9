#include "core/evaluation/runs/run_export.h"

#include <fmt/ranges.h>

#include <fstream>

#include "core/base/files.h"
#include "core/evaluation/runs/report_text.h"
#include "core/evaluation/runs/run_csv.h"
#include "core/evaluation/runs/run_json.h"
#include "core/formats/strings.h"

namespace p2evq {

void requireRunExportPath(const std::filesystem::path& path) {
    if (!isOneOf(lowerCase(path.extension().string()), ".csv .json .tex")) {
        throw Error(msg("%1 must end in .csv, .json or .tex. PDF is exported from the Experiments view.", path));
    }
}

bool isRunExport(const std::filesystem::path& path) {
    std::string start(80, '\0');
    if (std::error_code error; is_regular_file(path, error)) std::ifstream(path).read(start.data(), std::ssize(start));
    return start.starts_with("experiment,data,condition,") || start.find("\"p2evq-run\"") != std::string::npos;
}

void exportRuns(const std::filesystem::path& path, std::span<const Run> runs) {
    requireRunExportPath(path);
    const std::string ending = lowerCase(path.extension().string());
    if (ending != ".json") {
        writeFile(path, ending == ".csv" ? runsCsv(runs) : reportLatex(reportOf(runs)));
        return;
    }
    std::vector<std::string> objects;
    for (const Run& run : runs) objects.push_back(runToJson(run, RunDetail::Full));
    writeFile(path, runs.size() == 1 ? objects[0] + "\n" : fmt::format("[\n{}\n]\n", fmt::join(objects, ",\n")));
}

}  // namespace p2evq
