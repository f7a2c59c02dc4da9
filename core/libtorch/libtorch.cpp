#include "core/libtorch/libtorch.h"

#include <cblas.h>

#include "core/base/error.h"
#include "core/base/parallel.h"
#include "core/base/shared_library.h"
#include "core/base/version.h"

namespace p2evq {
namespace {

SharedLibrary openLibTorchModule(const std::filesystem::path& path) {
    try {
        return SharedLibrary(path);
    } catch (const Error& error) {
        throw Error(
            msg("This needs LibTorch, which could not be loaded (%1). Install the package that p2evq recommends, "
                "libtorch. The built-in and published encoders and training run without it on the device cpu.",
                error.message()));
    }
}

const LibTorch& loadLibTorch() {
    if (!builtWithLibTorch()) {
        throw Error(
            msg("This needs LibTorch, and this program was built without it. The built-in and published "
                "encoders and training run without it on the device cpu."));
    }
    const std::filesystem::path path = programFile().parent_path().parent_path() / P2EVQ_TORCH_MODULE;
    if (std::error_code error; !std::filesystem::exists(path, error)) {
        throw Error(msg("This needs LibTorch, and its module %1 is missing. Install P2E-VQ Explorer again.", path));
    }
    auto* const entry = openLibTorchModule(path).find<LibTorchEntry>("p2evqLibTorch");
    const LibTorch* loaded = entry != nullptr ? entry(engineDigest(), threadCount) : nullptr;
    if (loaded == nullptr) {
        throw Error(msg("%1 belongs to another build of this program. Install P2E-VQ Explorer again.", path));
    }
    // Debian's LibTorch shares the engine's BLAS, whose own pool would compete with the threads that call it.
    openblas_set_num_threads(1);
    return *loaded;
}

}  // namespace

bool builtWithLibTorch() {
    return P2EVQ_TORCH_FOUND;
}

const LibTorch& libTorch() {
    static const LibTorch& loaded = loadLibTorch();
    return loaded;
}

}  // namespace p2evq
