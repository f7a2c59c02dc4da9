#include "core/weights/hugging_face.h"

#include <cstring>
#include <fstream>
#include <nlohmann/json.hpp>

#include "core/base/files.h"

namespace p2evq {
namespace {

constexpr std::uint64_t maxSafetensorsHeaderBytes = 16U << 20U;
constexpr std::uint64_t maxModelConfigBytes = 1U << 16U;

/// Drops whatever lies deeper than these files ever nest, since copying and flattening JSON recurse.
nlohmann::json parseShallowJson(const std::string& text) {
    return nlohmann::json::parse(text, [](int depth, auto /*event*/, const auto& /*value*/) { return depth < 8; });
}

ElementType typeOfSafetensor(const std::string& name) {
    if (name == "F32") return ElementType::Float32;
    if (name == "F64") return ElementType::Float64;
    if (name == "F16") return ElementType::Float16;
    return name == "BF16" ? ElementType::BFloat16 : ElementType::Other;
}

}  // namespace

TensorFile openSafetensors(const std::filesystem::path& path, Progress& progress) {
    const auto damaged = [path] {
        return Error(msg("%1 is not a complete safetensors file. It may be truncated or damaged.", path));
    };
    const std::string start = startOfWeightsFile(path);
    const std::uint64_t fileBytes = std::filesystem::file_size(path);
    const auto file = std::make_shared<std::ifstream>(path, std::ios::binary);
    const auto readRange = [file, damaged](std::uint64_t first, std::uint64_t size) {
        std::string bytes(size, '\0');
        if (!file->seekg(static_cast<std::streamoff>(first)).read(bytes.data(), std::ssize(bytes))) throw damaged();
        return bytes;
    };

    std::uint64_t headerBytes = 0;
    if (start.size() < sizeof headerBytes) throw damaged();
    std::memcpy(&headerBytes, start.data(), sizeof headerBytes);
    if (headerBytes > std::min(maxSafetensorsHeaderBytes, fileBytes - sizeof headerBytes)) throw damaged();
    const std::uint64_t dataStart = sizeof headerBytes + headerBytes;

    std::map<std::string, StoredTensor> tensors;
    try {
        const nlohmann::json header = parseShallowJson(readRange(sizeof headerBytes, headerBytes));
        const auto natural = [&](const nlohmann::json& value) {
            if (!value.is_number_unsigned() || value.get<std::uint64_t>() > fileBytes) throw damaged();
            return value.get<std::uint64_t>();
        };
        for (const auto& [name, entry] : header.items()) {
            if (name == "__metadata__") continue;
            const std::uint64_t first = dataStart + natural(entry.at("data_offsets").at(0));
            const std::uint64_t end = dataStart + natural(entry.at("data_offsets").at(1));
            if (first > end || end > fileBytes) throw damaged();
            StoredTensor& tensor = tensors[name];
            for (const nlohmann::json& size : entry.at("shape"))
                tensor.shape.push_back(static_cast<Index>(natural(size)));
            tensor.type = typeOfSafetensor(entry.at("dtype").get<std::string>());
            tensor.readStorage = [=] { return readRange(first, end - first); };
        }
    } catch (const nlohmann::json::exception&) {
        throw damaged();
    }
    return {path, fileBytes, std::move(tensors), progress};
}

ModelConfig::ModelConfig(const std::filesystem::path& path) : path_(path) {
    try {
        const nlohmann::json scalars = parseShallowJson(readFile(path, maxModelConfigBytes)).flatten();
        for (const auto& [key, value] : scalars.items()) {
            if (value.is_number()) numbers_[key] = value.get<double>();
            if (value.is_boolean()) numbers_[key] = value.get<bool>() ? 1 : 0;
            if (value.is_string()) texts_[key] = value.get<std::string>();
        }
    } catch (const nlohmann::json::exception&) {
        throw Error(msg("%1 is not valid JSON. Download it again.", path));
    }
}

double ModelConfig::number(const std::string& key, double fallback) const {
    const auto found = numbers_.find(key);
    return found == numbers_.end() ? fallback : found->second;
}

std::string ModelConfig::text(const std::string& key, const std::string& fallback) const {
    const auto found = texts_.find(key);
    return found == texts_.end() ? fallback : found->second;
}

Index ModelConfig::integer(const std::string& key, Index fallback, Index low, Index high) const {
    const double value = number(key, static_cast<double>(fallback));
    if (value < static_cast<double>(low) || value > static_cast<double>(high)) throw invalid(key);
    return static_cast<Index>(value);
}

Error ModelConfig::invalid(const std::string& key) const {
    return Error(msg("%1: the setting %2 is missing or does not fit this encoder. Is this another model?", path_, key));
}

}  // namespace p2evq
