#include "core/weights/weights_search.h"

#include <algorithm>
#include <cassert>
#include <fstream>

#include "core/base/sha256.h"
#include "core/weights/official_weights.h"

namespace p2evq {
namespace {

namespace fs = std::filesystem;

bool isWeightsFile(const fs::path& path) {
    std::error_code ignored;
    return fs::is_regular_file(path, ignored);
}

/// A TorchScript file has no publisher and no usual name, but is searched for like the others.
const OfficialWeights* searchedWeightsOf(const std::string& encoder) {
    static const OfficialWeights torchScript{
        std::string(torchScriptName), "TorchScript", {}, {}, {{"encoder.pt", "", 0, false, ""}}};
    return encoder == torchScriptName ? &torchScript : officialWeightsOf(encoder);
}

/// The file that a user means by `given`: TensorFlow and Hugging Face models are folders of several files, and any of
/// them stands for the model.
fs::path meantFile(const fs::path& given, const OfficialWeights& official) {
    const std::string& name = official.files.front().name;
    for (const fs::path& inside : {given / official.encoder / name, given / name, given / "variables" / name}) {
        if (isWeightsFile(inside)) return inside;
    }
    const bool companion = given.filename() == "config.json" || given.stem() == "variables";
    return companion && isWeightsFile(given.parent_path() / name) ? given.parent_path() / name : given;
}

/// Chronos and MOMENT have the same file names. Outside a download's folder, only their settings tell them apart.
bool holdsTransformer(const fs::path& folder, const std::string& encoder) {
    if (folder.filename() == encoder) return true;
    std::string settings(4096, '\0');
    std::ifstream(folder / "config.json").read(settings.data(), std::ssize(settings));
    return settings.find(encoder == "chronos" ? "chronos_config" : "patch_len") != std::string::npos;
}

Paths officiallyNamed(const OfficialWeights& official, const Paths& searchPaths) {
    Paths found;
    for (const fs::path& path : searchPaths) {
        const fs::path file = meantFile(path, official);
        const auto beside = [&](const WeightsFile& part) { return isWeightsFile(file.parent_path() / part.name); };
        if (file.filename() != official.files.front().name || !std::ranges::all_of(official.files, beside)) continue;
        if (official.files.size() == 1 || holdsTransformer(file.parent_path(), official.encoder)) found.push_back(file);
    }
    return found;
}

/// Every file that could be the weights under another name.
Paths possiblyRenamed(const OfficialWeights& official, const fs::path& lastSeen, const Paths& searchPaths) {
    const fs::path extension = fs::path(official.files.front().name).extension();
    Paths found;
    for (const fs::path& path : searchPaths) {
        found.push_back(meantFile(path, official));
        for (const fs::path& folder : {path / official.encoder, path}) {
            std::error_code error;
            for (fs::directory_iterator entry(folder, error), end; !error && entry != end; entry.increment(error)) {
                const fs::path& file = entry->path();
                if (file.extension() == extension || file.filename() == lastSeen.filename()) found.push_back(file);
            }
        }
    }
    return found;
}

/// The files that may be the weights, the likeliest first.
Paths weightsCandidates(const OfficialWeights& official, const WeightsReference& wanted, const Paths& searchPaths) {
    const fs::path given = wanted.path.empty() ? fs::path() : meantFile(wanted.path, official);
    Paths candidates{given};
    // Without a hash to check them by, other weights never stand in for a file that the user named.
    if (!wanted.sha256.empty() || given.empty()) {
        std::ranges::copy(officiallyNamed(official, searchPaths), std::back_inserter(candidates));
    }
    if (!wanted.sha256.empty()) {
        std::ranges::copy(possiblyRenamed(official, given, searchPaths), std::back_inserter(candidates));
    }
    return candidates;
}

}  // namespace

bool weightsPresent(const std::string& encoder, const Paths& searchPaths) {
    if (encoder == torchScriptName) return false;
    const OfficialWeights* official = officialWeightsOf(encoder);
    return official == nullptr || !officiallyNamed(*official, searchPaths).empty();
}

Paths filesOf(const WeightsReference& wanted, const Paths& searchPaths) {
    const OfficialWeights* official = searchedWeightsOf(wanted.encoder);
    if (official == nullptr) return {wanted.path};
    Paths files{wanted.path};
    for (const fs::path& file : weightsCandidates(*official, wanted, searchPaths)) {
        if (!isWeightsFile(file)) continue;
        files.push_back(file);
        for (const WeightsFile& part : official->files) files.push_back(file.parent_path() / part.name);
    }
    return files;
}

WeightsReference locateWeights(const WeightsReference& wanted, const Paths& searchPaths, Progress& progress) {
    assert(searchedWeightsOf(wanted.encoder) != nullptr);
    const OfficialWeights& official = *searchedWeightsOf(wanted.encoder);
    const Paths candidates = weightsCandidates(official, wanted, searchPaths);
    const fs::path& given = candidates.front();
    const bool anyWeights = wanted.sha256.empty();
    fs::path different;
    for (auto file = candidates.begin(); file != candidates.end(); ++file) {
        if (!isWeightsFile(*file) || std::find(candidates.begin(), file, *file) != file) continue;
        requireReadableFile(*file);
        const std::string sha256 = sha256OfFile(*file, progress);
        if (anyWeights || sha256 == wanted.sha256) return {wanted.encoder, fs::absolute(*file), sha256};
        // Other files that merely lie in a search folder are no reason to say that the weights have changed.
        const fs::path officialName = official.files.front().name;
        const bool named = file->extension() == officialName.extension() && std::ranges::count(searchPaths, *file) > 0;
        const bool meant = named || file->filename() == given.filename() || file->filename() == officialName;
        if (different.empty() && meant) different = *file;
    }

    if (!different.empty()) {
        throw MissingWeights(msg("%1 is different from the %2 weights that the model was trained with (SHA-256 "
                                 "%3). Give the original file with --find-weights, or train a new model.",
                                 different, official.title, wanted.sha256),
                             wanted);
    }
    if (anyWeights && !given.empty()) {
        throw Error(msg("There are no %1 weights at %2. Give the path of %3, or none to use a downloaded copy.",
                        official.title, given, official.files.front().name));
    }
    if (wanted.encoder == torchScriptName) {
        throw MissingWeights(
            msg("The TorchScript encoder with the SHA-256 %1 was not found. Give its location with --find-weights.",
                wanted.sha256),
            wanted);
    }
    const fs::path expected = given.empty() ? fs::path(official.files.front().name) : given;
    throw MissingWeights(msg("The %1 weights (%2) were not found. Get them with \"p2evq download %3\", or give their "
                             "location with --find-weights.",
                             official.title, expected, official.encoder),
                         wanted);
}

}  // namespace p2evq
