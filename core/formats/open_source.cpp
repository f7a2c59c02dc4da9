#include "core/base/files.h"
#include "core/formats/import.h"
#include "core/formats/strings.h"
#include "core/formats/wfdb/wfdb.h"

namespace p2evq {

std::unique_ptr<Source> openSource(const std::filesystem::path& path, Progress& /*progress*/) {
    requireReadableFile(path);
    if (lowerCase(path.extension().string()) == ".hea") return openWfdb(path);
    if (const auto header = wfdbHeaderOf(path)) return openWfdb(*header);
    throw Error(msg("%1 is not a WFDB record.", path));
}

std::vector<std::string> recordingExtensions() {
    return {".hea"};
}

}  // namespace p2evq
