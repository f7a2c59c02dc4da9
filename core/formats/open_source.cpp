#include "core/base/files.h"
#include "core/formats/import.h"
#include "core/formats/strings.h"
#include "core/formats/text/text.h"
#include "core/formats/wfdb/wfdb.h"
#include "core/formats/xlsx.h"

namespace p2evq {

std::unique_ptr<Source> openSource(const std::filesystem::path& path, Progress& progress) {
    requireReadableFile(path);
    if (lowerCase(path.extension().string()) == ".hea") return openWfdb(path);
    if (const auto header = wfdbHeaderOf(path)) return openWfdb(*header);
    return isZipFile(path) ? openWorkbook(path, progress) : openText(path, progress);
}

std::vector<std::string> recordingExtensions() {
    return {".hea", ".csv", ".tsv", ".txt", ".gz", ".xlsx"};
}

}  // namespace p2evq
