#include "core/weights/torch_checkpoint.h"

#include <algorithm>

#include "core/base/zip_archive.h"
#include "core/weights/pickle.h"

namespace p2evq {
namespace {

constexpr std::uint64_t maxCheckpointPickleBytes = 16U << 20U;
constexpr std::size_t maxTensorRank = 8;

ElementType typeOfStorage(const std::string& name) {
    if (name == "torch.FloatStorage") return ElementType::Float32;
    if (name == "torch.DoubleStorage") return ElementType::Float64;
    if (name == "torch.HalfStorage") return ElementType::Float16;
    return name == "torch.BFloat16Storage" ? ElementType::BFloat16 : ElementType::Other;
}

Dimensions integersOf(const PickleValue& tuple) {
    Dimensions integers;
    for (const PickleValue* item : tuple.items) integers.push_back(item->integer);
    return integers;
}

/// A tensor is _rebuild_tensor_v2(storage, offset, shape, strides, ...), and its storage is the persistent id
/// ("storage", type, key, device, size). Returns that id, or null for any other object.
const PickleValue* storageIdOf(const PickleValue& value) {
    if (value.text != "torch._utils._rebuild_tensor_v2" || value.items.size() < 4) return nullptr;
    if (std::max(value.items[2]->items.size(), value.items[3]->items.size()) > maxTensorRank) return nullptr;
    const PickleValue& storage = *value.items[0];
    if (storage.kind != PickleValue::Kind::PersistentId || storage.items.front()->items.size() < 3) return nullptr;
    return storage.items.front();
}

}  // namespace

TensorFile openTorchCheckpoint(const std::filesystem::path& path, Progress& progress) {
    const auto notACheckpoint = [&] {
        return Error(
            msg("%1 is not a checkpoint of PyTorch 1.6 or later. Give the file as the authors publish it.", path));
    };
    if (!startOfWeightsFile(path).starts_with("PK")) throw notACheckpoint();
    const auto archive = std::make_shared<ZipArchive>(path);
    const std::vector<std::string> entries = archive->names();
    const auto index =
        std::ranges::find_if(entries, [](const std::string& name) { return name.ends_with("/data.pkl"); });
    if (index == entries.end()) throw notACheckpoint();
    const std::string root = index->substr(0, index->rfind('/') + 1);
    if (archive->has(root + "byteorder") && archive->read(root + "byteorder", 16) != "little") {
        throw Error(msg("%1 was saved on a big-endian computer, and cannot be read.", path));
    }

    QuietProgress quiet(progress);
    const Pickle pickle(archive->read(*index, maxCheckpointPickleBytes), path, quiet);
    const PickleValue* nested = pickle.root().find("state_dict");
    const std::uint64_t fileBytes = std::filesystem::file_size(path);
    const std::string storageFolder = root + "data/";
    std::map<std::string, StoredTensor> tensors;
    for (const auto& [key, value] : (nested != nullptr ? *nested : pickle.root()).entries) {
        const PickleValue* storage = storageIdOf(*value);
        if (storage == nullptr) continue;
        const std::string entry = storageFolder + storage->items[2]->text;
        constexpr std::string_view wrapper = "module.";
        tensors[key->text.substr(key->text.starts_with(wrapper) ? wrapper.size() : 0)] = {
            integersOf(*value->items[2]), integersOf(*value->items[3]), value->items[1]->integer,
            typeOfStorage(storage->items[1]->text), [=] { return archive->read(entry, 2 * fileBytes); }};
    }
    return {path, fileBytes, std::move(tensors), progress};
}

}  // namespace p2evq
