#include "core/cases/source_files.h"

#include "core/base/error.h"
#include "core/formats/import.h"

namespace p2evq {

namespace fs = std::filesystem;

void requireNotASource(const fs::path& target, const fs::path& recording, const fs::path& model) {
    std::error_code error;
    for (const fs::path& file : filesOfRecording(recording)) {
        if (fs::equivalent(target, file, error)) {
            throw Error(msg("%1 is part of the recording itself and would be lost. Choose another name.", target));
        }
    }
    if (fs::equivalent(target, model, error)) {
        throw Error(msg("%1 is the model itself and would be lost. Choose another name.", target));
    }
}

}  // namespace p2evq
