// A libFuzzer program for the readers of pickles and weights. P2EVQ_FUZZ names the target, and P2EVQ_FUZZ_DIR a folder
// with a copy of tests/data/encoders. Whatever loads is also run, since its shapes steer the kernels.

#include <zip.h>

#include <cstdlib>
#include <fstream>

#include "core/encoders/networks/residual_checkpoints.h"
#include "core/encoders/networks/time_series_models.h"
#include "core/encoders/networks/tuned_network.h"
#include "core/weights/numpy_array.h"
#include "core/weights/torch_checkpoint.h"

namespace {

using namespace p2evq;
namespace fs = std::filesystem;

void fuzzPickle(std::string_view bytes, Progress& progress) {
    const Pickle pickle(std::string(bytes), "a.pkl", progress);
    readNumpyArray(pickle, {"signal", "wrist", "BVP"});
    readNumpyArray(pickle, {"signal", "wrist", "ACC"});
    readNumpyArray(pickle, {"label"});
}

/// The input replaces the pickle in a sound checkpoint, since no mutated archive would pass its checksums.
void fuzzCheckpoint(const std::string& encoder, const fs::path& path, std::string_view bytes, Progress& progress) {
    zip_t* const archive = zip_open(path.string().c_str(), 0, nullptr);
    const zip_int64_t index = zip_name_locate(archive, "data.pkl", ZIP_FL_NODIR);
    zip_file_replace(archive, index, zip_source_buffer(archive, bytes.data(), bytes.size(), 0), 0);
    zip_set_file_compression(archive, index, ZIP_CM_STORE, 0);
    zip_close(archive);
    TensorFile file = openTorchCheckpoint(path, progress);
    makeCpuNetwork(readResidualNetwork(encoder, file))->forward(Matrix::Ones(1, 21), progress);
}

/// The input replaces one of the model's two files.
void fuzzTransformer(const fs::path& replaced, std::string_view bytes, Progress& progress) {
    std::ofstream(replaced, std::ios::binary) << bytes;
    const fs::path folder = replaced.parent_path();
    TensorFile file = openSafetensors(folder / "model.safetensors", progress);
    const auto read = folder.filename() == "chronos" ? readChronos : readMoment;
    makeCpuNetwork(read(file, ModelConfig(folder / "config.json")))->forward(Matrix::Ones(1, 21), progress);
}

}  // namespace

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    const char* const name = std::getenv("P2EVQ_FUZZ");
    const char* const copy = std::getenv("P2EVQ_FUZZ_DIR");
    if (name == nullptr || copy == nullptr) throw std::runtime_error("Start tests/fuzz/weights.sh.");
    const std::string target = name;
    const fs::path folder = copy;
    const std::string_view bytes(reinterpret_cast<const char*>(data), size);
    Progress progress;
    try {
        if (target == "pickle") fuzzPickle(bytes, progress);
        if (target == "papagei") fuzzCheckpoint("papagei-s", folder / "papagei_tiny.pt", bytes, progress);
        if (target == "ecgfounder") fuzzCheckpoint(target, folder / "ecgfounder_tiny.pth", bytes, progress);
        if (target == "safetensors") fuzzTransformer(folder / "moment/model.safetensors", bytes, progress);
        if (target == "config") fuzzTransformer(folder / "chronos/config.json", bytes, progress);
    } catch (const Error&) {
        return 0;
    }
    return 0;
}
